import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exec, lacks, projectWith, start } from '../helpers.js';
import { inTerminal } from '../terminal.js';

const cwd = projectWith({
  'tool.js': `
    import { program } from '${new URL('streams-program.js', import.meta.url)}';
    await program.main();`,
});

test('gzip output arrives as bytes through real pipes, and stdout stays open', async () => {
  writeFileSync(join(cwd, 'data'), randomBytes(1 << 20));
  const line =
    'node tool.js gzip END <data | cat >out; head -c -3 out | gunzip | cmp - data && tail -c 3 out';
  expect(await exec('bash', ['-c', line], { cwd })).toEqual({
    status: 0,
    stdout: 'END',
    stderr: '',
  });
});

test('closing a prompt lets the process end, although its input is still open', async () => {
  const { child, ended } = start('node', ['tool.js', 'ask', 'readline'], { cwd });
  child.stdin.write('y\n');
  expect(await ended).toMatchObject({ status: 0, stdout: 'Sure? \nanswer: true\n' });
});

describe.skipIf(lacks('tmux'))('on a terminal', () => {
  test.each(['readline', 'inquirer', 'clack'])(
    'a confirmation by %s works, and the process ends',
    async (name) => {
      const terminal = inTerminal(`node tool.js ask ${name}`, cwd);
      await terminal.shows(/Sure\?/);
      terminal.type(name === 'clack' ? 'y' : 'y\r');
      await terminal.shows(/answer: true\n\[status 0\]/);
    },
  );
});
