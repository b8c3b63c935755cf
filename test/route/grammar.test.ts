import { flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const tool = toolOf(
  echo('go', {
    flags: {
      output: flag.string({ alias: 'o' }),
      file: flag.string(),
      all: flag.boolean({ alias: 'a' }),
      long: flag.boolean({ alias: 'l' }),
      quiet: flag.count({ alias: 'q' }),
      size: flag.int({ alias: 's' }),
      define: flag.string({ alias: 'D', multiple: true }),
      pager: flag.string({ alias: 'p', implicit: 'less' }),
      noWait: flag.boolean(),
      ipv4: flag.boolean({ alias: '4' }),
      valueOf: flag.boolean({ name: 'valueOf', alias: '_' }),
      baseURLPath: flag.string(),
      secret: flag.string({ hidden: true }),
    },
  }),
);
const defaults = (await seen(tool, 'go')).flags;

test.each([
  ...['--output x', '--output=x', '-output x', '-output=x', '-o x', '-o=x', '-ox', '--o x'].map(
    (line) => [line, { output: 'x' }],
  ),
  ['-ofile', { output: 'file' }],
  ['-o --all', { output: '--all' }],
  ['-o -- -a', { output: '--', all: true }],
  ['-o --help', { output: '--help' }],
  ['--output= x', { output: '' }, ['x']],
  ['-o 0x1F -o 0012', { output: '0012' }],
  ['-al', { all: true, long: true }],
  ['-las 9', { all: true, long: true, size: 9 }],
  ['-as-9', { all: true, size: -9 }],
  ['-als=9', { all: true, long: true, size: 9 }],
  ['-al=off', { all: true }],
  ['-qaqq --quiet', { all: true, quiet: 4 }],
  ['--quiet=5 -q', { quiet: 6 }],
  ['-Dk=v -D a,b', { define: ['k=v', 'a,b'] }],
  ['-a false', { all: true }, ['false']],
  ['-a --no-all', {}],
  ['-a -no-all', {}],
  ['--no-wait', { noWait: true }],
  ['--pager more', { pager: 'less' }, ['more']],
  ['-pa', { pager: 'less', all: true }],
  ['-p=more', { pager: 'more' }],
  ['-a - "" 0012 -7 -4.5 -1e3', { all: true }, ['-', '', '0012', '-7', '-4.5', '-1e3']],
  ['-4', { ipv4: true }],
  ['-_a', { valueOf: true, all: true }],
  ['--valueOf --no-valueOf', {}],
  ['--base-url-path /', { baseURLPath: '/' }],
  ['x -a y -- -l --', { all: true }, ['x', 'y', '-l', '--']],
])('reads %s', async (line, flags, operands = []) => {
  const got = await seen(tool, `go ${line}`);
  expect([got.flags, got.operands]).toEqual([{ ...defaults, ...flags }, operands]);
});

test.each([
  ['--output', 'missing value for "--output"'],
  ['-ao', 'missing value for "-ao"'],
  ['--out x', 'unknown flag "--out"\nDid you mean "--output"?'],
  ['-outptu x', 'unknown flag "-outptu"\nDid you mean "--output"?'],
  ['-alx', 'unknown flag -x in "-alx"'],
  ['-a-l', 'unknown flag "-a-l"'],
  ['-=x', 'unknown flag "-"'],
  ['---all', 'unknown flag "---all"'],
  ['--no-output', 'unknown flag "--no-output"'],
  ['--no-all=true', 'unexpected value in "--no-all=true"'],
  ['--no-help', 'unknown flag "--no-help"'],
  ['--hasOwnProperty', 'unknown flag "--hasOwnProperty"'],
  ['--pasword=hunter2', 'unknown flag "--pasword"\nRun'],
  ['--secrt', 'unknown flag "--secrt"\nRun'],
  ['-s x -s 1', 'invalid value "x" for --size: expected an integer'],
])('refuses %s', async (line, cause) => {
  expect(await refusal(tool, `go ${line}`)).toContain(`tool go: ${cause}`);
});

test.each(['go -h', 'go -help', 'go --bad -s x --help -o', '-h go', '--bad go -ah'])(
  '%s gives help',
  async (line) => {
    expect(await run(tool, line)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Usage: tool go /),
      stderr: '',
    });
  },
);

test('a declared -h is not help', async () => {
  const connect = toolOf(echo('go', { flags: { host: flag.string({ alias: 'h' }) } }));
  expect((await seen(connect, 'go -h there')).flags).toEqual({ host: 'there' });
  expect((await run(connect, 'go --help')).stdout).toContain('Usage:');
});

test('a cluster may be very long', async () => {
  expect((await seen(tool, ['go', `-${'q'.repeat(200_000)}`])).flags.quiet).toBe(200_000);
});
