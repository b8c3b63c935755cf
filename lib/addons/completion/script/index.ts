// Loaded only to print a script.
import type { Context } from 'subcommands';
import type { ShellName } from '../shells.js';
import { bashScript } from './bash.js';
import { fishScript } from './fish.js';
import { powershellScript } from './powershell.js';
import { targetOf } from './target.js';
import { zshScript } from './zsh.js';

const SCRIPTS = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
  powershell: powershellScript,
};

/** The script for a shell. It completes the `names`, or without any the program and its tools. */
export function scriptFor(
  shell: ShellName,
  names: readonly string[],
  ctx: Omit<Context, 'flags' | 'args'>,
): string {
  return SCRIPTS[shell](targetOf(ctx, names));
}
