import { flag } from 'subcommands';
import { date } from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const env = 'X';
const withFlag = (x) => toolOf(echo('go', { flags: { x } }));
const inFile = (text) => ({
  sources: [({ steps }) => [{ flag: steps[1].flags[0], texts: [text], origin: 'the file' }]],
});

test.each([
  ['3000.0', flag.int({ env }), 3000],
  [' -2.00\r', flag.int({ env }), -2],
  ['true ', flag.boolean({ env }), true],
  ['\u00a090s', flag.duration({ env }), 90_000],
  ['Fast\n', flag.choice(['fast', 'safe'], { env }), 'fast'],
  ['2026-03-04 ', flag.custom(date, { env }), '2026-03-04T00:00:00.000Z'],
])('%j is understood in a variable or a file, but not in argv', async (text, x, value) => {
  expect((await seen(withFlag(x), 'go', { env: { X: text } })).flags.x).toBe(value);
  expect((await seen(withFlag(x), 'go', inFile(text))).flags.x).toBe(value);
  expect(await refusal(withFlag(x), ['go', `-x=${text}`])).toContain('invalid value');
});

test.each([
  ['3.000', flag.int({ env })],
  ['3.5', flag.int({ env })],
  ['Mb', flag.choice(['mb', 'MB'], { env })],
])('%j is ambiguous or wrong, and stays refused', async (text, x) => {
  expect(await refusal(withFlag(x), 'go', { env: { X: text } })).toContain(`"${text}"`);
});

test.each([
  ['a string', flag.string({ env })],
  ['a custom value', flag.custom(String, { env })],
  ['a choice', flag.choice([' '], { env })],
])('%s keeps its white space', async (_title, x) => {
  expect((await seen(withFlag(x), 'go', { env: { X: ' ' } })).flags.x).toBe(' ');
});

test('a blank variable is unset for a number, and a list may have spaces', async () => {
  const x = flag.int({ env, multiple: true, default: [7] });
  expect((await seen(withFlag(x), 'go', { env: { X: '\r' } })).flags.x).toEqual([7]);
  expect((await seen(withFlag(x), 'go', { env: { X: '1, 2' } })).flags.x).toEqual([1, 2]);
});
