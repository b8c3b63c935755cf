import type { Context } from '../contracts/context.js';
import { STATE, isCommander } from '../define/state.js';
import { type Mistake, MistakeError, type Thrown } from '../model/mistake.js';
import { HELP, VERSION } from './accepted.js';
import type { RouteState } from './state.js';

/** What to do for a command line: fail, answer or run. A help topic has none of these. */
export interface Request {
  readonly thrown?: Thrown;
  readonly asks?: 'help' | 'version';
  /** With `help`: the line has `--advanced`, and that is no flag of its own. */
  readonly advanced?: boolean;
  /** With `help`: the word that names no command, so that the help is that of its commander. */
  readonly unknownCommand?: Mistake | undefined;
  readonly action?: (ctx: Context) => unknown;
  /** It ends at a commander that has nothing to run. */
  readonly lacksCommand?: boolean;
}

/** Help outranks a mistake, which outranks everything else. */
export function requestOf(state: RouteState): Request {
  const { trail, pairs, unknown, mistake, thrown } = state;
  if (thrown) return { thrown };
  if (pairs.some(({ flag }) => flag === HELP)) return helpRequest(state);
  if (mistake) return refused(mistake);
  if (pairs.some(({ flag }) => flag === VERSION)) return versionRequest(state);
  const { command } = trail.last;
  if (unknown !== undefined) {
    return { action: (ctx) => trail.commander[STATE].options.onCommandNotFound?.(ctx, unknown) };
  }
  return { action: command.run?.bind(command), lacksCommand: !command.run && isCommander(command) };
}

function helpRequest({ pairs, operands, mistake }: RouteState): Request {
  // Where it is no flag, `--advanced` was refused, or passed on as an operand.
  const words = mistake?.kind === 'refusedWord' ? mistake.words : operands;
  const isOwnFlag = pairs.some(({ flag }) => flag.name === 'advanced');
  const unknownCommand = mistake?.kind === 'unknownCommand' ? mistake : undefined;
  return { asks: 'help', advanced: words.includes('--advanced') && !isOwnFlag, unknownCommand };
}

function versionRequest({ trail, pairs, operands }: RouteState): Request {
  const isAlone = !operands.length && !pairs.some(({ flag, text }) => flag === VERSION && text);
  return isAlone || !trail.strict ? { asks: 'version' } : refused({ kind: 'versionWithOperands' });
}

function refused(mistake: Mistake): Request {
  return { thrown: { error: new MistakeError(mistake) } };
}
