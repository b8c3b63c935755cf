// Real keys into real shells, on a terminal that tmux provides.
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { projectWith } from '../helpers.js';
import { tmuxIn } from '../terminal.js';

export const START = {
  bash: 'bash --norc --noprofile',
  zsh: 'zsh -f',
  fish: 'fish --no-config -C "set fish_autosuggestion_enabled 0"',
};
export const COMPINIT = 'autoload -Uz compinit; compinit -u';
const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
/** Loads bash-completion, with stand-ins for the commands that a test cannot really run. */
export const WRAPPERS = `. ${BASH_COMPLETION}; sudo() { "$@"; }; watch() { "$@"; }`;

export function lacksBashCompletion() {
  if (process.env.CI && !existsSync(BASH_COMPLETION)) throw new Error('CI needs bash-completion');
  return !existsSync(BASH_COMPLETION);
}

const source = (name) => JSON.stringify(new URL(name, import.meta.url));
const FILES = {
  'bin/my-tool': `#!/usr/bin/env node
    import { program } from ${source('completion-program.js')};
    if (process.argv.some((word) => word.startsWith('--ask'))) {
      console.log('noise');
      console.error('noise');
      process.on('exit', () => console.log('open-noise'));
    }
    await program().main();`,
  'bin/shapes': `#!/usr/bin/env node
    import { writeSync } from 'node:fs';
    import { shapes } from ${source('completion-shapes.js')};
    writeSync(1, 'update 1.0 -> pwned\\nno line end');
    process.on('exit', () => writeSync(1, 'word removed -> pwned\\nname removed\\n'));
    await shapes().main();`,
  'bin/box': `#!/usr/bin/env node
    import { Commander, arg } from 'subcommands';
    import { completionCommand } from 'subcommands/completion';
    import { multicall } from 'subcommands/multicall';
    import { record } from ${source('completion-program.js')};
    const tool = (name) => ({ name, args: { to: arg.choice(['somewhere']) }, run: record });
    const box = new Commander({ name: 'box' }).register(completionCommand());
    await multicall(box.register(tool('knock')).register(tool('foreign')));`,
  'bin/foreign': '#!/bin/sh\necho "[\\"$1\\"]" >ran',
  'some file.txt': '',
  'output.log': '',
  'conf.txt': '',
  'conf.yaml': '',
  'x $(touch pwned).yaml': '',
  'deep.txt': '',
  'deep end/inner.txt': '',
  'deep end/inner/keep': '',
  'deep end/my app.txt': '',
  'deep end/my app.yml': '',
  'functions/keep': '',
};

/** Starts a shell for the enclosing suite, in a folder with the programs, and enters `setUp`. */
export function terminalWith(shell, setUp) {
  const folder = projectWith(FILES);
  symlinkSync('box', join(folder, 'bin/knock'));
  symlinkSync('my-tool', join(folder, 'bin/linked'));
  const env = {
    PATH: `${folder}/bin:${process.env.PATH}`,
    HOME: folder,
    SIZE: '41',
    UNIQUE_NAME: 'expanded',
  };
  const { tmux, screen, type } = tmuxIn(folder, env);
  const until = (condition) => vi.waitFor(condition, { timeout: 20_000, interval: 20 });
  const ran = join(folder, 'ran');

  /** Types a line, Tabs included, and gives what the program then got. */
  async function enter(keys) {
    rmSync(ran, { force: true });
    type(`${keys}\r`);
    const text = () => readFileSync(ran, 'utf8').replaceAll(folder, '<home>');
    return until(() => JSON.parse(text())).catch(() => expect.fail(screen()));
  }

  /** Has the shell list the candidates after a line, and gives the screen once it matches. */
  async function list(line, pattern) {
    await enter('clear; foreign');
    type(line + (shell === 'bash' ? '\t\t' : '\t'));
    try {
      return await until(() => (expect(screen()).toMatch(pattern), screen()));
    } finally {
      await enter('\x05\x15foreign');
    }
  }

  beforeAll(async () => {
    tmux('new-session', '-d', '-x', '150', '-y', '40', START[shell]);
    await until(() => expect(screen().trim()).not.toBe(''));
    await enter(`${setUp}; foreign`);
  }, 60_000);
  afterAll(() => void tmux('kill-server'));

  return { enter, list, has: (name) => existsSync(join(folder, name)) };
}
