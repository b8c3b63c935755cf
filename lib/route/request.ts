import { STATE, isCommander } from '../define/state.js';
import { type Mistake, MistakeError, type Thrown } from '../mistake.js';
import type { Context } from '../run/context.js';
import { HELP, VERSION } from './accepted.js';
import type { RouteState } from './route.js';

/** What a command line comes to. It has one of the fields, or none when it names a help topic. */
export interface Request {
  readonly thrown?: Thrown;
  readonly asks?: 'help' | 'version';
  /** With `help`: the line has `--advanced`, and that is no flag of its own. */
  readonly advanced?: boolean;
  readonly action?: (ctx: Context) => unknown;
  /** It ends at a commander that has nothing to run. */
  readonly lacksCommand?: boolean;
}

/** Help outranks a mistake, which outranks everything else. */
export function requestOf(state: RouteState): Request {
  const { trail, pairs, operands, unknown, mistake, thrown } = state;
  if (thrown) return { thrown };
  const given = pairs.map((pair) => pair.flag);
  if (given.includes(HELP)) {
    const words = mistake?.kind === 'refusedWord' ? mistake.words : operands;
    return {
      asks: 'help',
      advanced: words.includes('--advanced') && !given.some(({ name }) => name === 'advanced'),
    };
  }
  if (mistake) return refused(mistake);
  if (given.includes(VERSION)) {
    const isAlone = !operands.length && !pairs.some(({ flag, text }) => flag === VERSION && text);
    if (isAlone || !trail.strict) return { asks: 'version' };
    return refused({ kind: 'versionWithOperands' });
  }
  const { command } = trail.last;
  if (unknown !== undefined) {
    return { action: (ctx) => trail.commander[STATE].options.onCommandNotFound?.(ctx, unknown) };
  }
  return { action: command.run?.bind(command), lacksCommand: !command.run && isCommander(command) };
}

function refused(mistake: Mistake): Request {
  return { thrown: { error: new MistakeError(mistake) } };
}
