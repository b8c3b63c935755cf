import { arg, flag, lazy } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { echo, refusal, toolOf } from '../helpers.js';

const load = vi.fn();
const prefix = flag.string({ alias: 'p' });
const tool = toolOf(
  [
    echo('first', { flags: { prefix }, args: {} }),
    echo('shift', { args: { by: arg.duration() } }),
    toolOf([echo('inside', { flags: { prefix } }), echo('secret', { hidden: true })], {
      name: 'group',
    }),
    lazy({ name: 'later', synopsis: 'later', load }),
  ],
  { version: '1', flags: { verbose: flag.boolean({ alias: 'v' }) } },
).registerBuiltins();

test.each([
  ['--prefix x first', '--prefix belongs to "first" and goes after it: "tool first --prefix x"'],
  ['-p x group inside', '"tool group inside -p x"'],
  ['group --prefix=x inside', '--prefix belongs to "inside"'],
  ['--prefix x', 'belongs to "first" and "group inside"'],
  ['--size 1 later', 'If --size belongs to "later", it goes after that name.'],
  ['-px first', '-px belongs to "first"'],
  ['inside', 'run "tool group inside"'],
  ['first -v false', 'write "-v=false"'],
  ['-v off first', 'write "-v=off"'],
  ['shift -v false', 'write "-v=false"'],
  ['shift -2m', 'put -- before it'],
  ['group help', 'run "tool group --help"'],
  ['group help inside', 'run "tool group inside --help"'],
  ['first help', 'run "tool first --help"'],
  ['version', 'run "tool --version"'],
])('"%s" is told the hint, and loads nothing', async (line, hint) => {
  expect(await refusal(tool, line)).toContain(hint);
  expect(load).not.toHaveBeenCalled();
});

test.each(['secret', 'first x', 'first -v x', 'first -2m'])('"%s" gets no hint', async (line) => {
  expect((await refusal(tool, line)).trim().split('\n')).toHaveLength(2);
});

test('a flag that is not inherited is sent back before the name', async () => {
  const closed = toolOf(echo('go'), { flags: { prefix }, inheritFlags: false });
  expect(await refusal(closed, 'go -p x')).toContain('-p belongs to "tool" and goes before "go"');
});

test.each([
  ['a TypeError is one', () => null.x, true],
  [
    'an error caused by a ReferenceError is one',
    () => Promise.reject(new Error('x', { cause: new ReferenceError('y') })),
    true,
  ],
  ['a plain Error is none', () => Promise.reject(new Error('x')), false],
])('only a bug in a command says how to get the stack: %s', async (_title, body, isBug) => {
  const buggy = toolOf(echo('go', { run: body }));
  expect((await run(buggy, 'go')).stderr.includes('NODE_DEBUG=subcommands')).toBe(isBug);
  const env = { NODE_DEBUG: 'subcommands' };
  expect((await run(buggy, 'go', { env })).stderr).not.toContain('NODE_DEBUG');
});

test.each([
  ['a nested command', 'vault', (hidden) => toolOf(echo('vault', { hidden }), { name: 'admin' })],
  [
    'a command in a commander',
    'vault',
    (hidden) => toolOf(echo('vault'), { name: 'admin', hidden }),
  ],
  ['the owner of a flag', '--prefix x', (hidden) => echo('admin', { flags: { prefix }, hidden })],
])('a hint leads to %s, unless that would name what is hidden', async (_title, line, commandOf) => {
  expect(await refusal(toolOf(commandOf(false)), line)).toContain('admin');
  expect(await refusal(toolOf(commandOf(true)), line)).not.toContain('admin');
});

test('a missing argument names its choices, unless they are secret', async () => {
  const report = (secret) =>
    refusal(
      toolOf(echo('pre', { args: { action: arg.choice(['enter', 'exit'], { secret }) } })),
      'pre',
    );
  expect(await report(false)).toContain('missing argument <action>: expected one of enter, exit\n');
  expect(await report(true)).toContain('missing argument <action>\n');
});

test('a suggestion that is much further off than the best is dropped', async () => {
  const names = ['migrate:latest', 'migrate:make', 'migrate:status'];
  const tool = toolOf(names.map((name) => echo(name, { exact: true })));
  expect(await refusal(tool, 'migrate:lates')).toContain('Did you mean "migrate:latest"?');
});
