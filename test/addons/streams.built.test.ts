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

  test('a second Inquirer prompt on the same stream is shown', async () => {
    const terminal = inTerminal('node tool.js twice', cwd);
    await terminal.shows(/Go on\?/);
    terminal.type('y\r');
    await terminal.shows(/Delete everything\?/);
    terminal.type('n\r');
    await terminal.shows(/answers: true false\n\[status 0\]/);
  });

  test('ora erases its frames', async () => {
    const terminal = inTerminal('node tool.js spin', cwd);
    await terminal.shows(/finished\n\[status 0\]/);
    expect(terminal.screen()).not.toMatch(/first line|second line/);
  });

  test('Ink reads a key, and the process ends', async () => {
    const terminal = inTerminal('node tool.js ink', cwd);
    await terminal.shows(/Which key\?/);
    // Ink draws before it turns on raw mode, and until then the terminal waits for a whole line.
    terminal.type('k\r');
    await terminal.shows(/answer: k\s+\[status 0\]/);
  });

  test('a new size reaches the stream', async () => {
    const terminal = inTerminal('node tool.js resize', cwd);
    await terminal.shows(/before: 120,/);
    terminal.resize(90, 30);
    await terminal.shows(/after: 90,30/);
  });
});
