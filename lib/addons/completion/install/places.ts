// Where each shell looks for a script, and the line that makes it load one.
import type { Env } from 'subcommands';
import { readEnv } from '../../../model/variables.js';
import { configHome, dataHome, expandHome } from '../../files.js';
import { nodeModule, platform } from '../../process.js';
import { posixQuote } from '../script/parts.js';
import { powershellQuote } from '../script/powershell.js';
import { exists } from '../script/target.js';
import type { ShellName } from '../shells.js';

interface Place {
  /** The files for a script of these names. A shell that loads one at the first Tab needs one for each. */
  readonly files: (names: readonly string[], env: Env) => string[];
  /** The line stays harmless once the script has been removed. */
  readonly startUp?: { file(env: Env): string; line(path: string): string };
}

const join = (...parts: string[]) => nodeModule('node:path').join(...parts);

const source = (path: string) => `[[ ! -r ${posixQuote(path)} ]] || source ${posixQuote(path)}`;

/** Since bash-completion 2.12, the variable may list several folders. */
function bashFolder(env: Env): string {
  const { delimiter } = nodeModule('node:path');
  const own = readEnv(env, 'BASH_COMPLETION_USER_DIR')?.split(delimiter).find(Boolean);
  return join(own ?? join(dataHome(env), 'bash-completion'), 'completions');
}

/** On macOS a terminal starts a login shell, which reads only the first of these that exists. */
function bashStartUp(env: Env): string {
  if (platform() !== 'darwin') return '~/.bashrc';
  const files = ['~/.bash_profile', '~/.bash_login', '~/.profile'];
  return files.find((file) => exists(expandHome(file, env))) ?? files[0]!;
}

function zshStartUp(env: Env): string {
  const folder = readEnv(env, 'ZDOTDIR');
  return folder ? join(folder, '.zshrc') : '~/.zshrc';
}

/** Whether a new shell will find one of these programs. npm's own folders are gone from `PATH` by then. */
export function isOnPath(names: readonly string[], env: Env): boolean {
  const path = nodeModule('node:path');
  const folders = (readEnv(env, 'PATH') ?? readEnv(env, 'Path'))?.split(path.delimiter);
  if (!folders) return true;
  const endings = platform() === 'win32' ? ['', '.cmd', '.bat', '.exe', '.ps1'] : [''];
  const files = names.flatMap((name) => endings.map((ending) => name + ending));
  return folders
    .filter((folder) => path.isAbsolute(folder) && !/node_modules[\\/]\.bin[\\/]?$/.test(folder))
    .some((folder) => files.some((file) => exists(join(folder, file))));
}

export const PLACES: Record<ShellName, Place> = {
  bash: {
    files: (names, env) => names.map((name) => join(bashFolder(env), name)),
    // Without bash-completion nothing looks there, and its 2.11 fails on a path with spaces.
    startUp: { file: bashStartUp, line: source },
  },
  zsh: {
    files: ([name], env) => [join(dataHome(env), 'zsh/site-functions', `_${name}`)],
    // Unlike an entry in `$fpath`, this works after `compinit`, and whatever that has cached.
    startUp: { file: zshStartUp, line: source },
  },
  fish: {
    files: (names, env) =>
      names.map((name) => join(configHome(env), 'fish/completions', `${name}.fish`)),
  },
  powershell: {
    files: ([name], env) => [join(dataHome(env), 'powershell/completions', `${name}.ps1`)],
    startUp: {
      file: () => '$PROFILE',
      line: (path) =>
        `if (Test-Path -LiteralPath ${powershellQuote(path)}) { . ${powershellQuote(path)} }`,
    },
  },
};
