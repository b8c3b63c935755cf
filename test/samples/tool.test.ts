import { join } from 'node:path';
import { check, run } from 'subcommands/subcommandstest';
import { test } from 'vitest';
import { program } from '../../samples/tool/program.js';
import { folderWith } from '../helpers.js';

test.concurrent.for([
  ['top1', 'hello\n'],
  ['1 -prefix today', 'today: hello\n'],
  ['top2 a 007 -- -b', 'a 007 -b\n'],
  ['top3', 'hello top3\n'],
  ['top3 sub31 -prefix today', 'today: hello sub31\n'],
  ['top3 sub32', 'hello sub32\n'],
  ['top3 commands', 'help\nflags\ncommands\nsub31\nsub32\n'],
  ['visit', 'visitAllImportant\n  verbose   say what is being done\n'],
  ['explain', '== overridden help ==\n'],
  ['explain help', '[top] top1\n'],
  ['explain top1 -h', '== tool explain top1: say hello ==\n  * prefix: put this first\n'],
])('%s', async ([line, text], { expect }) => {
  expect(await run(program, line, { console: 'fail' })).toEqual({
    status: 0,
    stdout: expect.stringContaining(text),
    stderr: '',
  });
});

test.concurrent('-v is important and -debug is not, and both work', async ({ expect }) => {
  expect((await run(program, 'help')).stdout).toMatch(/^(?!.*--debug).*--verbose/s);
  expect((await run(program, '-v -debug 1')).stderr).toBe('running tool top1\nstatus 0\n');
});

test.concurrent(
  'words reads files, stdin, the environment and a config file',
  async ({ expect }) => {
    const folder = folderWith({
      text: 'To be, or not to be',
      config: '{"words":{"ignore":["be"]}}',
    });
    const env = { TOOL_TOP: '2', TOOL_CONFIG: join(folder, 'config') };
    expect(
      (await run(program, ['words', join(folder, 'text'), '-'], { env, stdin: 'or TO' })).stdout,
    ).toBe('3 to\n2 or\n');
    expect((await run(program, 'words', { isTTY: true })).status).toBe(2);
    expect((await run(program, ['words', join(folder, 'missing')])).stderr).toContain('missing');
  },
);

test.concurrent('is well defined', ({ expect }) => expect(check(program)).resolves.toBeUndefined());
