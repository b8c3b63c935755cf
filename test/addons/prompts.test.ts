import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { ExitError, flag } from 'subcommands';
import { linePrompts } from 'subcommands/prompts';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { toolOf } from '../helpers.js';

const prompt = 'A?';
const batch = flag.boolean();
const print = ({ flags, stdout }) => stdout.write(JSON.stringify(Object.values(flags)));

function typing(flags, stdin, { line = 'go', action = print, ...options } = {}) {
  const tool = toolOf(
    { name: 'go', flags, run: action },
    { flags: { batch }, ask: linePrompts({ unless: batch }) },
  );
  return run(tool, line, { isTTY: true, stdin, ...options });
}

test.each([
  [flag.string({ prompt }), ' é 1\r\n', ' é 1', 'A? '],
  [flag.string({ prompt }), 'ab\x7fc\x1b[D\n', 'ac', 'A? '],
  [flag.string({ prompt }), 'a b c \x17d\x1a\te\n', 'a b d\te', 'A? '],
  [flag.string({ prompt }), 'ab\x15c\n', 'c', 'A? '],
  [flag.string({ prompt }), 'no line end', 'no line end', 'A? '],
  [flag.string({ multiple: true, prompt }), 'a, b c ,\n', ['a', 'b c'], 'A? '],
  [flag.string({ multiple: true, separator: false, prompt }), 'a, b\n', ['a, b'], 'A? '],
  [flag.int({ default: 3, prompt }), '\n', 3, 'A? [3] '],
  [
    flag.int({ required: true, prompt }),
    '\nx\n 4 \n',
    4,
    'A? An answer is needed.\nA? That answer does not fit: expected an integer\nA? ',
  ],
  [flag.boolean({ prompt }), 'Y\n', true, 'A? [y/N] '],
  [
    flag.boolean({ default: true, prompt }),
    'nope\nn\n',
    false,
    'A? [Y/n] Answer y or n.\nA? [Y/n] ',
  ],
  [flag.choice(['a', 'b'], { prompt }), '2\n', 'b', '  1) a\n  2) b\nA? '],
  [flag.choice(['2', '1'], { prompt }), '2\n', '2', '  - 2\n  - 1\nA? '],
  [flag.choice(['80', '443'], { prompt }), '2\n', '443', '  1) 80\n  2) 443\nA? '],
  [
    flag.choice(['a', 'b'], { multiple: true, prompt }),
    '2, a\n',
    ['b', 'a'],
    '  1) a\n  2) b\nA? ',
  ],
  [flag.string({ multiple: true, separator: ':', prompt }), 'a,b:c\n', ['a,b', 'c'], 'A? '],
  [flag.string({ multiple: true, separator: false, prompt }), 'a,b\n', ['a,b'], 'A? '],
  [flag.string({ secret: true, default: 'hunter2', prompt }), 'x\n', 'x', 'A? \n'],
  [flag.string({ prompt: 'A\x07' }), 'x\n', 'x', 'A\\x07 '],
])('reads an answer: %#', async (a, stdin, value, stderr) => {
  expect(await typing({ a }, stdin)).toEqual({
    status: 0,
    stdout: JSON.stringify([value]),
    stderr,
  });
});

const two = { a: flag.string({ prompt }), b: flag.boolean({ prompt }) };

test.each([
  ['', 1, /^A\? \ntool go: cancelled: .* -a /],
  ['x\n', 1, /\ntool go: cancelled: .* -b /],
  ['\x04', 1, /cancelled/],
  ['x\x04y\n', 1, /cancelled: .* -a /],
  ['x\x03y\n', 130, /^A\? \n$/],
])('the input %j ends the run with %i', async (stdin, status, stderr) => {
  expect(await typing(two, stdin)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(stderr),
  });
});

test('with `unless` on, the defaults apply', async () => {
  expect(await typing(two, 'x\ny\n', { line: 'go --batch' })).toEqual({
    status: 0,
    stdout: '[null,false]',
    stderr: '',
  });
});

test.each([
  ['a loop', text],
  ['a listener', (stdin) => new Promise((done) => stdin.once('data', done))],
])("what follows the answers is the command's, to read by %s", async (_how, read) => {
  const action = async ({ stdin, stdout }) => stdout.write(`${await read(stdin)}`);
  expect((await typing(two, 'x\ny\nrest\n', { action })).stdout).toBe('rest\n');
});

test('any reader serves, and a character may come in two parts', async () => {
  async function* stdin() {
    yield* [Buffer.from([0xc3]), Buffer.from([0xa9]), '\ny', '\n'];
  }
  expect((await typing(two, stdin())).stdout).toBe('["é",true]');
});

test("the run's signal ends the wait", async () => {
  const [stdin, controller] = [new PassThrough(), new AbortController()];
  stdin.once('resume', () => controller.abort(new ExitError(143)));
  expect((await typing(two, stdin, { signal: controller.signal })).status).toBe(143);
  expect(stdin.listenerCount('data')).toBe(0);
});
