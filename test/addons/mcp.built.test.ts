// `tool mcp` as a process, under the official clients.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Client as OldClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport as OldTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exec, folderWith, projectWith, root, start } from '../helpers.js';

const cwd = projectWith({
  'main.js': `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Commander, arg, flag, key } from 'subcommands';
    import { mcpCommand } from 'subcommands/mcp';
    import { defineTool } from 'subcommands/tools';
    import { z } from 'zod';
    const host = flag.string({ default: 'prod' });
    const lock = key('lock', { create() {}, dispose: () => sleep(50).then(() => console.error('DISPOSED')) });
    const Tree = z.object({ id: z.number(), get kids() { return z.array(Tree); } });
    const tools = {
      view: {
        args: { id: arg.int({ min: 1 }) },
        flags: { mode: flag.choice(['fast', 'safe']) },
        output: z.object({ id: z.number(), host: z.string() }),
        run: ({ args, get }) => ({ id: args.id, host: get(host), inside: 1 }),
      },
      list: { run: () => [1, 2] },
      trees: { output: z.array(Tree), run: () => [{ id: 1, kids: [{ id: 2, kids: [] }] }] },
      noisy: {
        deprecated: true,
        run: ({ stdout, stderr }) => (console.log('LOGGED'), stderr.write('SAID'), stdout.write('plain')),
      },
      wait: {
        effect: 'changes',
        run: ({ get, signal, stderr }) => (get(lock), stderr.write('WAITING'), sleep(40_000, 0, { signal })),
      },
      stuck: { effect: 'destroys', run: ({ stderr }) => (stderr.write('WAITING'), sleep(400_000)) },
    };
    const before = ({ path, stderr }) => stderr.write('BEFORE ' + path.at(-1) + ';');
    const tool = new Commander({ name: 'tool', version: '1.2.3', strict: true, flags: { host }, before });
    for (const [name, more] of Object.entries(tools))
      tool.register(defineTool({ name, synopsis: name + ' it', effect: 'reads', ...more }));
    await tool.register(mcpCommand()).main();`,
  'empty.js': `
    import { Commander } from 'subcommands';
    import { mcpCommand } from 'subcommands/mcp';
    await new Commander({ name: 'tool' }).register(mcpCommand()).main();`,
});

const about = { name: 'test', version: '1' };
const modern = { versionNegotiation: { mode: { pin: '2026-07-28' } } };

describe.each([
  ['the client, in the protocol of 2026', () => new Client(about, modern), StdioClientTransport],
  ['the client, in that of 2025', () => new Client(about), StdioClientTransport],
  ['the SDK of version 1', () => new OldClient(about), OldTransport],
])('%s', (name, newClient, Transport) => {
  async function connect(line = 'main.js mcp') {
    const transport = new Transport({
      command: 'node',
      args: line.split(' '),
      cwd,
      stderr: 'pipe',
    });
    let stderr = '';
    transport.stderr.on('data', (text) => (stderr += text));
    const client = newClient();
    client.onerror = vi.fn();
    await client.connect(transport);
    onTestFinished(() => client.close());
    const { tools } = await client.listTools();
    const call = (name, input = {}, options?) =>
      client.callTool(
        { name, arguments: input },
        ...(client instanceof OldClient ? [undefined, options] : [options]),
      );
    const logs = (pattern) => vi.waitFor(() => expect(stderr).toMatch(pattern), 20_000);
    return { client, tools, call, logs };
  }
  // The older protocol has no place for an array, so the SDK wraps it.
  const structured = (result) => (name.includes('2026') ? result : { result });

  test('lists the tools, with their schemas and hints', async () => {
    const { tools } = await connect();
    const hints = ({ name, annotations }) => [
      name,
      annotations.readOnlyHint,
      annotations.destructiveHint,
    ];
    expect(tools.map(hints)).toEqual(
      expect.arrayContaining([
        ['view', true, false],
        ['wait', false, false],
        ['stuck', false, true],
      ]),
    );
    expect(tools.find(({ name }) => name === 'view')).toMatchObject({
      description: 'view it',
      inputSchema: { required: ['id'], additionalProperties: false },
      outputSchema: { required: ['id', 'host'] },
    });
  });

  test("gives a result as data and as text, with the server's flags and hooks", async () => {
    const { call, logs } = await connect('main.js --host staging mcp');
    expect(await call('view', { id: 5 })).toMatchObject({
      structuredContent: { id: 5, host: 'staging' },
      content: [{ type: 'text', text: '{"id":5,"host":"staging"}' }],
    });
    expect(await call('list')).toMatchObject({
      structuredContent: structured([1, 2]),
      content: [{ text: '[1,2]' }],
    });
    expect((await call('trees')).structuredContent).toEqual(
      structured([{ id: 1, kids: [{ id: 2, kids: [] }] }]),
    );
    await logs(/^BEFORE view;BEFORE list;/);
  });

  test('reports a mistake with its code, and goes on', async () => {
    const { call } = await connect();
    const { isError, content } = await call('view', { id: 1, mode: 'fsat' });
    const { error } = JSON.parse(content[0].text);
    expect([isError, error.code, error.suggestions, error.text]).toEqual([
      true,
      'invalidValue',
      ['fast'],
      undefined,
    ]);
    expect((await call('view', { id: 1, host: 'evil' })).content[0].text).toContain(
      '"unknownFlag"',
    );
    expect((await call('view', { id: 1 })).structuredContent.host).toBe('prod');
  });

  test('keeps console.log off the channel, and gives stdout and warnings as text', async () => {
    const { client, call, logs } = await connect();
    const [first, second] = (await call('noisy')).content;
    expect([first.text, JSON.parse(second.text).warning.code]).toEqual(['plain', 'deprecated']);
    await logs(/LOGGED\nSAID/);
    expect(client.onerror).not.toHaveBeenCalled();
  });

  test('runs calls at once, and aborts one that is cancelled', async () => {
    const { call, logs } = await connect();
    const controller = new AbortController();
    const waiting = call('wait', {}, { signal: controller.signal }).catch(() => 'cancelled');
    await logs(/WAITING/);
    expect((await call('view', { id: 1 })).structuredContent.id).toBe(1);
    controller.abort();
    expect(await waiting).toBe('cancelled');
    await logs(/DISPOSED/);
  });

  test('serves only what reads under --read-only', async () => {
    const { tools, call } = await connect('main.js mcp --read-only');
    expect(tools.map(({ name }) => name)).toEqual(['list', 'noisy', 'trees', 'view']);
    await expect(call('wait')).rejects.toThrow(/not found/);
  });

  test('serves a program without tools', async () => {
    expect((await connect('empty.js mcp')).tools).toEqual([]);
  });
});

test.each([
  ['wait', 'the end of stdin', (child) => child.stdin.end(), 0, /DISPOSED/],
  ['wait', 'SIGTERM', (child) => child.kill('SIGTERM'), 143, /DISPOSED/],
  ['stuck', 'the end of stdin', (child) => child.stdin.end(), 0, /WAITING$/],
])('a server with a call of %s ends at %s', async (name, _how, end, status, stderr) => {
  const { child, output, ended } = start('node', ['main.js', 'mcp'], { cwd });
  const send = (id, method, params) =>
    child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`);
  child.stdin.write('no JSON\n');
  send(1, 'initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: about });
  send(2, 'tools/call', { name });
  await vi.waitFor(() => expect(output.stderr).toContain('WAITING'), 20_000);
  end(child);
  expect(await ended).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
  expect(JSON.parse(output.stdout.split('\n')[0]).result.serverInfo).toEqual({
    name: 'tool',
    version: '1.2.3',
  });
});

test('without their packages, only serving and asking fail, and say what to install', async () => {
  const cwd = folderWith({
    'main.mjs': `
      import { Commander, flag } from 'subcommands';
      import { clackPrompts } from 'subcommands/clack';
      import { mcpCommand } from 'subcommands/mcp';
      const terminal = { isTTY: true, write: (text) => process.stderr.write(text) };
      await new Commander({ ask: clackPrompts(), flags: { who: flag.string({ prompt: '?' }) }, run() {} })
        .register(mcpCommand())
        .main(undefined, { stdin: terminal, stderr: terminal });`,
  });
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, part), join(cwd, 'node_modules/subcommands', part), { recursive: true });
  const ended = (...argv) => exec('node', ['main.mjs', ...argv], { cwd });
  expect(await ended('--who=me')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect((await ended('mcp')).stderr).toContain('"npm install @modelcontextprotocol/server"');
  expect(await ended()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"npm install @clack/prompts"'),
  });
});
