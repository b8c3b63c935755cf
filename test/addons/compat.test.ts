import { arg, flag } from 'subcommands';
import { looseFlags, yargsParser } from 'subcommands/compat';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const flags = {
  checkLeaks: flag.boolean({ alias: 'c', default: true }),
  outDir: flag.string({ alias: 'o', negated: false }),
  baseURL: flag.string(),
  noTests: flag.boolean({ name: 'passWithNoTests' }),
};
const args = { rest: arg.string({ multiple: true, optional: true }) };
const tool = toolOf(
  [echo('go', { flags, args }), echo('wrap', { flags, args, flagsFirst: true })],
  {
    strict: true,
    parser: yargsParser,
    flags: { checkLeaks: flags.checkLeaks },
  },
);

test.each([
  ['go --outDir=x --baseUrl a --baseURL b', { outDir: 'x', baseURL: 'b' }, []],
  ['go --no-checkLeaks --no-outDir', { checkLeaks: false, outDir: false }, []],
  ['go --check-leaks false a', { checkLeaks: false }, ['a']],
  ['--checkLeaks false go false', { checkLeaks: false }, ['false']],
  ['go -c=true false', { checkLeaks: true }, ['false']],
  ['go --pass-with-no-tests', { noTests: true }, []],
  ['go -co false', { outDir: 'false' }, []],
  ['go -o=-c false -- -c false', { outDir: '-c' }, ['false', '-c', 'false']],
  ['wrap -c false ls -c true', { checkLeaks: false }, ['ls', '-c', 'true']],
])('yargsParser reads "%s"', async (line, values, rest) => {
  expect(await seen(tool, line)).toMatchObject({ flags: values, args: { rest } });
});

test("yargsParser keeps strict's refusals, and help's own spellings", async () => {
  expect(await refusal(tool, 'go --outDir --checkLeaks')).toContain('missing value for "--outDir"');
  expect((await run(tool, 'go --help')).stdout).toMatch(/--\[no-\]check-leaks.*--out-dir/s);
});

test("without strict, a boolean that is another flag's value takes no word", async () => {
  const lenient = toolOf(echo('go', { flags, args }), { parser: yargsParser });
  expect(await seen(lenient, 'go -o -c false')).toMatchObject({
    flags: { outDir: '-c' },
    operands: ['false'],
  });
});

test.each([
  [
    'a --file.json=007 --no-color --n 5 --n 6 --n=7',
    { _: ['a'], file: { json: '007' }, color: false, n: ['5', '6', '7'] },
  ],
  ['-ab 1e3 -c --d -5 - -- --e', { _: ['-', '--e'], a: true, b: '1e3', c: true, d: '-5' }],
  ['-ap80 b', { _: ['b'], a: true, p: '80' }],
  ['--no-a b --no-c=d --e=', { _: ['b'], a: false, 'no-c': 'd', e: '' }],
  ['--a 1 --a.b 2 --a.c 3', { _: [], a: ['1', { b: '2', c: '3' }] }],
  ['--_ a --toString b', { _: [], '--_': 'a', toString: 'b' }],
])('looseFlags reads "%s"', (line, expected) => {
  expect(looseFlags(line.split(' '))).toEqual(expected);
});

test('no name of a loose flag reaches a prototype', () => {
  const flags = looseFlags(['--__proto__.a=1', '--constructor.prototype.a=2', '--b.__proto__=3']);
  expect(JSON.stringify(flags)).toBe(
    '{"_":[],"__proto__":{"a":"1"},"constructor":{"prototype":{"a":"2"}},"b":{"__proto__":"3"}}',
  );
  expect([flags.a, {}.a]).toEqual([undefined, undefined]);
});

test.each([
  ['-o/tmp/x', { o: '/tmp/x' }],
  ['-vI./a=b', { v: true, I: './a=b' }],
  ['-Wno-unused', { W: true, n: true, o: '-unused' }],
])('the letters of %s end at the first other character', (word, flags) => {
  expect(looseFlags([word])).toEqual({ _: [], ...flags });
});
