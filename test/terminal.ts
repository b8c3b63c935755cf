import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

/** Runs a line of bash on a real terminal, which tmux provides until the test ends. */
export function inTerminal(line, cwd) {
  const socket = join(mkdtempSync(join(cwd, 'tmux-')), 's');
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8' };
  const tmux = (...argv) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...argv], {
      cwd,
      env,
      encoding: 'utf8',
    });
  const screen = () => tmux('capture-pane', '-p');
  const type = (keys) => tmux('send-keys', '-l', '--', keys);
  tmux(
    'new-session',
    '-d',
    '-x',
    '120',
    '-y',
    '40',
    'PS1="[status \\$?] " bash --norc --noprofile',
  );
  onTestFinished(() => void tmux('kill-server'));
  type(`${line}\r`);
  const shows = (pattern) =>
    vi.waitFor(() => expect(screen()).toMatch(pattern), { timeout: 30_000, interval: 20 });
  return {
    type,
    shows,
    screen,
    cursorIsShown: () => tmux('display', '-p', '#{cursor_flag}') === '1\n',
  };
}
