import type { Route } from '../contracts/route.js';
import type { GivenTexts } from '../model/call.js';
import type { Mistake, Place, Thrown, Warning } from '../model/mistake.js';
import type { Trail } from '../model/trail.js';

/** A route, or the start of one: the words that are still unread are among its operands. */
export interface RouteState extends Omit<Route, 'steps' | 'pairs' | 'operands'>, GivenTexts, Place {
  /** The whole line, as it was given. */
  readonly argv: readonly string[];
  /** The first mistake. Routing goes on past it, since `--help` may follow. */
  readonly mistake?: Mistake | undefined;
  /** Whether the `--` stood before a command's name, and so is none of the last step's words. */
  readonly hasEarlyDashes?: boolean;
  /** What the user is told before the command runs. */
  readonly warnings: readonly Warning[];
  /** What was thrown on the way, as by a lazy command's module. */
  readonly thrown?: Thrown;
}

export function startState(trail: Trail, words: readonly string[], argv = words): RouteState {
  return { argv, trail, words, operands: words, pairs: [], warnings: [], unknown: undefined };
}
