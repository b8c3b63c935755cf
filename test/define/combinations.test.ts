import { Commander, DefinitionError, arg, flag } from 'subcommands';
import { check, run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const one = (a) => ({ flags: { a } });
const two = { a: flag.int(), b: flag.int({ required: true }) };
const tail = arg.string({ multiple: true, afterDashes: true });

test.each([
  [one(flag.string({ greedy: true })), 'needs multiple or implicit'],
  [one(flag.boolean({ greedy: true })), 'takes no value'],
  [one(flag.string({ implicit: '', greedy: { max: 2 } })), 'need multiple'],
  [one(flag.string({ multiple: true, greedy: { min: 0 } })), 'implicit'],
  [one(flag.string({ multiple: true, greedy: { min: 3, max: 2 } })), 'no count can meet'],
  [one(flag.string({ multiple: true, greedy: { mn: 2 } })), 'a whole min and max'],
  [one(flag.string({ multiple: true, greedy: { min: 1.5 } })), 'a whole min and max'],
  [one(flag.string({ multiple: true, separator: true })), 'no text'],
  [one(flag.string({ separator: ',' })), 'needs multiple'],
  [one(flag.string({ multiple: true, separator: '' })), 'empty separator'],
  [one(flag.boolean({ optional: true, default: false })), 'is optional'],
  [one(flag.string({ required: true, deprecated: true })), 'required but deprecated'],
  [{ args: { a: arg.string({ afterDashes: true }) } }, 'needs multiple'],
  [{ args: { tail, b: arg.string() } }, 'must be last'],
  [{ args: { tail }, flagsFirst: true }, 'neither raw nor flagsFirst'],
  [{ raw: true, flagsFirst: true }, 'no flags to put first'],
  [{ flags: two, rules: [{ allOrNone: ['a', 'c'] }] }, 'rule 1 names "c"'],
  [{ flags: two, rules: [{ atLeastOne: ['a'] }] }, 'two flags or more'],
  [{ flags: two, rules: [{ when: 'a', requires: ['a'] }] }, 'a flag twice'],
  [{ flags: two, rules: [{ atMostOne: ['a', 'b'] }] }, 'excludes a required flag'],
  [{ flags: two, rules: [{ oneOf: ['a', 'b'] }] }, 'must have one of'],
  [{ flags: two, rules: [{ requires: ['a', 'b'] }] }, 'must have one of'],
])('a command is wrong when it makes no sense (%#)', async (definition, problem) => {
  const tool = toolOf(echo('go', definition));
  await expect(run(tool, 'go')).rejects.toThrow(DefinitionError);
  await expect(check(tool)).rejects.toThrow(problem);
});

test.each([
  [{ run() {}, defaultCommand: 'go' }, 'both run and defaultCommand'],
  [{ args: {} }, 'a run of its own'],
  [{ flagsFirst: true }, 'a run of its own'],
  [{ args: {}, run() {}, onCommandNotFound() {} }, 'onCommandNotFound cannot run'],
  [{ version: '1', versionAlias: 'h' }, "help's"],
  [{ versionAlias: 'V' }, 'needs a version'],
  [{ version: '1', versionAlias: '-V' }, 'cannot be typed'],
])('a commander throws at once (%#)', (options, problem) => {
  expect(() => new Commander(options)).toThrow(problem);
});

test.each([
  [{ strict: true, flagsFirst: true, run() {} }, 'flagsFirst needs args'],
  [{ defaultCommand: 'nope' }, '"nope" is not registered'],
  [{ version: '1', versionAlias: 'a', flags: two }, 'the name of one of its flags'],
  [{ defaultCommand: 'go', onCommandNotFound() {} }, 'onCommandNotFound cannot run'],
])('or once its commands and flags are known (%#)', async (options, problem) => {
  const tool = toolOf(echo('go', { args: { a: arg.string() } }), options);
  await expect(run(tool, 'x')).rejects.toThrow(problem);
  await expect(check(tool)).rejects.toThrow(problem);
});

test("a class's own field named rules is left alone", async () => {
  class Lint {
    name = 'lint';
    rules = ['no-console'];
    run = () => 3;
  }
  expect((await run(toolOf(new Lint()), 'lint')).status).toBe(3);
});
