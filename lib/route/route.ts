import { STATE, isCommander } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import type { Mistake, Thrown } from '../mistake.js';
import { toDefault } from './default-command.js';
import { descend, find } from './descend.js';
import type { Guess, NoMatch } from './guess.js';
import type { FlagPair } from './parser.js';
import { notingDashes, readFlags, readOperands } from './read.js';
import type { Step, Trail } from './trail.js';

/** Where a command line leads, before any of it is converted or checked. */
export interface Route {
  /** The root, and each command that was named. */
  readonly steps: readonly Step[];
  /** Every use of a flag, in order. */
  readonly pairs: readonly FlagPair[];
  /** The words that are neither flags nor the names of those commands. */
  readonly operands: readonly string[];
  /** How many of the operands stood before `--`, if it was there. */
  readonly dashesAt?: number | undefined;
  /** The first operand, when it should have named a command and does not. */
  readonly unknown: string | undefined;
}

/** A route, or the start of one: the words that are still unread are among its operands. */
export interface RouteState extends Omit<Route, 'steps'> {
  readonly trail: Trail;
  /** The first one. Routing goes on past it, since `--help` may follow. */
  readonly mistake?: Mistake | undefined;
  /** What was thrown on the way, as by a lazy command's module. */
  readonly thrown?: Thrown;
}

/** Takes a command line down the tree, as far as it leads. */
export function route(trail: Trail, argv: readonly string[], guess: Guess): Promise<RouteState> {
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
    throw new DefinitionError(trail.last.name, 'argv must be an array of strings');
  }
  const operands = trail.startedAs === undefined ? argv : [trail.startedAs].concat(argv);
  return walk({ trail, pairs: [], operands, unknown: undefined }, guess);
}

async function walk(from: RouteState, guess: Guess): Promise<RouteState> {
  try {
    const isLeaf = !isCommander(from.trail.last.command);
    const next = isLeaf ? readOperands(from) : await passCommander(from, guess);
    return next.trail === from.trail ? next : walk(next, guess);
  } catch (error) {
    return { ...from, thrown: { error } };
  }
}

/** Reads a commander's own words, and takes one step down if they lead to a subcommand. */
async function passCommander(given: RouteState, guess: Guess): Promise<RouteState> {
  const { trail } = given;
  const { commander } = trail;
  const { options, registry } = commander[STATE];
  const from = options.rewrite
    ? { ...given, operands: await options.rewrite([...given.operands]) }
    : given;
  const handlesUnknown = options.onCommandNotFound !== undefined;
  if (commander.run && !registry.commands.size && !handlesUnknown) return readOperands(from);
  if (options.defaultCommand !== undefined) {
    const handed = await toDefault(from, options.defaultCommand);
    if (handed) return handed;
  }

  const own = commander.args ? notingDashes(from, readFlags(from, true)) : readFlags(from, true);
  const word = own.operands[0];
  if (word === undefined) return own;
  if (commander.args && (own.dashesAt === 0 || !commander.findCommand(word))) {
    return readOperands(own);
  }

  const found = await find(trail, word, guess);
  if (found.command) {
    const dashesAt = trail.strict ? undefined : own.dashesAt;
    const operands = own.operands.slice(1);
    return { ...own, trail: await descend(trail, word, found), operands, dashesAt };
  }
  return handlesUnknown ? { ...own, unknown: word } : withUnknownCommand(own, word, found);
}

/** Notes an unknown name, and reads on for the sake of a `--help`. */
function withUnknownCommand(own: RouteState, word: string, noMatch: NoMatch): RouteState {
  const mistake = own.mistake ?? { kind: 'unknownCommand', trail: own.trail, word, noMatch };
  return { ...own, unknown: word, mistake, pairs: readFlags(own, false).pairs };
}
