import { arg, flag, lazy } from 'subcommands';
import { check } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const withExample = (examples) => {
  const fetch = echo('fetch', {
    examples,
    flags: { token: flag.string({ required: true, env: 'TOKEN' }) },
    args: { id: arg.int() },
    run: () => expect.unreachable(),
  });
  return toolOf(toolOf(fetch, { name: 'db' }), {
    sources: [() => expect.unreachable()],
  }).registerBuiltins();
};

test.each([
  'tool db fetch --token "a b" 1',
  'fetch --token t 1',
  '$ TOKEN=t tool db fetch 1',
  "# don't worry\ncat x | tool db fetch --token $(cat t) 1 2>&1 >out # done",
  'tool db fetch \\\n  --token t 1',
  'tool db fetch --help',
  'tool help db fetch',
])('accepts the example %j', async (example) => {
  await expect(check(withExample(example))).resolves.toBeUndefined();
});

test.each([
  ['tool db fetch --tokn t 1', 'unknown flag "--tokn"'],
  ['tool db fetch 1', 'missing required flag'],
  ['ls && tool db fetch --token t x', 'invalid value "x"'],
  ['tool db fetc --token t 1', '"fetc" is only a guess at "fetch"'],
  ['tool db get --help', 'unknown command "get"'],
  ['tool help db get', 'unknown command "get"'],
  ['old db fetch', 'it never calls tool'],
  ['tool db fetch "1', 'unclosed " quote'],
])('reports the example %j', async (example, problem) => {
  await expect(check(withExample(example))).rejects.toThrow(
    `tool db fetch: example ${JSON.stringify(example)}: ${problem}`,
  );
});

test('reports every wrong definition in the tree', async () => {
  const tool = toolOf([
    echo('a', { hidden: true, flags: { x: flag.choice([]), y: flag.int({ alias: 'x' }) } }),
    lazy({ name: 'b', synopsis: 'b', load: () => Promise.reject(new Error('no disk')) }),
    lazy({ name: 'c', load: () => toolOf(lazy({ name: 'up', load: () => tool })) }),
    lazy({ name: 'd', load: () => echo('d', { aliases: ['e'] }) }),
  ]);
  const { message } = await check(tool).catch((error) => error);
  expect(message.split('\n')).toEqual([
    'tool a: flag "x" has no choices',
    'tool a: flag "y" uses the name "x" a second time',
    'tool b: no disk',
    expect.stringContaining('loading "up" makes a cycle'),
    'tool d: the alias "e" does nothing until lazy() is given it too',
  ]);
});
