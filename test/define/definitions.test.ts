import { Commander, arg, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, seen, toolOf } from '../helpers.js';

test.each([
  [
    "an alias that is another flag's name",
    { flags: { a: flag.int(), b: flag.int({ alias: 'a' }) } },
    'flag "b" uses the name "a" a second time',
  ],
  [
    'a name in both camel and kebab case',
    { flags: { dryRun: flag.int(), 'dry-run': flag.int() } },
    'flag "dry-run" uses the name "dry-run"',
  ],
  [
    'an alias with a dash',
    { flags: { a: flag.int({ alias: '-x' }) } },
    'flag "a" has a name that cannot be typed: "-x"',
  ],
  ['a name with =', { flags: { 'a=b': flag.int() } }, 'flag "a=b" has a name that cannot be typed'],
  [
    'a flag that no builder made',
    { flags: { a: { type: 'string' } } },
    'flag "a" was not made by a flag builder',
  ],
  [
    'a required flag with a default',
    { flags: { a: flag.int({ required: true, default: 1 }) } },
    'flag "a" is required but has a default',
  ],
  [
    'a default below the min',
    { flags: { a: flag.int({ min: 1, default: 0 }) } },
    'flag "a" has a default that must be at least 1',
  ],
  [
    'a min above the max',
    { flags: { a: flag.int({ min: 2, max: 1 }) } },
    'flag "a" has a min above its max',
  ],
  [
    'a text as the default of a duration',
    { flags: { a: flag.duration({ default: '5s' }) } },
    'flag "a" has a text for its default',
  ],
  ['a choice of nothing', { flags: { a: flag.choice([]) } }, 'flag "a" has no choices'],
  [
    'a default outside the choices',
    { flags: { a: flag.choice(['x'], { default: 'y' }) } },
    'flag "a" has a default that is not one of',
  ],
  [
    'an argument that no builder made',
    { args: { a: arg.string } },
    'argument "a" was not made by an arg builder',
  ],
  [
    'a list with a min above its max',
    { args: { a: arg.int({ multiple: { min: 3, max: 2 } }) } },
    'argument "a" has bounds that no count',
  ],
  [
    'a second list argument',
    { args: { a: arg.int({ multiple: true }), b: arg.int({ multiple: true }) } },
    'argument "b" is a second multiple',
  ],
])('%s is thrown when its command is reached', async (_title, definition, problem) => {
  const tool = toolOf([echo('go', definition), echo('fine')], { onError() {} }).registerBuiltins();
  await expect(run(tool, 'go')).rejects.toThrow(`tool go: ${problem}`);
  await expect(run(tool, 'help go')).rejects.toThrow(`tool go: ${problem}`);
  expect((await run(tool, 'fine')).status).toBe(0);
});

test("a commander's own wrong flag is thrown at once", () => {
  expect(() => new Commander({ name: 'tool', flags: { '': flag.int() } })).toThrow(
    'cannot be typed',
  );
});

test('one definition can stand under two keys', async () => {
  const path = flag.string();
  const tool = toolOf(echo('go', { flags: { from: path, to: path } }));
  expect((await seen(tool, 'go --from a --to b')).flags).toEqual({ from: 'a', to: 'b' });
});
