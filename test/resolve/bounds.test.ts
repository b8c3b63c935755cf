import { arg, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const separator = ',';
const flags = {
  id: flag.string({ multiple: true, separator, required: true }),
  set: flag.string({ multiple: true, separator, greedy: { min: 2, max: 2 } }),
};
const args = { pair: arg.string({ multiple: { min: 2, max: 2 }, separator }), to: arg.string() };
const tool = (strict) => toolOf(echo('go', { flags, args }), { strict });

test.each(['a,b c', 'a b c', '--set k,v a,b c', '--set=k,v a,b c'])(
  'bounds count the items of "%s"',
  async (line) => {
    expect((await seen(tool(true), `go --id 1 ${line}`)).args).toEqual({
      pair: ['a', 'b'],
      to: 'c',
    });
  },
);

test.each([
  ['a,b c,d e', '<pair> takes at most 2'],
  ['a c', '<pair> needs at least 2 values, got 1'],
  ['--set "" k -- a,b c', 'expected 2 values after "--set"'],
  ['--set k v,w a,b c', 'expected at most 2 values after "--set"'],
])('bounds refuse "%s"', async (line, cause) => {
  expect(await refusal(tool(true), `go --id 1 ${line}`)).toContain(cause);
});

test('under strict, an empty list satisfies neither required nor a rule', async () => {
  expect(await refusal(tool(true), 'go --id "" a,b c')).toContain('missing required flag --id');
  expect((await run(tool(false), 'go --id "" a,b c')).status).toBe(0);
  const list = { multiple: true, separator };
  const ruled = echo('go', {
    flags: { id: flag.string(list) },
    args: { name: arg.string({ ...list, optional: true }) },
    rules: [{ atLeastOne: ['id', 'name'] }],
  });
  expect(await refusal(toolOf(ruled, { strict: true }), 'go --id "" ""')).toContain('at least one');
});
