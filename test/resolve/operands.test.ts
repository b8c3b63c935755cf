import { arg } from 'subcommands';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const tool = toolOf([
  echo('mv', { args: { source: arg.string({ multiple: true }), destDir: arg.string() } }),
  echo('seq', { args: { first: arg.int({ default: 1 }), last: arg.int({ min: -5 }) } }),
  echo('grep', {
    args: {
      pattern: arg.string({ optional: true }),
      files: arg.string({ multiple: true, default: ['-'] }),
    },
  }),
  echo('pair', { args: { item: arg.number({ multiple: { min: 2, max: 3 } }) } }),
  echo('none', { args: {} }),
]);

test.each([
  ['mv a b c', { source: ['a', 'b'], destDir: 'c' }],
  ['seq -5', { first: 1, last: -5 }],
  ['seq 2 5', { first: 2, last: 5 }],
  ['grep', { files: ['-'] }],
  ['grep "" a b', { pattern: '', files: ['a', 'b'] }],
  ['pair 1 2 3', { item: [1, 2, 3] }],
])('binds %s', async (line, args) => {
  expect((await seen(tool, line)).args).toEqual(args);
});

test.each([
  ['mv', 'missing argument <source>'],
  ['mv a', 'missing argument <dest-dir>'],
  ['seq 1 2 3', 'unexpected argument "3"'],
  ['seq -6', 'invalid value "-6" for <last>: must be at least -5'],
  ['pair 1', '<item> needs at least 2 values, got 1'],
  ['pair 1 2 3 4', 'unexpected argument "4": <item> takes at most 3'],
  ['none x', 'unexpected argument "x"'],
])('refuses %s', async (line, cause) => {
  expect(await refusal(tool, line)).toContain(cause);
});

test.each([
  ['tar a b', { files: ['a'], to: 'b' }],
  ['tar a b c', { mode: 'a', files: ['b'], to: 'c' }],
  ['tar a b c d', { mode: 'a', files: ['b', 'c'], to: 'd' }],
])(
  'required arguments are served first, then an optional one, then the list: %s',
  async (line, expected) => {
    const args = {
      mode: arg.string({ optional: true }),
      files: arg.string({ multiple: true }),
      to: arg.string(),
    };
    expect((await seen(toolOf(echo('tar', { args })), line)).args).toEqual(expected);
  },
);
