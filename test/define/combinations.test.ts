import { Commander, DefinitionError, arg, flag } from 'subcommands';
import { check, run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const one = (a) => ({ flags: { a } });
const two = { a: flag.int(), b: flag.int({ required: true }) };
const tail = arg.string({ multiple: true, afterDashes: true });

test.each([
  [
    'a greedy flag that is neither multiple nor implicit',
    one(flag.string({ greedy: true })),
    'needs multiple or implicit',
  ],
  ['a greedy boolean', one(flag.boolean({ greedy: true })), 'takes no value'],
  [
    'a greedy min of 1 and implicit',
    one(flag.string({ multiple: true, implicit: '', greedy: { min: 1 } })),
    'cannot have implicit',
  ],
  [
    'greedy bounds on a single value',
    one(flag.string({ implicit: '', greedy: { max: 2 } })),
    'need multiple',
  ],
  [
    'a greedy min of 0 without implicit',
    one(flag.string({ multiple: true, greedy: { min: 0 } })),
    'implicit',
  ],
  [
    'a greedy min above its max',
    one(flag.string({ multiple: true, greedy: { min: 3, max: 2 } })),
    'no count can meet',
  ],
  [
    'an unknown key in greedy',
    one(flag.string({ multiple: true, greedy: { mn: 2 } })),
    'a whole min and max',
  ],
  [
    'a fraction as a greedy bound',
    one(flag.string({ multiple: true, greedy: { min: 1.5 } })),
    'a whole min and max',
  ],
  ['a separator that is no text', one(flag.string({ multiple: true, separator: true })), 'no text'],
  ['a separator on a single value', one(flag.string({ separator: ',' })), 'needs multiple'],
  ['an empty separator', one(flag.string({ multiple: true, separator: '' })), 'empty separator'],
  [
    'an optional boolean that has a default',
    one(flag.boolean({ optional: true, default: false })),
    'is optional',
  ],
  [
    'a required flag that is deprecated',
    one(flag.string({ required: true, deprecated: true })),
    'required but deprecated',
  ],
  [
    'afterDashes on a single argument',
    { args: { a: arg.string({ afterDashes: true }) } },
    'needs multiple',
  ],
  [
    'an argument after the one with afterDashes',
    { args: { tail, b: arg.string() } },
    'must be last',
  ],
  [
    'afterDashes and flagsFirst',
    { args: { tail }, flagsFirst: true },
    'neither raw nor flagsFirst',
  ],
  ['raw and flagsFirst', { raw: true, flagsFirst: true }, 'no flags to put first'],
  [
    'a rule that names no flag',
    { flags: two, rules: [{ allOrNone: ['a', 'c'] }] },
    'rule 1 names "c"',
  ],
  ['a rule of one flag', { flags: two, rules: [{ atLeastOne: ['a'] }] }, 'two flags or more'],
  [
    'a rule that names a flag twice',
    { flags: two, rules: [{ when: 'a', requires: ['a'] }] },
    'a flag twice',
  ],
  [
    'a rule that excludes a required flag',
    { flags: two, rules: [{ atMostOne: ['a', 'b'] }] },
    'excludes a required flag',
  ],
  ['a rule of an unknown kind', { flags: two, rules: [{ oneOf: ['a', 'b'] }] }, 'must have one of'],
  ['requires without when', { flags: two, rules: [{ requires: ['a', 'b'] }] }, 'must have one of'],
])('a command is wrong with %s', async (_title, definition, problem) => {
  const tool = toolOf(echo('go', definition));
  await expect(run(tool, 'go')).rejects.toThrow(DefinitionError);
  await expect(check(tool)).rejects.toThrow(problem);
});

test.each([
  [
    'both run and defaultCommand',
    { run() {}, defaultCommand: 'go' },
    'both run and defaultCommand',
  ],
  ['args without run', { args: {} }, 'a run of its own'],
  ['flagsFirst without run', { flagsFirst: true }, 'a run of its own'],
  [
    'both args and onCommandNotFound',
    { args: {}, run() {}, onCommandNotFound() {} },
    'onCommandNotFound cannot run',
  ],
  ["help's letter as versionAlias", { version: '1', versionAlias: 'h' }, "help's"],
  ['versionAlias without a version', { versionAlias: 'V' }, 'needs a version'],
  ['a versionAlias with a dash', { version: '1', versionAlias: '-V' }, 'cannot be typed'],
])('a commander throws at once for %s', (_title, options, problem) => {
  expect(() => new Commander(options)).toThrow(problem);
});

test.each([
  [
    'flagsFirst without args under strict',
    { strict: true, flagsFirst: true, run() {} },
    'flagsFirst needs args',
  ],
  [
    'a default command that is not registered',
    { defaultCommand: 'nope' },
    '"nope" is not registered',
  ],
  [
    "a versionAlias that is a flag's name",
    { version: '1', versionAlias: 'a', flags: two },
    'the name of one of its flags',
  ],
  [
    'onCommandNotFound beside a default command with operands',
    { defaultCommand: 'go', onCommandNotFound() {} },
    'onCommandNotFound cannot run',
  ],
])(
  'a commander throws for %s once its commands and flags are known',
  async (_title, options, problem) => {
    const tool = toolOf(echo('go', { args: { a: arg.string() } }), options);
    await expect(run(tool, 'x')).rejects.toThrow(problem);
    await expect(check(tool)).rejects.toThrow(problem);
  },
);

test("a class's own field named rules is left alone", async () => {
  class Lint {
    name = 'lint';
    rules = ['no-console'];
    run = () => 3;
  }
  expect((await run(toolOf(new Lint()), 'lint')).status).toBe(3);
});
