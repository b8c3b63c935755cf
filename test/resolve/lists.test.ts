import { arg, flag } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const list = (options) => flag.string({ multiple: true, env: 'LIST', ...options });
const sources = [({ steps }) => [{ flag: steps[1].flags[0], texts: ['a,b:c', 'd'], origin: 'x' }]];

test.each([
  [undefined, ['a,b:c', 'd'], ['a', 'b:c']],
  [':', ['a,b', 'c', 'd'], ['a,b', 'c']],
  [false, ['a,b:c', 'd'], ['a,b:c']],
])('the separator %j splits argv, sources and variables', async (separator, texts, variable) => {
  const tool = toolOf(echo('go', { flags: { x: list({ separator }) } }));
  expect((await seen(tool, 'go -x a,b:c -x d')).flags.x).toEqual(texts);
  expect((await seen(tool, 'go', { sources })).flags.x).toEqual(texts);
  expect((await seen(tool, 'go', { env: { LIST: 'a,b:c' } })).flags.x).toEqual(variable);
});

test('with a separator, the empty text clears the default', async () => {
  const tool = toolOf(echo('go', { flags: { x: list({ separator: ',', default: ['a'] }) } }));
  expect((await seen(tool, 'go -x=')).flags.x).toEqual([]);
});

const checkout = echo('co', {
  flags: { note: flag.string() },
  args: {
    ref: arg.string({ optional: true }),
    path: arg.string({ multiple: true, optional: true, afterDashes: true }),
  },
});

test.each([
  ['co main', { ref: 'main', path: [] }],
  ['co -- main', { path: ['main'] }],
  ['co --note -- main', { ref: 'main', path: [] }],
  ['co main -- -- -x', { ref: 'main', path: ['--', '-x'] }],
  ['-- co main', { path: ['main'] }],
])('afterDashes takes exactly the words after the -- of "%s"', async (line, args) => {
  expect((await seen(toolOf(checkout), line)).args).toEqual(args);
});

test.each([undefined, false])(
  'with flagsFirst %s, afterDashes may take an unknown flag',
  async (flagsFirst) => {
    const tool = toolOf({ ...checkout, flagsFirst });
    expect(await refusal(tool, 'co --port 80')).toContain('To pass it on, put --');
  },
);

test('afterDashes says where its words go', async () => {
  expect(await refusal(toolOf(checkout), 'co a b')).toContain('one of <path>, put -- before it');
  const args = { line: arg.string({ multiple: true, afterDashes: true }) };
  expect(await refusal(toolOf(echo('go', { args })), 'go --')).toContain('<line> after --');
  expect((await run(toolOf(checkout), 'co -h')).stdout).toContain('[<ref>] [-- <path>...]');
  await expect(run(toolOf(checkout, { parser: goParser }), 'co')).rejects.toThrow('afterDashes');
});

test.each([
  [{ min: 3, max: 3 }, 'takes 3 values'],
  [{ min: 3, max: 4 }, 'takes 3 to 4 values'],
  [{ min: 3 }, 'takes at least 3 values'],
])('a variable with too few values for greedy %j is refused', async (greedy, cause) => {
  const tool = toolOf(echo('go', { flags: { x: list({ greedy }) } }));
  expect(await refusal(tool, 'go', { env: { LIST: 'a,b' } })).toContain(cause);
  expect((await seen(tool, 'go', { env: { LIST: 'a,b,c' } })).flags.x).toEqual(['a', 'b', 'c']);
});

test('an optional list is undefined until something sets it', async () => {
  const skip = flag.string({ multiple: true, optional: true, separator: ',', env: 'SKIP' });
  const tool = toolOf({
    name: 'go',
    flags: { skip },
    run: ({ flags, get, stdout }) => stdout.write(`${JSON.stringify([flags.skip, get(skip)])}`),
  });
  expect(await seen(tool, 'go')).toEqual([null, null]);
  expect(await seen(tool, 'go --skip=')).toEqual([[], []]);
  expect(await seen(tool, 'go', { env: { SKIP: 'a' } })).toEqual([['a'], ['a']]);
});

test('trim drops white space and empty items, also where values are counted', async () => {
  const list = { multiple: true, separator: ',', trim: true };
  const go = echo('go', {
    flags: { ids: flag.int({ ...list, env: 'IDS' }) },
    args: { two: arg.string({ ...list, multiple: { min: 2 } }) },
  });
  expect(await seen(toolOf(go), 'go "a, b," --ids " 1,, 2"')).toMatchObject({
    flags: { ids: [1, 2] },
    args: { two: ['a', 'b'] },
  });
  expect((await seen(toolOf(go), 'go a,b', { env: { IDS: '1, ,2' } })).flags.ids).toEqual([1, 2]);
  expect(await refusal(toolOf(go), 'go "a, ,"')).toContain('needs at least 2 values, got 1');
});

test.each([
  [{ multiple: true, trim: true }, 'has trim, which needs a separator'],
  [{ multiple: true, optional: true, default: ['a'] }, 'is optional, so it can neither'],
])('the options %j are a wrong definition', async (options, problem) => {
  const tool = toolOf(echo('go', { flags: { tag: flag.string(options) } }));
  await expect(tool.execute(['go'])).rejects.toThrow(problem);
});
