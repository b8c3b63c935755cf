import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

/** Drives a tmux server of its own, whose sessions start in `cwd`. */
export function tmuxIn(cwd, env?) {
  const socket = join(mkdtempSync(join(cwd, '.tmux-')), 's');
  const options = {
    cwd,
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8', ...env },
    encoding: 'utf8',
  };
  const tmux = (...argv) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...argv], options);
  return {
    tmux,
    screen: () => tmux('capture-pane', '-p'),
    type: (keys) => tmux('send-keys', '-l', '--', keys),
  };
}

/** Runs a line of bash on a real terminal, which lasts until the test ends. */
export function inTerminal(line, cwd) {
  const { tmux, screen, type } = tmuxIn(cwd);
  tmux(
    'new-session',
    '-d',
    '-x',
    '120',
    '-y',
    '40',
    'PS1="[status \\$?] " bash --norc --noprofile',
  );
  let isOpen = true;
  function close() {
    if (isOpen) tmux('kill-server');
    isOpen = false;
  }
  onTestFinished(close);
  type(`${line}\r`);
  const shows = (pattern) =>
    vi.waitFor(() => expect(screen()).toMatch(pattern), { timeout: 30_000, interval: 20 });
  return {
    type,
    shows,
    screen,
    close,
    resize: (columns, rows) => tmux('resize-window', '-x', `${columns}`, '-y', `${rows}`),
    cursorIsShown: () => tmux('display', '-p', '#{cursor_flag}') === '1\n',
  };
}
