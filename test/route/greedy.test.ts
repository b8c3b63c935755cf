import { arg, flag } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const flags = {
  ids: flag.int({ alias: 'i', multiple: true, greedy: true }),
  set: flag.string({ multiple: true, greedy: { min: 2, max: 2 }, env: 'SET' }),
  near: flag.string({ multiple: true, greedy: { max: 2 } }),
  preset: flag.string({ alias: 'p', implicit: 'ask', greedy: true }),
  only: flag.string({ multiple: true, implicit: 'all', greedy: true }),
  all: flag.boolean({ alias: ['a', '4'] }),
};
const args = { rest: arg.string({ multiple: true, optional: true }) };
const tool = toolOf(echo('go', { flags, args }));

test.each([
  ['--ids 1 -2 3 -a x', { ids: [1, -2, 3], all: true }, ['x']],
  ['-ai 1 2 --ids 3 -- 4', { ids: [1, 2, 3] }, ['4']],
  ['--ids 1 -4', { ids: [1], all: true }],
  ['--ids=1 2', { ids: [1] }, ['2']],
  ['--set a - --set "" d e', { set: ['a', '-', '', 'd'] }, ['e']],
  ['--near a b c', { near: ['a', 'b'] }, ['c']],
  ['--preset x y', { preset: 'x' }, ['y']],
  ['-apa', { preset: 'a', all: true }],
  ['-p -a', { preset: 'ask', all: true }],
  ['--preset= x', { preset: '' }, ['x']],
  ['--only -a --only b c', { only: ['all', 'b', 'c'] }],
])('reads %s', async (line, values, rest = []) => {
  expect(await seen(tool, `go ${line}`)).toMatchObject({ flags: values, args: { rest } });
});

test.each([
  ['--ids -a', 'missing value for "--ids"'],
  ['--set a -- b', 'expected 2 values after "--set"'],
  ['--set=a b', 'expected 2 values after "--set"\nWrite each as a word of its own'],
  ['--near a \u2014all', 'not a hyphen'],
])('refuses %s', async (line, cause) => {
  expect(await refusal(tool, `go ${line}`)).toContain(cause);
});

test('a variable cannot give half a pair', async () => {
  expect((await seen(tool, 'go', { env: { SET: 'a,b,c,d' } })).flags.set).toHaveLength(4);
  expect(await refusal(tool, 'go', { env: { SET: 'a,b,c' } })).toContain(
    '--set (from SET) takes 2 values at a time, got 3',
  );
});

test('before a subcommand it takes only what it must, and below it all', async () => {
  const nested = toolOf(echo('go', { flags }), { flags });
  expect((await seen(nested, '--ids 1 --set a b --preset go --ids 2 3')).flags).toMatchObject({
    ids: [1, 2, 3],
    set: ['a', 'b'],
    preset: 'ask',
  });
});

test('a parser that cannot serve it is a wrong definition, inherited or not', async () => {
  const below = toolOf(echo('go'), { name: 'inner', parser: goParser });
  for (const [wrong, line] of [
    [toolOf(echo('go', { flags }), { parser: goParser }), 'go'],
    [toolOf(below, { flags }), 'inner go'],
  ]) {
    await expect(run(wrong, line)).rejects.toThrow('does not list "greedy" in supports');
  }
});

test('an operand that it took is pointed out', async () => {
  const needy = toolOf(echo('go', { flags, args: { name: arg.string() } }));
  expect(await refusal(needy, 'go -p app')).toContain('missing argument <name>\nIf -p took it');
});
