import { STATE, isCommander } from '../define/state.js';
import { type Facts, type Failure, Mistake } from '../mistake.js';
import type { Context } from '../run/context.js';
import type { Routed } from './route.js';
import { HELP, VERSION } from './asking.js';

/** What a command line comes to. It has one of the fields, or none when it names a help topic. */
export interface Request {
  readonly failure?: Failure;
  readonly asks?: 'help' | 'version';
  readonly action?: (ctx: Context) => unknown;
  /** It ends at a commander that has nothing to run. */
  readonly lacksCommand?: boolean;
}

/** Help outranks a mistake, which outranks everything else. */
export function requestOf(routed: Routed): Request {
  const { trail, pairs, operands, unknown, mistake, failure } = routed;
  if (failure) return { failure };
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

function refused(facts: Facts): Request {
  return { failure: { error: new Mistake(facts) } };
}
