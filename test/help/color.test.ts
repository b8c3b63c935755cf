import stringWidth from 'string-width';
import { flag } from 'subcommands';
import { describe } from 'subcommands/docs';
import { goStyle } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, toolOf } from '../helpers.js';

const red = (text) => `\x1b[38;5;196m${text}\x1b[39m`;
const plain = (text) => text.replace(/\x1b\[[\d;]*m/g, '');
const colored = (paint, options?) =>
  toolOf(
    echo('go', {
      synopsis: paint('red'),
      description: `${paint('word ').repeat(30)}\n${paint('  kept  as is')}\n${paint('語'.repeat(30))}`,
      examples: paint('tool go'),
      flags: {
        x: flag.string({ description: paint('long ').repeat(20), placeholder: paint('v') }),
        y: flag.string({
          group: paint('More'),
          defaultText: paint('some'),
          deprecated: paint('no'),
        }),
      },
    }),
    options,
  );

test.each(['-h', 'go -h'])(
  'in "%s", colour takes no width, and is dropped when off',
  async (line) => {
    const help = async (paint, env) => (await run(colored(paint), line, { env, width: 44 })).stdout;
    const on = await help(red, { FORCE_COLOR: '1' });
    expect(on).toContain(red('red'));
    expect(await help(red, {})).toBe(await help(String, {}));
    expect(plain(on)).toBe(await help(String, {}));
  },
);

test("colour is dropped from describe, warnings and Go's layout", async () => {
  expect(await describe(colored(red))).toEqual(await describe(colored(String)));
  expect((await run(colored(red), 'go -y 1')).stderr).toContain('deprecated: no\n');
  expect((await run(colored(red, goStyle), '-h')).stdout).toMatch(/go +red\n/);
});

test('an open colour is closed; other controls, defaults and input stay escaped', async () => {
  const flags = { x: flag.string({ default: red('d') }) };
  const tool = toolOf(echo('go', { synopsis: '\x1b[1mopen\x1b[2J', flags }));
  const options = { env: { FORCE_COLOR: '1' } };
  const { stdout } = await run(tool, 'go -h', options);
  expect(stdout).toContain('\x1b[1mopen\\x1b[2J\x1b[0m');
  expect(stdout).toContain('default: \\x1b[38');
  expect(await refusal(tool, [red('x')], options)).not.toContain('\x1b');
});

test.each([
  [false, { FORCE_COLOR: '' }, true],
  [false, { FORCE_COLOR: 'true', NO_COLOR: '1' }, true],
  [false, { FORCE_COLOR: '3', NODE_DISABLE_COLORS: '1' }, true],
  [true, { FORCE_COLOR: 'yes' }, false],
  [true, { NODE_DISABLE_COLORS: '1' }, false],
])('terminal %s with %j has colour: %s', async (isTTY, env, hasColor) => {
  const { stdout } = await run(colored(String), '-h', { isTTY, env });
  expect(stdout.includes('\x1b[')).toBe(hasColor);
});

/** The columns that help gives each text, read from the padding after it. */
async function widthsOf(texts) {
  const commands = texts.map((text, at) => ({ name: `${at}:${text}`, synopsis: '|' }));
  const tool = toolOf([...commands, { name: 'x'.repeat(40), synopsis: '|' }], { sort: false });
  const rows = (await run(tool, '-h', { width: 200 })).stdout.match(/ +(?=\|$)/gm);
  return texts.map((_text, at) => 42 - `${at}:`.length - rows[at].length);
}

test('words are as wide as string-width says', async () => {
  const words = [
    ...['ﾊﾟｽﾜｰﾄﾞ', 'हिन्दी', 'বাংলা', 'தமிழ்', 'తెలుగు', 'ภาษาไทย', 'กำ', 'العَرَبِيَّة', 'עִברִית'],
    ...[
      '한국어',
      '한국어'.normalize('NFD'),
      'が'.normalize('NFD'),
      'ＡＢ',
      '𠮷野家',
      'မြန်မာ',
      'ខ្មែរ',
    ],
    ...['👍🏽', '☝🏽', '1️⃣', '🏳️‍🌈', '❤‍🔥', '🇯🇵', '⌚', '©', '™️', 'a\u200bb', 'a\u00adb'],
  ];
  expect(await widthsOf(words)).toEqual(words.map((word) => stringWidth(word)));
});

test('every assigned character of the first two planes is as wide as string-width says', async () => {
  const all = Array.from({ length: 0x1ff60 }, (_, at) => String.fromCodePoint(at + 0xa0)).filter(
    (each) => /[\p{L}\p{N}\p{P}\p{S}]/u.test(each),
  );
  const widths = await widthsOf(all);
  const wrong = all.filter((each, at) => widths[at] !== stringWidth(`:${each}`) - 1);
  expect(wrong.map((each) => each.codePointAt(0).toString(16))).toEqual([]);
});

test.each([
  ['--color=always', true],
  ['--color', true],
  ['--color=auto', false],
  ['--color=always --color=never', false],
])('"%s" decides on colour in a pipe: %s', async (line, hasColor) => {
  const color = flag.choice(['auto', 'always', 'never'], { implicit: 'always' });
  const { stdout } = await run(toolOf(echo('go'), { flags: { color } }), `${line} --help`);
  expect(stdout.includes('\x1b[')).toBe(hasColor);
});
