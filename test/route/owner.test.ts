import { arg, flag, lazy } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test, vi } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const files = arg.string({ multiple: true, optional: true });
const strict = true;

describe("a commander's greedy flag", () => {
  const flags = {
    host: flag.string({ implicit: 'all', greedy: true }),
    ext: flag.string({ multiple: true, greedy: true }),
    loud: flag.boolean(),
  };
  const build = echo('build', { aliases: ['b'], flags, args: { files } });
  const dev = echo('dev', { flags, args: { files } });
  const wrapper = echo('dev', { flags, args: { files }, flagsFirst: true });
  const own = { flags, args: { files }, run: dev.run };
  const read = async (tool, line) => {
    const { path, flags, args } = await seen(tool, line);
    return [path[1], flags.host ?? flags.ext, args.files];
  };

  describe.each([
    ['a run', toolOf(build, own), undefined],
    ['a default command', toolOf([build, dev], { flags, defaultCommand: 'dev' }), 'dev'],
  ])('beside %s', (_name, tool, name) => {
    test.each([
      ['--host 10.1.1.1', [name, '10.1.1.1', []]],
      ['--ext js ts', [name, ['js', 'ts'], []]],
      ['--ext js ts -- a', [name, ['js', 'ts'], ['a']]],
      ['--ext build', [name, ['build'], []]],
      ['--host build', ['build', 'all', []]],
      ['--ext js ts b a', ['build', ['js', 'ts'], ['a']]],
    ])('takes words up to a name in "%s"', async (line, expected) => {
      expect(await read(tool, line)).toEqual(expected);
    });
  });

  test('stops at its minimum where a command must follow and no exact name does', async () => {
    const tool = toolOf(build, { flags });
    expect(await read(tool, '--ext js ts --loud build')).toEqual(['build', ['js', 'ts'], []]);
    expect(await read(tool, '--ext js biuld a')).toEqual(['build', ['js'], ['a']]);
  });

  test.each([
    ['its own run', toolOf(build, { ...own, flagsFirst: true })],
    ['its default command', toolOf([build, wrapper], { flags, defaultCommand: 'dev' })],
  ])('takes its minimum when %s wraps a program, and help says so', async (_name, tool) => {
    expect((await read(tool, '--ext js make build')).slice(1)).toEqual([['js'], ['make', 'build']]);
    const { stdout } = await run(tool, '--help');
    expect(stdout).toMatch(/--ext <string> .*--host\[=<string>\]/s);
    expect(stdout).not.toContain('<string>...');
  });
});

const global = flag.boolean({ alias: 'g' });
const install = echo('install', {
  flags: {
    global,
    host: flag.string({ alias: 'h' }),
    only: flag.string({ multiple: true, greedy: true }),
  },
  args: { files },
});
const remove = echo('remove', { aliases: ['rm'], flags: { global }, args: { files } });
const pm = (options?) =>
  toolOf(
    [install, remove, echo('destroy', { exact: true }), echo('internal', { hidden: true })].map(
      (each) => lazy({ ...each, run: undefined, load: () => each }),
    ),
    { name: 'pm', strict, defaultCommand: 'install', ...options },
  );

describe("a command's name as the default command's first operand", () => {
  test('is refused with both readings', async () => {
    expect(await refusal(pm(), '-g remove x')).toMatch(
      /"pm remove -g x".*"pm install -g remove x"/s,
    );
    expect(await pm().route(['-g', 'remove'])).toMatchObject({ unknown: 'remove' });
  });

  test('says so when the command lacks a flag that was typed', async () => {
    expect(await refusal(pm(), '-g -h a remove')).toContain('But it does not take --host.');
    expect(await refusal(pm(), '-g remove')).not.toContain('does not take');
  });

  test.each(['-g rm', '-g install x', '--only a remove x'])('is refused in "%s"', async (line) => {
    expect(await refusal(pm(), line)).toContain('is a command, but stands where an operand would');
    expect((await seen(pm({ strict: false }), line)).path).toEqual(['pm', 'install']);
  });

  test.each(['-g -- remove', 'install -g remove', '-g x remove'])(
    'is an operand in "%s"',
    async (line) => {
      expect((await seen(pm(), line)).args.files).toContain('remove');
    },
  );

  test('is refused through a default command that has one of its own', async () => {
    const outer = toolOf([pm(), echo('status')], { strict, defaultCommand: 'pm' });
    expect(await refusal(outer, '-g status')).toContain('To run "status"');
  });
});

describe('a near miss of a command', () => {
  test.each(['remvoe x', '-g remvoe', 'destory'])(
    'gets a warning under strict in "%s"',
    async (line) => {
      const { status, stderr } = await run(pm(), line);
      expect([status, stderr]).toEqual([
        0,
        expect.stringMatching(/^pm: warning: .* "(remove|destroy)"\?\n$/),
      ]);
      expect((await run(pm({ strict: false }), line)).stderr).toBe('');
      expect((await run(pm({ nearMiss: 'ignore' }), line)).stderr).toBe('');
    },
  );

  test('can be refused, by an option that is inherited', async () => {
    const outer = toolOf(pm({ strict: false }), { nearMiss: 'refuse' });
    expect(await refusal(outer, 'pm remvoe x')).toMatch(
      /"tool pm remove x".*"tool pm install remvoe x"/s,
    );
    const lint = toolOf(remove, { nearMiss: 'refuse', args: { files }, run() {} });
    expect(await refusal(lint, 'remvoe')).toContain('"tool -- remvoe"');
  });

  test.each([
    'removes',
    'Remove',
    'remo',
    '-- remvoe',
    'install remvoe',
    'x remvoe',
    'intrenal',
    'resolve',
  ])('is not seen in "%s"', async (line) => {
    expect(await run(pm({ nearMiss: 'refuse' }), line)).toMatchObject({ status: 0, stderr: '' });
  });

  test('has three settings', () => {
    expect(() => pm({ nearMiss: 'error' })).toThrow('warn, refuse or ignore');
  });
});

describe('-h, where the default command declares it', () => {
  test.each(['-h example.com', '-h=example.com', '-hexample.com -g'])(
    'is its flag in "%s"',
    async (line) => {
      expect((await seen(pm(), line)).flags.host).toBe('example.com');
    },
  );

  test.each([
    ['-h', 'Subcommands:'],
    ['--help example.com', 'Subcommands:'],
    ['-h remove', 'Usage: pm remove'],
  ])('is help in "%s"', async (line, text) => {
    expect((await run(pm(), line)).stdout).toContain(text);
  });
});

test.each([{}, { parser: goParser }])(
  "a commander's flag without its value is not handed on (%o)",
  async (options) => {
    const flags = { config: flag.string() };
    const tool = toolOf(echo('dev', { raw: true }), { flags, defaultCommand: 'dev', ...options });
    expect(await refusal(tool, '--config')).toContain('missing value for "--config"');
  },
);

describe('two flags with one long name', () => {
  const twins = () => ({ dryRun: flag.boolean({ alias: 'n' }), to: flag.string() });
  const version = (options?) =>
    toolOf(toolOf(echo('apply', { flags: twins() }), { name: 'mid', flags: twins() }), {
      strict,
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

test('an ordinary operand loads no sibling of the default command', async () => {
  const load = vi.fn();
  const tool = toolOf([install, lazy({ name: 'remove', load })], {
    strict,
    defaultCommand: 'install',
  });
  await seen(tool, 'left-pad');
  await seen(tool, 'remvoe');
  expect(load).not.toHaveBeenCalled();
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
    const tool = toolOf(echo('apply', { flags: lower }), { strict, flags: upper });
    expect((await seen(tool, `${word} apply`)).flags.it).toBe(value);
  });

  test("and a default command's, inherited or not", async () => {
    const options = {
      strict,
      flags: { dry: boolean() },
      inheritFlags: false,
      defaultCommand: 'apply',
    };
    expect(
      (await seen(toolOf(echo('apply', { flags: { dry: boolean() } }), options), '--dry')).flags
        .dry,
    ).toBe(true);
  });

  test('but not the local flag of a commander on the way', async () => {
    let value;
    const flags = { dry: boolean({ local: true }) };
    const mid = toolOf(echo('apply'), {
      name: 'mid',
      flags,
      run() {},
      before: (ctx) => (value = ctx.flags),
    });
    await seen(toolOf(mid, { strict, flags: { dry: boolean() } }), '--dry mid apply');
    expect(value).toEqual({ dry: undefined });
  });
});

test("a raw default command gets all words past a greedy flag's minimum, and a near miss is told", async () => {
  const flags = { ext: flag.string({ multiple: true, greedy: true }) };
  const tool = toolOf([echo('dev', { raw: true }), remove], {
    strict,
    flags,
    defaultCommand: 'dev',
  });
  expect((await seen(tool, '--ext js make all')).operands).toEqual(['make', 'all']);
  expect((await run(tool, 'remvoe')).stderr).toContain('Did you mean the command "remove"?');
  for (const line of ['-- remvoe', '-x remvoe', 'dev remvoe']) {
    expect((await run(tool, line)).stderr, line).toBe('');
  }
});

test('a near miss may be two edits away, and is not repeated where it may be a secret', async () => {
  expect((await run(pm(), 'isntal')).stderr).toContain('"install"?');
  const login = echo('login', { args: { key: arg.string({ secret: true }) } });
  const { stderr } = await run(
    toolOf([login, remove], { strict, defaultCommand: 'login' }),
    'remvoe',
  );
  expect(stderr).toContain('took "***" as an operand');
});

describe('beside a default commander', () => {
  const ext = flag.string({ multiple: true, greedy: true });
  const pkg = toolOf([install, remove], { name: 'pkg', defaultCommand: 'install' });
  const tool = toolOf(pkg, { strict, flags: { ext }, defaultCommand: 'pkg' });

  test("a greedy flag stops at the name of one of that commander's commands", async () => {
    const withRun = toolOf(remove, { name: 'pkg', args: { files }, run: install.run });
    const other = toolOf(withRun, { strict, flags: { ext }, defaultCommand: 'pkg' });
    const { path, operands } = await seen(other, '--ext a b remove x');
    expect([path.at(-1), operands]).toEqual(['remove', ['x']]);
    expect(await refusal(tool, '--ext a b remove x')).toContain('"tool --ext a b pkg remove x"');
  });

  test('a hint names it too', async () => {
    expect(await refusal(tool, '-g remove x')).toMatch(/run "pkg remove".*write "pkg install"/s);
  });
});

test('a near miss names an exact command once', async () => {
  const tool = toolOf([install, echo('destroy', { exact: true })], {
    strict,
    defaultCommand: 'install',
  });
  expect((await run(tool, 'destory')).stderr).toContain('the command "destroy"?');
});

test.each([
  ['refuse', files],
  ['warn', arg.string()],
  ['warn', arg.int({ multiple: true, min: 0 })],
])(
  'with nearMiss %s, the operands of a misspelt command may be its secret',
  async (nearMiss, taken) => {
    const login = echo('login', { args: { key: arg.string({ secret: true }) } });
    const tool = toolOf([echo('get', { args: { taken } }), login], {
      strict,
      nearMiss,
      defaultCommand: 'get',
    });
    const report = await refusal(tool, 'logni S3CRET');
    expect(report).toContain('"login"');
    expect(report).not.toContain('S3CRET');
  },
);

test("the overview shows no letter of the default command's that the commander reads first", async () => {
  const dev = echo('dev', {
    flags: { num: flag.int({ alias: 'n' }), host: flag.string({ alias: 'h' }) },
  });
  const tool = toolOf(dev, {
    flags: { dryRun: flag.boolean({ alias: 'n' }) },
    defaultCommand: 'dev',
  });
  expect((await run(tool, '--help')).stdout).toMatch(/-h, --host.*\n +--num .*-n, --dry-run/s);
  expect((await run(tool, 'dev --help')).stdout).toContain('-n, --num');
});
