import { text } from 'node:stream/consumers';
import { flag } from 'subcommands';
import { clackPrompts } from 'subcommands/clack';
import { japanese } from 'subcommands/messages';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { toolOf } from '../helpers.js';

const prompt = 'A?';
const batch = flag.boolean();
const DOWN = '\x1b[B';
const print = ({ flags, stdout }) => stdout.write(JSON.stringify(Object.values(flags)));

function typing(flags, stdin, { line = 'go', action = print, messages } = {}) {
  const options = { flags: { batch }, ask: clackPrompts({ unless: batch }), messages };
  return run(toolOf({ name: 'go', flags, run: action }, options), line, { isTTY: true, stdin });
}

test.each([
  [flag.string({ prompt }), ' é 1\n', ' é 1'],
  [flag.string({ prompt }), '\n', null],
  [flag.int({ default: 3, prompt }), '\n', 3],
  [flag.int({ required: true, prompt }), '\n \n 4\n', 4],
  [flag.int({ prompt }), '12x\n\x7f3\n', 123],
  [flag.string({ required: true, secret: true, prompt }), '\npw\n', 'pw'],
  [flag.string({ multiple: true, prompt }), 'a, b,\n', ['a', 'b']],
  [flag.boolean({ prompt }), 'y', true],
  [flag.boolean({ prompt }), '\n', false],
  [flag.choice(['a', 'b'], { prompt }), '\n', null],
  [flag.choice(['a', 'b'], { prompt }), `${DOWN}\n`, 'a'],
  [flag.choice(['a', 'b'], { default: 'b', prompt }), '\n', 'b'],
  [flag.choice(['a', 'b'], { multiple: true, required: true, prompt }), `\n${DOWN} \n`, ['b']],
  [flag.choice(['a', 'b'], { multiple: true, default: ['a'], prompt }), ' \n', []],
])('answer %# gives its value', async (definition, keys, value) => {
  expect((await typing({ definition }, keys)).stdout).toBe(JSON.stringify([value]));
});

test("each question takes its own keys, and the rest is the command's", async () => {
  const flags = { sure: flag.boolean({ prompt }), name: flag.string({ prompt }) };
  const action = async (ctx) => (print(ctx), ctx.stdout.write(await text(ctx.stdin)));
  expect((await typing(flags, 'y\nme\nrest\n', { action })).stdout).toBe('[true,"me"]rest\n');
});

test.each([
  ['\x04', 1, true],
  ['', 1, true],
  ['a\x03', 130, false],
])('the keys %j end the run with %i', async (keys, status, isSaid) => {
  const ended = await typing({ name: flag.string({ prompt }) }, keys);
  expect([ended.status, ended.stdout, ended.stderr.includes('cancelled')]).toEqual([
    status,
    '',
    isSaid,
  ]);
});

test('unless turns the questions off, and the words come from the catalogue', async () => {
  const flags = { sure: flag.boolean({ prompt }), name: flag.string({ required: true, prompt }) };
  expect((await typing(flags, '', { line: 'go --batch --name a' })).stderr).toBe('');
  const { stderr } = await typing(flags, 'y\n\na\n', { messages: japanese });
  for (const words of [japanese.yesLabel, japanese.answerRequired]) expect(stderr).toContain(words);
});
