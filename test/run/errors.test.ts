import { ExitError, UsageError } from 'subcommands';
import { BufferWriter, run, throwingWriter } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, toolOf } from '../helpers.js';

const running = (body, options?) => run(toolOf(echo('go', { run: body })), 'go', options);
const throwing = (error, options?) => running(() => Promise.reject(error), options);

test.each([
  [undefined, 0],
  [false, 0],
  [-0, 0],
  [3, 3],
  [255, 255],
  [256, 1],
  [-1, 1],
  [1.5, 1],
  [NaN, 1],
])('returning %s gives status %i', async (result, status) => {
  const ended = await running(() => result);
  expect(ended.status).toBe(status);
  expect(ended.stderr.includes('not an exit status')).toBe(status === 1);
});

test.each([
  [new ExitError(4), 4, ''],
  [new ExitError(4, 'gone'), 4, 'tool go: gone\n'],
  [new ExitError(256), 1, ''],
  [new UsageError('no'), 2, 'tool go: no\nRun "tool go --help" for usage.\n'],
  [
    new Error('a', { cause: new Error('b', { cause: 'c' }) }),
    1,
    'tool go: a\n  caused by: b\n  caused by: c\n',
  ],
  [new AggregateError([new Error('b')], 'a'), 1, 'tool go: a\n  caused by: b\n'],
  [new Error('\x1b[2J'), 1, 'tool go: \\x1b[2J\n'],
  [undefined, 1, 'tool go: failed, and gave no reason\n'],
  [{ code: 7 }, 1, 'tool go: {"code":7}\n'],
])('reports a thrown %s', async (error, status, stderr) => {
  expect(await throwing(error)).toEqual({ status, stdout: '', stderr });
});

test('an error that causes itself is reported once', async () => {
  const error = new Error('loop');
  error.cause = error;
  expect((await throwing(error)).stderr).toBe('tool go: loop\n');
});

test('NODE_DEBUG=subcommands adds the stack', async () => {
  expect(
    (await throwing(new Error('x'), { env: { NODE_DEBUG: 'fs,subcommands' } })).stderr,
  ).toContain('errors.test.ts');
});

test('a UsageError can bring suggestions', async () => {
  const misspelling = { word: 'mian', candidates: ['main', 'develop'] };
  expect((await throwing(new UsageError('no such branch', { misspelling }))).stderr).toContain(
    'Did you mean "main"?',
  );
});

test('an echoed word is escaped and cut', async () => {
  const tool = toolOf(echo('go'));
  expect(await refusal(tool, ['a\n\r\x9b\u202eb'])).toContain('"a\\n\\x0d\\x9b\\u202eb"');
  expect((await refusal(tool, ['x'.repeat(1e6)])).length).toBeLessThan(300);
});

test('broken writers still leave a status', async () => {
  const tool = toolOf(echo('go'));
  const stderr = new BufferWriter();
  expect(await tool.execute(['go'], { stdout: throwingWriter, stderr })).toBe(1);
  expect(stderr.text).toContain('unexpected write');
  expect(await tool.execute(['nope'], { stderr: throwingWriter })).toBe(2);
  expect(await toolOf(echo('deploy')).execute(['dpeloy'], { stderr: throwingWriter })).toBe(1);
});
