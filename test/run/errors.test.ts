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

test.each(['2028', '202e', '2066', '2069'])(
  'U+%s, which breaks or reorders a line, is escaped',
  async (code) => {
    const error = new Error(String.fromCharCode(parseInt(code, 16)));
    expect((await throwing(error)).stderr).toBe(`tool go: \\u${code}\n`);
  },
);

test('broken writers still leave a status', async () => {
  const tool = toolOf(echo('go'));
  const stderr = new BufferWriter();
  expect(await tool.execute(['go'], { stdout: throwingWriter, stderr })).toBe(1);
  expect(stderr.text).toContain('unexpected write');
  expect(await tool.execute(['nope'], { stderr: throwingWriter })).toBe(2);
  expect(await toolOf(echo('deploy')).execute(['dpeloy'], { stderr: throwingWriter })).toBe(1);
});

/** Runs a command that is interrupted, and then throws what `errorOf` makes of the reason. */
function interrupted(errorOf) {
  const controller = new AbortController();
  const stop = ({ signal }) => {
    controller.abort(new ExitError(130));
    throw errorOf(signal.reason);
  };
  return running(stop, { signal: controller.signal });
}

test.each([
  ['an error caused by the interrupt', (cause) => new Error('stopped', { cause })],
  ['an AbortError', () => new DOMException('stopped', 'AbortError')],
  [
    'the error of a child that died of SIGINT',
    () => Object.assign(new Error('x'), { signal: 'SIGINT' }),
  ],
])('after an interrupt, %s is not reported', async (_title, errorOf) => {
  expect(await interrupted(errorOf)).toEqual({ status: 130, stdout: '', stderr: '' });
});

test.each([
  ['alone', () => new Error('no disk')],
  ['together with the interrupt', (reason) => new AggregateError([reason, new Error('no disk')])],
])('after an interrupt, a real error is reported when it comes %s', async (_title, errorOf) => {
  expect(await interrupted(errorOf)).toMatchObject({
    status: 130,
    stderr: expect.stringContaining('no disk'),
  });
});

test('a subclass of an error is told from its parent', () => {
  class BadBranch extends UsageError {}
  expect(new BadBranch('no')).toBeInstanceOf(BadBranch);
  expect(new BadBranch('no')).toBeInstanceOf(UsageError);
  expect(new UsageError('no')).not.toBeInstanceOf(BadBranch);
});

test('a tab in a message stays, unlike other control characters', async () => {
  expect((await throwing(new Error('a\tb\bc'))).stderr).toBe('tool go: a\tb\\x08c\n');
});

test("a raw command's usage error points to a --help that it would not swallow", async () => {
  const raw = echo('exec', { raw: true, run: () => Promise.reject(new UsageError('no')) });
  expect(await refusal(toolOf(raw), 'exec')).toContain('"tool --help exec"');
});

test('Ctrl-C at an Inquirer prompt is quiet, and onError still hears of it', async () => {
  const closing = (cause, options?) => {
    const error = new Error(`User force closed the prompt with ${cause}`);
    const action = () => Promise.reject(Object.assign(error, { name: 'ExitPromptError' }));
    return run(toolOf({ name: 'go', run: action }, options), 'go');
  };
  expect(await closing('SIGINT')).toEqual({ status: 130, stdout: '', stderr: '' });
  expect(await closing('0 null')).toMatchObject({ status: 1, stderr: expect.stringMatching(/./) });
  const onError = ({ name }, { stdout }, { text }) => stdout.write(name + text);
  expect(await closing('SIGINT', { onError })).toMatchObject({
    status: 130,
    stdout: 'ExitPromptError',
  });
});
