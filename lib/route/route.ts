import { DefinitionError } from '../contracts/errors.js';
import { STATE, isCommander } from '../define/state.js';
import type { TextsFor } from '../model/call.js';
import type { Mistake } from '../model/mistake.js';
import { takesUnknownFlags } from '../model/operands.js';
import type { Guesser, NoMatch, Trail } from '../model/trail.js';
import { isBuiltinFlag } from './accepted.js';
import { descend, find, follow } from './descend.js';
import { checkFirstOperand } from './near-miss.js';
import { findOwner } from './owner.js';
import { readFlags, readOperands } from './read.js';
import { reachShadowingFlags } from './shadowed.js';
import { type RouteState, startState } from './state.js';
import { attachedLetters, flagWordsOf } from './typed-words.js';

/** Takes a command line down the tree, as far as it leads. */
export async function route(
  trail: Trail,
  argv: readonly string[],
  guesser: Guesser,
): Promise<RouteState> {
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
    throw new DefinitionError(trail.last.name, 'argv must be an array of strings');
  }
  const words = trail.startedAs === undefined ? argv : [trail.startedAs].concat(argv);
  const end = await walk(startState(trail, words, argv), guesser);
  return end.trail.strict ? withStrictReadings(end, argv) : end;
}

/** What `strict` adds once the whole line has been read. */
function withStrictReadings(end: RouteState, argv: readonly string[]): RouteState {
  const { last } = end.trail;
  const own = new Set(last.flags);
  const hasUpperFlag = end.pairs.some(({ flag }) => !own.has(flag) && !isBuiltinFlag(flag));
  const state = hasUpperFlag ? reachShadowingFlags(end, flagWordsOf(argv, end)) : end;
  if (!takesUnknownFlags(last)) return state;
  const doubts = attachedLetters(flagWordsOf(argv, end), end);
  return { ...state, warnings: state.warnings.concat(doubts) };
}

async function walk(from: RouteState, guesser: Guesser): Promise<RouteState> {
  try {
    const isLeaf = !isCommander(from.trail.last.command);
    const next = isLeaf ? readOperands(from) : await passCommander(from, guesser);
    return next.trail === from.trail ? next : walk(next, guesser);
  } catch (error) {
    return { ...from, thrown: { error } };
  }
}

/** Reads a commander's own words, and takes one step down if they lead to a subcommand. */
async function passCommander(from: RouteState, guesser: Guesser): Promise<RouteState> {
  const { trail } = from;
  const { options } = trail.commander[STATE];
  const words = options.rewrite ? await options.rewrite([...from.operands]) : from.operands;
  const { own, owner } = await findOwner({ ...from, words, operands: words });
  if (owner === 'default') return checkFirstOperand(own, guesser);
  if (owner === 'commander') return readOperands(await checkFirstOperand(own, guesser));

  const word = own.operands[0];
  if (word === undefined) return own;
  const found = await find(trail, word, guesser);
  if (!found.command) return withUnknownCommand(own, word, found);
  const next = await descend(trail, word, found);
  const operands = own.operands.slice(1);
  const dashesAt = trail.strict ? undefined : own.dashesAt;
  const mistake = mistakeBefore(own, word);
  return {
    ...own,
    trail: next,
    words: operands,
    operands,
    dashesAt,
    hasEarlyDashes: dashesAt !== undefined,
    mistake,
  };
}

/** The first mistake in the words before a subcommand's name. A `local` flag is one. */
function mistakeBefore({ trail, pairs, mistake }: RouteState, word: string): Mistake | undefined {
  const flag = pairs.find((pair) => pair.flag.local)?.flag;
  return mistake ?? (flag && { kind: 'localFlag', trail, flag, word });
}

function withUnknownCommand(own: RouteState, word: string, noMatch: NoMatch): RouteState {
  const { trail, words } = own;
  if (trail.commander[STATE].options.onCommandNotFound !== undefined) {
    return { ...own, unknown: word, mistake: mistakeBefore(own, word) };
  }
  const at = words.length - own.operands.length;
  const mistake = own.mistake ?? { kind: 'unknownCommand', trail, words, at, word, noMatch };
  // The rest is read only for the sake of a --help.
  return { ...own, unknown: word, mistake, pairs: readFlags(own, { stopAtOperand: false }).pairs };
}

/** Follows the names of a tool's call. No parser, matcher or `rewrite` sees anything of it. */
export async function routeCall(
  start: Trail,
  names: readonly string[],
  guesser: Guesser,
  textsFor: TextsFor,
): Promise<RouteState> {
  const trail = await follow(start, names, guesser);
  return { ...startState(trail, []), ...textsFor(trail.last) };
}
