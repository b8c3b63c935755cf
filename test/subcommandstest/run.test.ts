import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { BufferWriter, run, throwingWriter } from 'subcommands/subcommandstest';
import { expect, onTestFinished, test, vi } from 'vitest';
import { echo, seen, toolOf } from '../helpers.js';

test("a string is split by a shell's quoting, and nothing in it is expanded", async () => {
  const tool = toolOf(echo('go'));
  const { operands } = await seen(tool, String.raw`go  'a b' "c\"\d" e\ f '' $HOME * #x a|b`);
  expect(operands).toEqual(['a b', 'c"\\d', 'e f', '', '$HOME', '*', '#x', 'a|b']);
  await expect(run(tool, 'go "open')).rejects.toThrow('unclosed " quote');
});

test('between single quotes, a backslash is an ordinary character', async () => {
  const { operands } = await seen(toolOf(echo('go')), String.raw`go 'a\\b' 'c\'`);
  expect(operands).toEqual(['a\\\\b', 'c\\']);
});

test('the input and the environment are empty unless given', async () => {
  const body = async ({ stdin, env, stdout }) =>
    stdout.write(JSON.stringify([await text(stdin), env]));
  const tool = toolOf(echo('go', { run: body }));
  expect(await seen(tool, 'go')).toEqual(['', {}]);
  expect(await seen(tool, 'go', { stdin: 'é\n', env: { A: '1' } })).toEqual(['é\n', { A: '1' }]);
  expect(await seen(tool, 'go', { stdin: new Uint8Array([97]) })).toEqual(['a', {}]);
});

test('on a terminal, text comes after a prompt has had a turn to draw, and then ends', async () => {
  const body = async ({ stdin, stdout }) => {
    const events = [];
    stdin.on('data', (keys) => events.push(`${keys}`));
    setImmediate(() => events.push('drawn'));
    await once(stdin, 'end');
    stdout.write(JSON.stringify(events));
  };
  const tool = toolOf(echo('go', { run: body }));
  expect(await seen(tool, 'go', { stdin: 'y\n', isTTY: true })).toEqual(['drawn', 'y\n']);
});

test('the text of a terminal also comes under fake timers', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const tool = toolOf(
    echo('go', { run: async ({ stdin, stdout }) => stdout.write(await text(stdin)) }),
  );
  expect((await run(tool, 'go', { stdin: 'y', isTTY: true })).stdout).toBe('y');
});

const chatty = toolOf(
  echo('go', {
    async run({ operands: [id] }) {
      console.log('out %s', id);
      await sleep(Number(id) % 3);
      console.warn({ id });
    },
  }),
);

test('console output is captured run by run, and the console is put back', async () => {
  const { log } = console;
  const ids = Array.from({ length: 50 }, (_, id) => id);
  const results = await Promise.all(
    ids.map((id) => run(chatty, `go ${id}`, { console: id % 2 ? 'capture' : 'ignore' })),
  );
  expect(results.map(({ stdout, stderr }) => stdout + stderr)).toEqual(
    ids.map((id) => (id % 2 ? `out ${id}\n{ id: '${id}' }\n` : '')),
  );
  expect(console.log).toBe(log);
});

test('console output can fail the run, while other code keeps the real console', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const running = run(chatty, 'go 2', { console: 'fail' });
  console.log('outside');
  await expect(running).rejects.toThrow('the run wrote to the console:\nout 2');
  expect(log.mock.calls).toEqual([['outside']]);
  log.mockRestore();
});

test('BufferWriter joins a character that is split over chunks, and throwingWriter throws', () => {
  const out = new BufferWriter();
  for (const chunk of ['a', new Uint8Array([0xc3]), new Uint8Array([0xa9])]) out.write(chunk);
  expect(String(out)).toBe('aé');
  expect(() => throwingWriter.write('x')).toThrow('unexpected write: "x"');
});
