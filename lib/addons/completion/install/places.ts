// Where each shell looks for a script, and the line that makes it load one.
import { delimiter, join } from 'node:path';
import type { Env } from 'subcommands';
import { readEnv } from '../../../model/variables.js';
import { configHome, dataHome } from '../../files.js';
import { posixQuote } from '../script/parts.js';
import { powershellQuote } from '../script/powershell.js';
import type { ShellName } from '../shells.js';

interface Place {
  /** The files for a script of these names. A shell that loads one at the first Tab needs one for each. */
  readonly files: (names: readonly string[], env: Env) => string[];
  /** The line stays harmless once the script has been removed. */
  readonly startUp?: { readonly file: string; line(path: string): string };
}

const source = (path: string) => `[[ ! -r ${posixQuote(path)} ]] || source ${posixQuote(path)}`;

/** Since bash-completion 2.12, the variable may list several folders. */
function bashFolder(env: Env): string {
  const own = readEnv(env, 'BASH_COMPLETION_USER_DIR')?.split(delimiter).find(Boolean);
  return join(own ?? join(dataHome(env), 'bash-completion'), 'completions');
}

export const PLACES: Record<ShellName, Place> = {
  bash: {
    files: (names, env) => names.map((name) => join(bashFolder(env), name)),
    // Without bash-completion nothing looks there, and its 2.11 fails on a path with spaces.
    startUp: { file: '~/.bashrc', line: source },
  },
  zsh: {
    files: ([name], env) => [join(dataHome(env), 'zsh/site-functions', `_${name}`)],
    // Unlike an entry in `$fpath`, this works after `compinit`, and whatever that has cached.
    startUp: { file: '~/.zshrc', line: source },
  },
  fish: {
    files: (names, env) =>
      names.map((name) => join(configHome(env), 'fish/completions', `${name}.fish`)),
  },
  powershell: {
    files: ([name], env) => [join(dataHome(env), 'powershell/completions', `${name}.ps1`)],
    startUp: {
      file: '$PROFILE',
      line: (path) =>
        `if (Test-Path -LiteralPath ${powershellQuote(path)}) { . ${powershellQuote(path)} }`,
    },
  },
};
