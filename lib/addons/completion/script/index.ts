// Loaded only to print a script.
import { type Context, UsageError } from 'subcommands';
import { scriptPhrase } from '../../../english/completion.js';
import { errorOf } from '../../../model/diagnosis.js';
import { SHELLS, type ShellName } from '../shells.js';
import { bashScript } from './bash.js';
import { fishScript } from './fish.js';
import { powershellScript } from './powershell.js';
import { targetOf } from './target.js';
import { zshScript } from './zsh.js';

export const SCRIPTS = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
  powershell: powershellScript,
};

/** The script for a shell. It completes the `names`, or without any the program and its tools. */
export function scriptFor(
  shell: ShellName | undefined,
  names: readonly string[],
  ctx: Omit<Context, 'flags' | 'args'>,
): string {
  if (!shell) {
    const words = scriptPhrase('missingShell', { shells: SHELLS });
    throw errorOf(UsageError, { code: 'missingArgument', parameters: ['<shell>'], words });
  }
  return SCRIPTS[shell](targetOf(ctx, names));
}
