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

test.each(['--reportr', '--Bail', '--no-bial', '--no-reporter', '--nobail', '--hlep'])(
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
  expect(await refusal(tool, '--inspect init')).toContain('"tool init --inspect"');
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
