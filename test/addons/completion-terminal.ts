// Real keys into real shells, on a terminal that tmux provides.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { lacks, projectWith } from '../helpers.js';
import { tmuxIn } from '../terminal.js';

/** The first fish of a major version on `PATH`, or else a name that is missing. */
function fishOf(major) {
  const isIt = (file) => `${spawnSync(file, ['--version']).stdout}`.includes(`version ${major}.`);
  const files = process.env.PATH.split(delimiter).map((folder) => join(folder, 'fish'));
  return files.find(isIt) ?? `fish-${major}`;
}

const FISH_OPTIONS = '--no-config -C "set fish_autosuggestion_enabled 0"';
const SHELLS = {
  bash: ['bash', '--norc --noprofile'],
  zsh: ['zsh', '-f'],
  'fish 3': [fishOf(3), FISH_OPTIONS],
  'fish 4': [fishOf(4), FISH_OPTIONS],
  // An Enter that is typed while a program runs arrives as a line feed.
  pwsh: ['pwsh', '-NoProfile -NoExit -c "Set-PSReadLineKeyHandler Ctrl+Enter,Ctrl+j AcceptLine"'],
};

/** Whether to skip the tests that type into this shell. */
export const lacksTerminal = (shell) => lacks('tmux', SHELLS[shell][0]);

/** Keeps PowerShell from reporting its use and from looking for updates. */
const OFFLINE = { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };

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

/** A folder with the programs and these files, and the environment of a shell in it. */
export function homeWith(files = {}) {
  const folder = projectWith({ ...FILES, ...files });
  symlinkSync('box', join(folder, 'bin/knock'));
  symlinkSync('my-tool', join(folder, 'bin/linked'));
  const env = {
    PATH: `${folder}/bin:${process.env.PATH}`,
    HOME: folder,
    SIZE: '41',
    UNIQUE_NAME: 'expanded',
    ...OFFLINE,
  };
  return { folder, env };
}

/** Starts a shell for the enclosing suite, in a folder with the programs, and enters `setUp`. */
export function terminalWith(shell, setUp) {
  const { folder, env } = homeWith();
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
    type(line + (['bash', 'pwsh'].includes(shell) ? '\t\t' : '\t'));
    try {
      return await until(() => (expect(screen()).toMatch(pattern), screen()));
    } finally {
      await enter('\x05\x15foreign');
    }
  }

  beforeAll(async () => {
    tmux('new-session', '-d', '-x', '150', '-y', '40', SHELLS[shell].join(' '));
    await until(() => expect(screen().trim()).not.toBe(''));
    await enter(`${setUp}; foreign`);
  }, 60_000);
  afterAll(() => void tmux('kill-server'));

  return { enter, list, has: (name) => existsSync(join(folder, name)) };
}

/** Starts a shell as a user has it, who has added `line` to its start-up file. */
export async function newShell(shell, { folder, env }, line) {
  const { tmux, screen, type } = tmuxIn(folder, env);
  const until = (pattern) =>
    vi.waitFor(() => expect(screen()).toMatch(pattern), { timeout: 30_000, interval: 20 });
  // Without its config, fish would not look for completions in the home folder either.
  tmux(
    'new-session',
    '-d',
    '-x',
    '400',
    '-y',
    '40',
    SHELLS[shell].join(' ').replace('--no-config', ''),
  );
  await until(/\S/);
  type(`${line}\r`);
  type(`echo "STAR""TED"\r`);
  await until(/^STAR"?TED/m);
  return {
    /** Types keys and then a mark, and gives the screen once that shows. */
    async press(keys) {
      type(`${keys} MARK`);
      await until(/MARK/);
      return screen();
    },
    close: () => void tmux('kill-server'),
  };
}
