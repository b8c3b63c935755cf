import { flag, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { describe as describeProgram, toManPages } from 'subcommands/docs';
import { goParser } from 'subcommands/go';
import { check, run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

async function offers(tool, words) {
  const { stdout } = await run(tool, ['completion', `--try=${words}`, 'bash']);
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('  ')[0]);
}

describe('negated', () => {
  const flags = {
    config: flag.string({ default: 'rc', negated: false, description: 'the file' }),
    tag: flag.string({ multiple: true, negated: [] }),
    all: flag.boolean(),
  };
  const go = echo('go', { flags, rules: [{ atMostOne: ['tag', 'all'] }] });
  const tool = toolOf([go, completionCommand()], { strict: true });

  test.each([
    ['--no-config', { config: false }],
    ['--no-config --config x', { config: 'x' }],
    ['--config x --no-config', { config: false }],
    ['--tag a --no-tag --tag b', { tag: ['b'] }],
    ['--tag a --no-tag --all', { tag: [], all: true }],
  ])('the last use wins in "%s"', async (line, values) => {
    expect((await seen(tool, `go ${line}`)).flags).toMatchObject(values);
  });

  test('works inherited, under any parser, and gives way to a lower flag of its name', async () => {
    const below = [
      echo('go', { flags }),
      echo('on', { flags: { config: flag.boolean({ default: true }) } }),
    ];
    expect(
      (await seen(toolOf(below, { flags, parser: goParser }), '-no-config go')).flags.config,
    ).toBe(false);
    expect((await seen(toolOf(below, { flags }), 'on --no-config')).flags.config).toBe(false);
  });

  test('takes no value, and is for no boolean', async () => {
    expect(await refusal(tool, 'go --no-config=x')).toContain('--no-config takes no value');
    expect(() => toolOf([], { flags: { a: flag.boolean({ negated: 1 }) } })).toThrow('has negated');
    expect(() => toolOf([], { flags: { ...flags, noTag: flag.boolean() } })).toThrow(
      'a second time',
    );
  });

  test('is listed, described and completed', async () => {
    expect((await run(tool, 'go -h')).stdout).toContain('--config <string>, --no-config');
    expect((await describeProgram(tool)).commands[1].flags[1]).toMatchObject({ negated: true });
    expect(await offers(tool, 'go --no-c')).toEqual(['--no-config']);
    expect(await offers(tool, 'go --config x --no-c')).toEqual([]);
  });
});

describe('formerly', () => {
  const flags = {
    output: flag.string({ formerly: ['out', 'o'], negated: null, secret: true }),
    color: flag.boolean({ formerly: 'colour', default: true }),
  };
  const tool = toolOf([echo('go', { flags }), completionCommand()], {
    strict: true,
    defaultCommand: 'go',
  });

  test.each([
    ['--out a --out b', { output: 'b' }, '--out is now called --output'],
    ['-oa', { output: 'a' }, '-o is now called --output'],
    ['--no-out', { output: null }, '--no-out is now called --no-output'],
    ['--no-colour', { color: false }, '--colour is now called --color'],
  ])('"%s" sets the flag, with one warning', async (line, values, warning) => {
    const { stdout, stderr } = await run(tool, line);
    expect(JSON.parse(stdout).flags).toMatchObject(values);
    expect(stderr).toBe(`tool: warning: ${warning}\n`);
  });

  test('is never listed, suggested or completed', async () => {
    const texts = [
      await run(tool, '--help'),
      await describeProgram(tool),
      await offers(tool, '--'),
    ];
    expect(JSON.stringify(texts)).not.toMatch(/colour|--out\b/);
    expect(await refusal(tool, '--colours')).not.toContain('"--colour"');
  });
});

describe('local', () => {
  const flags = {
    fn: flag.string({ local: true, required: true }),
    size: flag.int({ local: true, default: 1, env: 'SIZE' }),
    loud: flag.boolean(),
  };
  const invoke = (options?) =>
    toolOf([echo('list'), echo('own', { flags: { fn: flags.fn } })], {
      ...{ name: 'invoke', flags, run: echo('').run, rules: [{ atLeastOne: ['size', 'loud'] }] },
      ...options,
    });
  const tool = toolOf([lazy({ name: 'invoke', load: invoke }), completionCommand()]);

  test("is accepted, required and ruled for the commander's own run", async () => {
    expect((await seen(tool, 'invoke --fn f --loud')).flags).toEqual({
      fn: 'f',
      size: 1,
      loud: true,
    });
    expect(await refusal(tool, 'invoke --loud')).toContain('missing required flag --fn');
    expect(await refusal(tool, 'invoke --fn f')).toContain('at least one');
  });

  test('is none of that below, where hooks see no value', async () => {
    let inHook;
    const hooked = invoke({ before: ({ flags }) => (inHook = flags) });
    await seen(hooked, 'list', { env: { SIZE: 'bad' } });
    expect(inHook).toEqual({ fn: undefined, size: undefined, loud: false });
    expect((await run(invoke({ onCommandNotFound: () => 3 }), 'zzz')).status).toBe(3);
    expect((await seen(tool, 'invoke own --fn f')).flags.fn).toBe('f');
  });

  test.each(['--fn f list', 'list --fn f', '--fn f own'])('is refused in "%s"', async (line) => {
    expect(await refusal(tool, `invoke ${line}`)).toContain(
      '--fn is for "invoke" without a subcommand',
    );
  });

  test('is shown and completed only where it works', async () => {
    const { stdout } = await run(tool, 'invoke --help');
    expect(stdout).toContain(
      'tool invoke --fn <string> [flags]\n       tool invoke [flags] <subcommand>',
    );
    expect(stdout).toMatch(/Flags without a subcommand:\n {2}--fn/);
    const pages = toManPages(await describeProgram(tool));
    expect(pages['tool-invoke.1']).toContain('FLAGS WITHOUT A SUBCOMMAND');
    expect(pages['tool-invoke-list.1']).not.toMatch(/fn|size/);
    expect(await offers(tool, 'invoke list --')).toEqual(['--help', '--loud']);
    expect(await offers(tool, 'invoke --fn f l')).toEqual([]);
  });

  test('needs a run', async () => {
    await expect(run(invoke({ run: undefined }), 'list')).rejects.toThrow(
      'a local flag needs a run',
    );
  });
});

describe('envPrefix', () => {
  const flags = {
    dryRun: flag.boolean(),
    key: flag.string({ env: 'KEY' }),
    yes: flag.boolean({ env: [] }),
  };
  const up = echo('scale-up', { aliases: ['up'], flags });
  const tool = toolOf(
    [
      toolOf(up, { name: 'db', defaultCommand: 'up' }),
      toolOf(up, { name: 'own', envPrefix: 'OWN_' }),
    ],
    {
      envPrefix: 'SHIP',
      flags: { logLevel: flag.int() },
    },
  ).registerBuiltins();

  test('names a variable by the canonical path, unless the flag has an env', async () => {
    const env = {
      SHIP_DB_SCALE_UP_DRY_RUN: '1',
      KEY: 'k',
      SHIP_DB_SCALE_UP_KEY: 'no',
      SHIP_DB_SCALE_UP_YES: '1',
    };
    for (const line of ['db', 'db up']) {
      expect((await seen(tool, line, { env })).flags).toEqual({
        dryRun: true,
        key: 'k',
        yes: false,
      });
    }
    expect((await seen(tool, 'own up', { env: { OWN_SCALE_UP_DRY_RUN: '1' } })).flags.dryRun).toBe(
      true,
    );
    expect(await refusal(tool, 'db', { env: { SHIP_LOG_LEVEL: 'x' } })).toContain(
      'from SHIP_LOG_LEVEL',
    );
  });

  test('shows in help and describe, and leaves the builtins alone', async () => {
    const { stdout } = await run(tool, 'db up --help');
    expect(stdout.match(/env: \w*/g)).toEqual([
      'env: SHIP_DB_SCALE_UP_DRY_RUN',
      'env: KEY',
      'env: SHIP_LOG_LEVEL',
    ]);
    expect(JSON.stringify(await describeProgram(tool))).toMatch(
      /^(?!.*SHIP_HELP).*"env":\["SHIP_LOG_LEVEL"\]/,
    );
  });

  test('must be a name, and check finds two flags with one variable', async () => {
    expect(() => toolOf([], { envPrefix: '' })).toThrow("must be a variable's name");
    const db = echo('db', { flags: { host: flag.string() } });
    const clashing = toolOf(db, { envPrefix: 'A', flags: { dbHost: flag.string() } });
    await expect(check(clashing)).rejects.toThrow('--db-host and --host both read A_DB_HOST');
  });
});

test("a local flag that a subcommand declares too is that command's own, with its default", async () => {
  const flags = { size: flag.int({ local: true, default: 1, deprecated: true }) };
  let above;
  const tool = toolOf([echo('go', { flags }), echo('other')], {
    flags,
    run() {},
    before: (ctx) => (above = ctx.flags),
  });
  expect([(await seen(tool, 'go')).flags, above]).toEqual([{ size: 1 }, { size: undefined }]);
  expect((await run(tool, 'other')).stderr).toBe('');
});

test('below its commander, nothing is needed for a rule that a local flag could meet', async () => {
  const flags = { a: flag.int({ local: true }), b: flag.int(), c: flag.int() };
  const tool = toolOf(echo('go'), { flags, run() {}, rules: [{ atLeastOne: ['a', 'b', 'c'] }] });
  expect((await run(tool, 'go')).status).toBe(0);
});

test("a hidden flag's negated form is not suggested", async () => {
  const flags = { config: flag.string({ hidden: true, negated: false }) };
  expect(await refusal(toolOf(echo('go', { flags })), 'go --no-confg')).not.toContain('config');
});

test('under envPrefix, the variable of a former name works with a warning, and is not listed', async () => {
  const flags = { dryRun: flag.boolean({ formerly: 'simulate' }) };
  const tool = toolOf(echo('go', { flags }), { envPrefix: 'TOOL' });
  const env = { TOOL_GO_SIMULATE: '1' };
  const { stdout, stderr } = await run(tool, 'go', { env });
  expect(JSON.parse(stdout).flags.dryRun).toBe(true);
  expect(stderr).toBe('tool go: warning: TOOL_GO_SIMULATE is now called TOOL_GO_DRY_RUN\n');
  const both = { ...env, TOOL_GO_DRY_RUN: '0' };
  expect((await seen(tool, 'go', { env: both })).flags.dryRun).toBe(false);
  expect((await run(tool, 'go --help')).stdout).not.toContain('SIMULATE');
});

test('a suggestion is a spelling that help shows, also for a typo in camel case', async () => {
  const flags = {
    color: flag.boolean(),
    config: flag.string({ alias: 'c', negated: false }),
    outDir: flag.string(),
  };
  const tool = toolOf(echo('go', { flags }));
  expect(await refusal(tool, 'go --no-colour')).toContain('Did you mean "--no-color"?');
  expect(await refusal(tool, 'go --outDri')).toContain('Did you mean "--out-dir"?');
});
