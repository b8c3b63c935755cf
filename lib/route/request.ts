import { type NamedFlag, nameFlag } from '../define/declare.js';
import { flag } from '../define/flag.js';
import { STATE, isCommander } from '../define/state.js';
import { type Mistake, MistakeError, type Thrown } from '../mistake.js';
import type { Context } from '../run/context.js';
import type { RouteState } from './route.js';

// Counts, because a count needs no value and has no --no- form.
export const HELP = nameFlag('help', flag.count({ alias: 'h', description: 'show help' }));
export const VERSION = nameFlag('version', flag.count({ description: 'show the version' }));

export const isBuiltinFlag = (flag: NamedFlag) => flag === HELP || flag === VERSION;

/** What a command line comes to. It has one of the fields, or none when it names a help topic. */
export interface Request {
  readonly thrown?: Thrown;
  readonly asks?: 'help' | 'version';
  readonly action?: (ctx: Context) => unknown;
  /** It ends at a commander that has nothing to run. */
  readonly lacksCommand?: boolean;
}

/** Help outranks a mistake, which outranks everything else. */
export function requestOf(state: RouteState): Request {
  const { trail, pairs, operands, unknown, mistake, thrown } = state;
  if (thrown) return { thrown };
  const given = pairs.map((pair) => pair.flag);
  if (given.includes(HELP)) return { asks: 'help' };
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
