import { arg, flag, lazy } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const flags = { bail: flag.boolean({ alias: 'b' }), reporter: flag.string() };
const rest = (options?) =>
  arg.string({ multiple: true, optional: true, unknownFlags: true, ...options });
const strictly = (commands, options?) => toolOf(commands, { strict: true, ...options });
const tool = strictly([
  echo('list', { flags, args: { rest: rest() } }),
  echo('first', { flags, args: { file: arg.string(), rest: rest() } }),
  echo('last', { flags, args: { rest: rest({ optional: false }), file: arg.string() } }),
  echo('tail', { flags, args: { file: arg.string(), rest: rest({ afterDashes: true }) } }),
  echo('wrap', { flags, flagsFirst: true, args: { file: arg.string(), rest: rest() } }),
]);

test.each([
  [
    'list --inspect a -b --max=5 -xy -bx --reporter dot c',
    { rest: ['--inspect', 'a', '--max=5', '-xy', '-bx', 'c'] },
  ],
  ['list -- --reportr --bail', { rest: ['--reportr', '--bail'] }],
  ['first --inspect a c', { file: 'a', rest: ['--inspect', 'c'] }],
  ['first --inspect -- -a c', { file: '-a', rest: ['--inspect', 'c'] }],
  ['last --inspect a', { rest: ['--inspect'], file: 'a' }],
  ['tail --inspect a -- c', { file: 'a', rest: ['--inspect', 'c'] }],
  ['wrap --inspect -b a -b c', { file: 'a', rest: ['--inspect', '-b', 'c'] }],
])('only its list gets the unknown flags of "%s"', async (line, args) => {
  expect((await seen(tool, line)).args).toEqual(args);
});

test.each(['--reportr', '--Bail', '--no-bial', '--no-reporter', '--nobail'])(
  '%s is too near a declared flag',
  async (word) => {
    expect(await refusal(tool, `list ${word}`)).toContain(`unknown flag "${word}"`);
  },
);

const shape = { flags, args: { rest: rest() } };
test.each([
  ['its own run', strictly(echo('init'), { ...shape, run: echo('').run })],
  [
    'a lazy default command',
    strictly([echo('init'), lazy({ name: 'go', load: () => echo('go', shape) })], {
      defaultCommand: 'go',
    }),
  ],
])('a commander passes them to %s, but not with the name of a command', async (_name, tool) => {
  expect(await seen(tool, '--inspect -b a')).toMatchObject({
    flags: { bail: true },
    args: { rest: ['--inspect', 'a'] },
  });
  expect(await refusal(tool, '--inspect init')).toContain('But it does not take --inspect.');
  expect(await refusal(tool, '--dir a init')).toContain('"init" is a command');
  expect((await seen(tool, '--dir=a b init')).args.rest).toEqual(['--dir=a', 'b', 'init']);
  expect((await seen(tool, '--dir a -- init')).args.rest).toEqual(['--dir', 'a', 'init']);
  expect((await run(tool, '--help')).stdout).toContain('also takes unknown flags');
});

test.each([
  ['needs multiple', { args: { rest: rest({ multiple: false }) } }],
  ['no separator', { args: { rest: rest({ separator: ',' }) } }],
  ['is a second one', { args: { rest: rest(), more: rest({ afterDashes: true }) } }],
  ['a raw command reads no flags', { ...shape, raw: true }],
  ['does not list "unknownFlags" in supports', shape, { parser: goParser }],
])('a wrong use is thrown: %s', async (problem, definition, options?) => {
  await expect(run(toolOf(echo('go', definition), options), 'go')).rejects.toThrow(problem);
});

test('under strict, a flag that is passed on or mistyped is not taken for a value', async () => {
  expect(await refusal(tool, 'list --reporter --inspect')).toContain(
    'missing value for "--reporter"',
  );
  const plain = strictly(echo('go', { flags }));
  expect(await refusal(plain, 'go --reporter --bial')).toContain('missing value for "--reporter"');
  expect((await seen(plain, 'go --reporter --inspect')).flags.reporter).toBe('--inspect');
});

test.each(['--heap', '--hlep', '--no-version', '--inner'])(
  '%s is passed on, since it is near no flag that the author lists',
  async (word) => {
    const go = echo('go', {
      flags: { inners: flag.boolean({ hidden: true }) },
      args: { rest: rest() },
    });
    expect((await seen(strictly(go, { version: '1' }), `go ${word}`)).args.rest).toEqual([word]);
  },
);

test('a refused near typo is told how to be passed on', async () => {
  expect(await refusal(tool, 'list --reportr')).toMatch(
    /To pass it on, put -- before it.*Did you mean/s,
  );
  expect((await seen(tool, 'list -- --reportr')).args.rest).toEqual(['--reportr']);
});

const tagged = { flags: { tag: flag.string({ alias: 't' }) }, args: { rest: rest() } };
const byDefault = strictly(
  [echo('test', tagged), echo('deploy', { flags: { zoom: flag.boolean() } })],
  {
    defaultCommand: 'test',
    nearMiss: 'refuse',
  },
);

test.each([
  '--stage prod --dry-run deploy',
  '--stage prod -t x --zone=a -v deploy',
  '--stage prod depoly',
  '--stage "" deploy',
  `${'--define x '.repeat(500)}deploy`,
])("only unknown flags and their likely values stand before a command's name: %#", async (line) => {
  expect(await refusal(byDefault, line)).toContain('To run "deploy"');
});

test.each([
  'a.js --stage prod deploy',
  '--stage prod a.js deploy',
  '--stage=prod a.js deploy',
  '--stage prod -- deploy',
  '--stage prod -t deploy',
])('"%s" is for the default command', async (line) => {
  expect((await seen(byDefault, line)).path.at(-1)).toBe('test');
});

test('a hint moves an unknown flag only to a command that takes it', async () => {
  expect(await refusal(byDefault, '--zoom deploy')).toContain('"tool deploy --zoom"');
  expect(await refusal(byDefault, '--boom deploy')).toContain(
    'flags. But it does not take --boom.',
  );
});

test.each([
  ['-timeout 5s', 'took "-timeout" as -t with the value "imeout"'],
  ['-timeout=5s', 'took "-timeout=5s" as -t'],
  ['-tv1.2 -tx -t=beta -t beta --tag -timeout -- -timeout', ''],
])('letters that are attached to a declared one get a warning: %s', async (line, warning) => {
  const { status, stderr } = await run(byDefault, `test ${line.replace('--tag -', '--tag=-')}`);
  expect([status, stderr]).toEqual([0, warning && expect.stringContaining(warning)]);
});

const verbatim = {
  flags: { mode: flag.string() },
  args: { rest: arg.string({ multiple: true, optional: true, unknownFlags: 'verbatim' }) },
};
const wrapper = toolOf(
  [echo('wrap', verbatim), echo('on', { args: { host: arg.string(), ...verbatim.args } })],
  { defaultCommand: 'wrap' },
);

test.each([
  ['wrap --model m --no-mode --mode a', ['--model', 'm', '--no-mode']],
  [
    'wrap checkout -f -- -rf --mode a -- b',
    ['checkout', '-f', '--', '-rf', '--mode', 'a', '--', 'b'],
  ],
  ['wrap --', ['--']],
  ['-- a', ['--', 'a']],
  ['-x -- a', ['-x', '--', 'a']],
  ['on -x web ls -- a', ['-x', 'ls', '--', 'a']],
])('verbatim passes on the words of "%s"', async (line, rest) => {
  expect((await seen(wrapper, line)).args.rest).toEqual(rest);
});

test("verbatim leaves out a -- before the command's name, and goes with no afterDashes", async () => {
  expect((await seen(toolOf(echo('wrap', verbatim)), '-- wrap a')).args.rest).toEqual(['a']);
  expect((await seen(toolOf(wrapper), '-- tool a')).args.rest).toEqual(['a']);
  const args = { ...verbatim.args, tail: arg.string({ multiple: true, afterDashes: true }) };
  await expect(run(toolOf(echo('go', { args })), 'go')).rejects.toThrow('take the -- too');
});

test.each([
  ['exec -- ls -l', ['-l']],
  ['exec -- ls -- -l', ['--', '-l']],
  ['exec git -- a', ['--', 'a']],
  ['exec git --', ['--']],
])("a -- before another argument's word is not the verbatim list's: %s", async (line, rest) => {
  const tool = toolOf(echo('exec', { args: { program: arg.string(), ...verbatim.args } }));
  expect((await seen(tool, line)).args.rest).toEqual(rest);
});
