import { arg, flag, fuzzyMatcher } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const flags = {
  label: flag.string({ alias: 'l', env: ['LABEL', 'OTHER'] }),
  force: flag.boolean({ alias: 'f' }),
  quiet: flag.boolean({ alias: 'q' }),
  untracked: flag.choice(['all', 'no'], { alias: 'u', implicit: 'all' }),
};
const args = { file: arg.string({ multiple: true, optional: true }) };
const inner = toolOf([echo('commit', { flags, args }), echo('bare'), echo('raw', { raw: true })], {
  name: 'in',
});
const tool = (options) => toolOf(inner, { version: '1', ...options });
const strict = tool({ strict: true });

test.each([
  ['commit --label --force', '--label=--force'],
  ['commit -ql -f', '-l=-f'],
  ['commit --label --no-force', '--label=--no-force'],
  ['commit --label --help', '--label=--help'],
  ['commit --label \u2014force', '--label=\u2014force'],
  ['commit --force false', '--force=false'],
  ['commit -qf TRUE', '-f=TRUE'],
  ['commit --untracked no', '--untracked=no'],
  ['commit -uq', 'Write -u=q to give it a value, or -u -q for more flags'],
  ['commit -lab x', 'Write --label, or -l=ab if single letters are meant'],
  ['commit --version=2', '--version takes no value'],
  ['bare x', 'unexpected argument "x"'],
  ['commit x --version 2', '--version takes no value'],
])('refuses "%s", which the default grammar reads', async (line, hint) => {
  expect(await refusal(strict, `in ${line}`)).toContain(hint);
  expect((await run(tool(), `in ${line}`)).status).toBe(0);
});

test.each([
  ['--label=--force', { label: '--force', force: false }],
  ['--label --unknown', { label: '--unknown' }],
  ['--label -5', { label: '-5' }],
  ['-l=ab', { label: 'ab' }],
  ['-la', { label: 'a' }],
  ['-label x', { label: 'x' }],
  ['--force -- false', { force: true }, ['false']],
  ['--untracked other', { untracked: 'all' }, ['other']],
  ['-qu', { untracked: 'all', quiet: true }],
])('accepts "%s"', async (line, values, file = []) => {
  expect(await seen(strict, `in commit ${line}`)).toMatchObject({ flags: values, args: { file } });
});

test('a word that is no cluster gets the hint too', async () => {
  expect(await refusal(strict, 'in commit -uno')).toContain('-u=no');
});

test('a raw command takes operands, and --version alone prints', async () => {
  expect((await seen(strict, 'in raw x --version')).operands).toEqual(['x', '--version']);
  expect((await run(strict, 'in commit --version')).stdout).toBe('tool 1\n');
});

test("a -- before a name ends only that commander's flags", async () => {
  expect(await seen(strict, '-- in -- commit -f -- -q')).toMatchObject({
    flags: { force: true },
    operands: ['-q'],
  });
});

test('an empty variable is unset', async () => {
  const env = { LABEL: '', OTHER: 'x' };
  expect((await seen(strict, 'in commit', { env })).flags.label).toBe('x');
});

test('a nested commander can opt out', async () => {
  const lenient = toolOf(toolOf(echo('go'), { name: 'in', strict: false }), { strict: true });
  expect((await seen(lenient, 'in g x')).operands).toEqual(['x']);
});

test("strict holds under Go's parser", async () => {
  const go = tool({ strict: true, parser: goParser });
  expect(await refusal(go, 'in commit -force false')).toContain('-force=false');
  expect((await seen(go, 'in commit x -force false')).operands).toHaveLength(3);
});

describe('guessing', () => {
  test('tells of a prefix, but not of another case', async () => {
    expect((await run(strict, 'in comm')).stderr).toContain('took "comm" to mean "commit"');
    expect((await run(strict, 'in COMMIT')).stderr).toBe('');
    expect(await refusal(strict, 'in c')).toContain('Did you mean "commit"?');
  });

  test('is left to a given matcher', async () => {
    const given = tool({ strict: true, match: fuzzyMatcher() });
    expect(await run(given, 'in c')).toMatchObject({ status: 0, stderr: '' });
  });

  test.each([{ strict: true }, { match: fuzzyMatcher({ careful: true }) }])(
    'with %o, leaves every unknown name to onCommandNotFound',
    async (options) => {
      const handled = toolOf(echo('commit'), { ...options, onCommandNotFound: () => 9 });
      expect((await run(handled, 'comit')).status).toBe(9);
    },
  );
});

describe.each([{}, { strict: true }, { parser: goParser }])(
  'with %o, a Unicode dash',
  (options) => {
    test.each([
      '\u2014force',
      '\u2013-label=x',
      '-\u2013force',
      '\u2212f',
      '\u2013fq',
      '\u2014no\u2011force',
    ])('in %s is refused', async (word) => {
      const report = await refusal(tool(options), ['in', 'commit', word]);
      if (word[0] !== '-') expect(report).toMatch(/not a hyphen.*\nWrite -/);
    });

    test('before any other word, in a value or after -- is text', async () => {
      const { flags, operands } = await seen(
        tool(options),
        'in commit -l=\u2014force \u2014later \u2014',
      );
      expect([flags.label, operands]).toEqual(['\u2014force', ['\u2014later', '\u2014']]);
      expect((await seen(tool(options), 'in commit -- \u2014force')).operands).toHaveLength(1);
    });
  },
);

test('refuses the negated value after a flag with an optional choice', async () => {
  const color = flag.choice(['auto', 'always'], { implicit: 'always', negated: 'never' });
  const go = echo('go', { flags: { color }, args: { rest: arg.string({ multiple: true }) } });
  expect(await refusal(toolOf(go, { strict: true }), 'go --color never')).toContain(
    'Write --no-color. If never is',
  );
});
