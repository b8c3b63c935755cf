import { arg, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, seen, toolOf } from '../helpers.js';

describe('two flags with one long name', () => {
  const twins = () => ({ dryRun: flag.boolean({ alias: 'n' }), to: flag.string() });
  const version = (options?) =>
    toolOf(toolOf(echo('apply', { flags: twins() }), { name: 'mid', flags: twins() }), {
      strict: true,
      flags: twins(),
      ...options,
    });

  test.each([
    ['--dry-run mid apply', true],
    ['mid -n apply', true],
    ['--dry-run mid apply --no-dry-run', false],
    ['--dry-run mid --no-dry-run apply', false],
  ])('a boolean in "%s" gives the lower one %s', async (line, dryRun) => {
    expect((await seen(version(), line)).flags.dryRun).toBe(dryRun);
    expect((await version().parse(line.split(' '))).flags.dryRun).toBe(dryRun);
  });

  test('any other kind gets a warning, unless the lower one is given too', async () => {
    expect((await run(version(), 'mid --to a apply')).stderr).toContain('write --to after "apply"');
    expect((await run(version(), 'mid --to a apply --to b')).stderr).toBe('');
  });

  test.each([{ strict: false }, { inheritFlags: false }])(
    'they stay apart with %o',
    async (options) => {
      const { stdout, stderr } = await run(version(options), '-n --to a mid apply');
      expect([JSON.parse(stdout).flags.dryRun, stderr]).toEqual([false, '']);
    },
  );
});

describe('a boolean above reaches a lower flag by any spelling that was typed', () => {
  const boolean = flag.boolean;
  test.each([
    [
      "the lower one's former name",
      { dryRun: boolean() },
      { it: boolean({ formerly: 'dry-run' }) },
      '--dry-run',
      true,
    ],
    [
      "the upper one's former name",
      { a: boolean({ formerly: 'dry-run' }) },
      { it: boolean({ name: 'dry-run' }) },
      '--dry-run',
      true,
    ],
    [
      'an alias',
      { yes: boolean({ alias: 'force' }) },
      { it: boolean({ name: 'force' }) },
      '--force',
      true,
    ],
    [
      'not by another name',
      { yes: boolean({ alias: 'force' }) },
      { it: boolean({ name: 'force' }) },
      '--yes',
      false,
    ],
    ['a negation', { cache: boolean() }, { it: boolean({ name: 'no-cache' }) }, '--no-cache', true],
  ])('%s', async (_name, upper, lower, word, value) => {
    const tool = toolOf(echo('apply', { flags: lower }), { strict: true, flags: upper });
    expect((await seen(tool, `${word} apply`)).flags.it).toBe(value);
  });

  test("a commander's boolean sets a default command's, inherited or not", async () => {
    const options = {
      strict: true,
      flags: { dry: boolean() },
      inheritFlags: false,
      defaultCommand: 'apply',
    };
    expect(
      (await seen(toolOf(echo('apply', { flags: { dry: boolean() } }), options), '--dry')).flags
        .dry,
    ).toBe(true);
  });

  test("a commander's boolean does not set the local flag of a commander on the way", async () => {
    let value;
    const flags = { dry: boolean({ local: true }) };
    const mid = toolOf(echo('apply'), {
      name: 'mid',
      flags,
      run() {},
      before: (ctx) => (value = ctx.flags),
    });
    await seen(toolOf(mid, { strict: true, flags: { dry: boolean() } }), '--dry mid apply');
    expect(value).toEqual({ dry: undefined });
  });
});

test.each(['--yes apply -- --force', '--yes exec git push --force', '--yes apply --opt=--force'])(
  'an operand or a value never sets a flag: %s',
  async (line) => {
    const flags = { force: flag.boolean(), opt: flag.string() };
    const shape = { flags, args: { rest: arg.string({ multiple: true, optional: true }) } };
    const tool = toolOf([echo('apply', shape), echo('exec', { ...shape, flagsFirst: true })], {
      strict: true,
      flags: { yes: flag.boolean({ alias: 'force' }) },
    });
    expect((await seen(tool, line)).flags.force).toBe(false);
    expect((await seen(tool, line.replace('--yes', '--force'))).flags.force).toBe(true);
  },
);

test("a commander's variable or source does not set a lower boolean that opts out of variables", async () => {
  const apply = echo('apply', { flags: { yes: flag.boolean({ env: [] }) } });
  const options = { strict: true, envPrefix: 'T', flags: { yes: flag.boolean() } };
  const sources = [({ steps }) => [{ flag: steps[0].flags[0], texts: ['true'], origin: 'here' }]];
  for (const given of [{ env: { T_YES: '1' } }, { sources }])
    expect((await seen(toolOf(apply, options), 'apply', given)).flags.yes).toBe(false);
  expect((await seen(toolOf(apply, options), '--yes apply')).flags.yes).toBe(true);
});
