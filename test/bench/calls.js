// What a server keeps of its calls: node --expose-gc calls.js <calls>
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { Commander, arg, flag, key } from 'subcommands';
import { mcpCommand } from 'subcommands/mcp';
import { defineTool } from 'subcommands/tools';

const WARM_UP = 2000;

const client = key('client', { create: () => ({}), dispose() {} });
const view = defineTool({
  name: 'view',
  synopsis: 'show one',
  effect: 'reads',
  args: { id: arg.int({ min: 1 }) },
  run: ({ args, get, signal }) => ({ ...get(client), ...args, isAborted: signal.aborted }),
});
const [stdin, stdout] = [new PassThrough(), new PassThrough()];
const served = new Commander({ name: 'tool', flags: { token: flag.string({ secret: true }) } })
  .register(view)
  .register(mcpCommand())
  .main(['--token=hunter2', 'mcp'], { stdin, stdout });

let id = 0;
async function request(method, params) {
  const replied = once(stdout, 'data');
  stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id: ++id, method, params })}\n`);
  return JSON.parse(await replied).result;
}

/** Every tenth call is a mistake. It gives the bytes in use afterwards. */
async function heapAfter(count) {
  for (let at = 0; at < count; at++) {
    const { isError = false } = await request('tools/call', {
      name: 'view',
      arguments: { id: at % 10 },
    });
    assert.equal(isError, at % 10 === 0);
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const clientInfo = { name: 'bench', version: '1' };
await request('initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo });
const before = await heapAfter(WARM_UP);
const start = performance.now();
const mib = ((await heapAfter(Number(process.argv[2]))) - before) / 2 ** 20;
writeSync(3, JSON.stringify({ ms: performance.now() - start, mib }));
stdin.end();
await served;
