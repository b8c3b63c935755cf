// After `--install` and the line that it prints, a new shell completes. After `--uninstall`, none does.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exec } from '../helpers.js';
import {
  WRAPPERS,
  homeWith,
  lacksBashCompletion,
  lacksTerminal,
  newShell,
} from './completion-terminal.js';

function user(home = "Bob's new home") {
  const { folder, env } = homeWith();
  const HOME = join(folder, home);
  mkdirSync(HOME);
  const own = { ...env, HOME };
  const completion = (program, words) =>
    exec(program, ['completion', ...words.split(' ')], { cwd: folder, env: own });
  return { folder, env: own, completion };
}

describe.each([
  ['bash', 'bash', undefined],
  ['bash', 'bash', WRAPPERS],
  ['zsh', 'zsh', undefined],
  ['fish 3', 'fish', 'true'],
  ['fish 4', 'fish', 'true'],
  ['pwsh', 'powershell', undefined],
])('%s, set up as %#', (shell, name, startUp) => {
  if (lacksTerminal(shell) || (startUp === WRAPPERS && lacksBashCompletion()))
    return test.skip('needs the shell');

  test.each([
    ['a program', 'my-tool', '', 'my-tool deploy li\t', 'live'],
    ['another name', 'my-tool', ' --name linked', 'linked deploy li\t', 'live'],
    ["a multicall program's tool", 'box', '', 'knock somew\t', 'somewhere'],
  ])('completes %s', async (_what, program, more, keys, word) => {
    // bash-completion 2.11 finds nothing under a home with spaces, so there the printed line is needed.
    const { folder, env, completion } = user(startUp === WRAPPERS ? 'home' : undefined);
    const { stdout } = await completion(program, `--install ${name}${more}`);
    const line = startUp ?? stdout.trimEnd().split('\n').at(-1);
    const typed = async () => {
      const terminal = await newShell(shell, { folder, env }, line);
      try {
        return await terminal.press(keys);
      } finally {
        terminal.close();
      }
    };
    expect(await typed()).toContain(word);
    await completion(program, `--uninstall ${name}${more}`);
    expect(await typed()).not.toMatch(new RegExp(`${word}|No such file|not recognized`, 'i'));
  });
});

test('a write that fails leaves the old file whole', async () => {
  const { folder, env, completion } = user();
  const path = (await completion('my-tool', '--install bash')).stdout
    .split('\n')[0]
    .replace('wrote ', '');
  const old = readFileSync(path, 'utf8').replace('local program', 'local  program');
  writeFileSync(path, old);
  const limited = await exec('bash', ['-c', 'ulimit -f 1; my-tool completion --install bash'], {
    cwd: folder,
    env,
  });
  expect(limited).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot write .*EFBIG/s),
  });
  expect([readFileSync(path, 'utf8'), readdirSync(join(path, '..'))]).toEqual([old, ['my-tool']]);
});

test('--uninstall also removes the script of a tool whose link is gone', async () => {
  const { folder, env, completion } = user();
  await completion('box', '--install fish');
  const scripts = () => readdirSync(join(env.HOME, '.config/fish/completions')).sort();
  expect(scripts()).toEqual(['box.fish', 'knock.fish']);
  rmSync(join(folder, 'bin/knock'));
  await completion('box', '--uninstall fish');
  expect(scripts()).toEqual([]);
});
