import type { Env } from 'subcommands';
import { nodeModule } from './process.js';

/**
 * Writes the home folder in place of a lone `~` or a leading `~/`, as no shell does in `--dir=~/x`
 * or in a file. The rest stays as it was typed.
 */
export function expandHome(text: string, env: Env): string {
  if (text[0] !== '~') return text;
  const { sep } = nodeModule('node:path');
  const isSeparator = (character?: string) => character === '/' || character === sep;
  if (text !== '~' && !isSeparator(text[1])) return text;
  const home = (sep === '\\' ? env.USERPROFILE : env.HOME) || nodeModule('node:os').homedir();
  return home + text.slice(isSeparator(home.at(-1)) ? 2 : 1);
}

/** As the XDG specification has it, a variable that is empty or relative counts as unset. */
function xdgFolder(given: string | undefined, fallback: string, env: Env): string {
  const path = nodeModule('node:path');
  return given && path.isAbsolute(given) ? given : path.normalize(expandHome(fallback, env));
}

export const configHome = (env: Env) => xdgFolder(env.XDG_CONFIG_HOME, '~/.config', env);
export const dataHome = (env: Env) => xdgFolder(env.XDG_DATA_HOME, '~/.local/share', env);

/** For a `catch`: gives `undefined` when there is no such file, and throws any other error on. */
export function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}
