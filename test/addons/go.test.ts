import { Commander, alias, flag } from 'subcommands';
import { goStyle } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, seen } from '../helpers.js';

const print = echo('print', {
  usage: 'print [-up] <text>:\n  Print the text.\n',
  flags: {
    up: flag.boolean({ description: 'use capitals' }),
    q: flag.boolean({ default: true, description: 'be quiet' }),
    sep: flag.string({ default: '\t"é\u00a0', description: 'put `text` between\nthe words' }),
    rate: flag.number({ default: 2_500_000, description: 'how fast' }),
    tiny: flag.number({ default: 0.00001, description: 'how small' }),
    wait: flag.duration({ default: 3_600_500, description: 'how long' }),
    zero: flag.duration({ description: 'no default' }),
  },
});
const tool = new Commander({
  ...goStyle,
  name: 'tool',
  flags: {
    level: flag.int({ description: 'how much' }),
    dir: flag.string({ description: 'where' }),
  },
})
  .importantFlag('level')
  .register(print)
  .register(alias('p', print))
  .register(alias('far', print), 'extra');
tool.register(tool.helpCommand(), 'meta').register(tool.flagsCommand(), 'meta');

test("the overview has Go's layout", async () => {
  expect((await run(tool, 'help')).stdout).toBe(`Usage: tool <flags> <subcommand> <subcommand args>

Subcommands:
\tprint, p         about print

Subcommands for extra:

Subcommands for meta:
\tflags            list the flags of the program or one command
\thelp             explain the program or one command


Top-level flags (use "tool flags" for a full list):
  -level=0: how much
`);
});

test("a command's page has Go's layout, numbers and quoting", async () => {
  expect((await run(tool, 'help p')).stdout).toBe(`print [-up] <text>:
  Print the text.
  -q\tbe quiet (default true)
  -rate float
    \thow fast (default 2.5e+06)
  -sep text
    \tput text between
    \tthe words (default "\\t\\"é\\u00a0")
  -tiny float
    \thow small (default 1e-05)
  -up
    \tuse capitals
  -wait duration
    \thow long (default 1h0m0.5s)
  -zero duration
    \tno default
`);
});

test.each([
  ['print -up a -q=false', { up: true, q: true }, ['a', '-q=false']],
  ['-- print --sep -- -- -x', { sep: '--' }, ['-x']],
  ['-level 1 p - -up', { up: false }, ['-', '-up']],
])('reads %s as Go does', async (line, flags, operands) => {
  expect(await seen(tool, line)).toMatchObject({ flags, operands });
});

test.each([
  ...[
    '',
    'prin',
    'PRINT',
    'print -level 1',
    'print -qq',
    'print --no-up',
    'print -5',
    'print ---up',
    'print -=',
    'print -sep',
    'print -bad -h',
    'nope -h',
  ].map((line) => [line, 2]),
  ['help nope', 2],
  ['flags print x', 2],
  ['-level x flags nope', 2],
  ['flags nope', 1],
])('"%s" ends with status %i', async (line, status) => {
  expect(await run(tool, line)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining('tool'),
  });
});
