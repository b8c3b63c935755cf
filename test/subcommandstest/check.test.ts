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
    lazy({ name: 'c', load: () => toolOf(lazy({ name: 'up', load: () => tool }), { name: 'c' }) }),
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

test.each([
  [
    'a misspelt option of a flag',
    { flags: { a: flag.int({ requried: true }) } },
    'flag "a" has no option "requried"',
  ],
  [
    "a flag's option on an argument",
    { args: { a: arg.int({ env: 'A' }) } },
    'argument "a" has "env", which is an option of a flag',
  ],
  [
    'an option of another type',
    { flags: { a: flag.string({ min: 1 }) } },
    '"min", which is no option of flag.string()',
  ],
  [
    'a flag in the place of an argument',
    { args: { a: flag.int() } },
    'argument "a" was made by flag.int()',
  ],
  [
    "a commander's option on a command",
    { before() {} },
    'it has "before", which is an option of a commander',
  ],
  ['a misspelt option of a command', { synopsys: '' }, 'it has no option "synopsys"'],
  ['flags on a raw command', { raw: true, flags: { a: flag.int() } }, 'it is raw'],
  [
    'a function as a default',
    { flags: { a: flag.string({ default: () => 'x' }) } },
    'has a function for its default',
  ],
])('a strict program, as a compiler would, refuses %s', async (_title, definition, problem) => {
  const command = lazy({ name: 'go', load: () => echo('go', definition) });
  await expect(check(toolOf(command, { strict: true }))).rejects.toThrow(problem);
  await expect(check(toolOf(command))).resolves.toBeUndefined();
});

test("unknown options of a commander or a lazy entry are refused, but not a class's fields", async () => {
  const flags = { a: flag.int({ alais: 'b' }) };
  const entry = lazy({ name: 'later', hiden: true, load: () => echo('later') });
  const { message } = await check(toolOf(entry, { strict: true, raw: true, flags })).catch(
    (error) => error,
  );
  expect(message).toMatch(/"raw", which is an option of a command\n.*"alais"\n.*"hiden"/);
  class Go {
    name = 'go';
    count = 0;
  }
  const custom = flag.custom(() => Math.abs, { default: Math.abs });
  const fine = [new Go(), echo('other', { _note: '', flags: { custom } })];
  await expect(check(toolOf(fine, { strict: true }))).resolves.toBeUndefined();
});

test("a lazy entry may have its own name and synopsis, but needs its command's former name", async () => {
  const load = () => echo('a', { formerly: 'z' });
  const entry = { name: 'b', synopsis: 'shorter', formerly: 'z', load };
  await check(toolOf(lazy(entry)));
  await expect(check(toolOf(lazy({ ...entry, formerly: [] })))).rejects.toThrow(
    'the former name "z" does nothing until lazy() is given it too',
  );
});

const withPrefix = (flags) =>
  toolOf(echo('go', { flags }), { envPrefix: 'T', flags: { a: flag.string() } });

test('reports two flags to which envPrefix gives one variable', async () => {
  const flags = { b: flag.string({ formerly: 'x-y' }), x_y: flag.string() };
  await expect(check(withPrefix(flags))).rejects.toThrow('-b and --x_y both read T_GO_X_Y');
});

test.each([
  [{ b: flag.string({ env: ['B', 'T_A'] }) }],
  [{ b: flag.boolean({ env: 'DEBUG' }), c: flag.boolean({ env: 'DEBUG' }) }],
  [{ b: flag.string({ env: 'T_GO_C' }), c: flag.string() }],
])('two flags may share a variable that one of them names: %#', async (flags) => {
  await expect(check(withPrefix(flags))).resolves.toBeUndefined();
});

test('two commands may read one variable', async () => {
  const reading = (name) => echo(name, { flags: { stage: flag.string({ env: 'STAGE' }) } });
  await expect(check(toolOf([reading('a'), reading('b')]))).resolves.toBeUndefined();
});
