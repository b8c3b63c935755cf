// Whose word is it? After a commander's name, a word may be the value of one of its flags, the name
// of a subcommand, an operand of its own `run`, or the first word of its default command.
import { loadCommand } from '../define/entry.js';
import { STATE, isCommander, nearest } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import { unknownFlagCount } from '../shared/operands.js';
import { hasGreedyFlag } from '../shared/parameters.js';
import { hasOddDash, isFlagWord } from '../shared/spelling.js';
import { isBuiltinFlag } from './accepted.js';
import { defaultsOf } from './descend.js';
import type { Accepted } from './flag-word.js';
import type { Guesser } from './guess.js';
import type { ParseOptions } from './parser.js';
import { readFlags, readToOperand } from './read.js';
import type { RouteState } from './route.js';
import type { Trail } from './trail.js';
import { mayBeTypo } from './typo.js';

/** A plain word that nobody can type. */
const FILLER = '\0';

/** A commander's own flags, read, and who gets the words that are left. */
export interface Ownership {
  readonly own: RouteState;
  /** With `default`, the trail of `own` already ends in that command. */
  readonly owner: 'subcommand' | 'commander' | 'default';
}

export async function findOwner(from: RouteState): Promise<Ownership> {
  const { commander, last } = from.trail;
  const { options, registry } = commander[STATE];
  if (commander.run && !registry.commands.size && options.onCommandNotFound === undefined) {
    return { own: from, owner: 'commander' };
  }
  const isCommand = hasGreedyFlag(last) ? await endOfLists(from) : undefined;
  if (options.defaultCommand !== undefined) {
    const own = await handToDefault(from, last.accepted, isCommand);
    if (own) return { own, owner: 'default' };
  }
  if (!commander.args) {
    return { own: readFlags(from, { stopAtOperand: true, isCommand }), owner: 'subcommand' };
  }
  const own = readToOperand(from, isCommand);
  return { own, owner: own.dashesAt !== 0 && namesCommand(own) ? 'subcommand' : 'commander' };
}

type IsCommand = ParseOptions['isCommand'];

function namesCommand({ trail, operands: [first] }: RouteState): boolean {
  return first !== undefined && trail.commander.findCommand(first) !== undefined;
}

/**
 * A commander's greedy flag takes words up to a command's name. It takes only its minimum, and this
 * gives `undefined`, where the next word may be a wrapped program or must be a misspelt command.
 */
async function endOfLists(from: RouteState): Promise<IsCommand> {
  const { commander } = from.trail;
  if (commander.flagsFirst) return undefined;
  const isCommand = (word: string) => commander.findCommand(word) !== undefined;
  const read = readToOperand(from, isCommand);
  if (commander.run || read.operands.length === readToOperand(from).operands.length)
    return isCommand;
  const defaults = await defaultsOf(from.trail);
  const byDefault = defaults.at(-1)?.last.command;
  if (!byDefault) return namesCommand(read) ? isCommand : undefined;
  if (byDefault.flagsFirst || byDefault.raw) return undefined;
  // The commands of a default commander may follow too.
  return (word) => isCommand(word) || defaults.some((each) => each.commander.findCommand(word));
}

/** Reads a commander's `flags`, and steps down to its default command if the rest is for that. */
async function handToDefault(
  from: RouteState,
  flags: Accepted,
  isCommand: IsCommand,
): Promise<RouteState | undefined> {
  const { trail } = from;
  const { own, endsAtFlag } = readOwnFlags(from, flags, flags, isCommand);
  const [first] = own.operands;
  if (!endsAtFlag && namesCommand(own)) return undefined;

  const asked = own.pairs.filter(({ flag }) => isBuiltinFlag(flag));
  if (asked.length) {
    if (first === undefined && asked.every(({ text }) => text === undefined)) return undefined;
    // In `tool -h example.com`, the flag is the default command's if that declares it.
    const below = (await defaultsOf(trail).catch(() => [])).at(-1)?.last.accepted;
    const kept = [...flags].filter(
      ([name, flag]) => !isBuiltinFlag(flag) || isBuiltinFlag(below?.get(name) ?? flag),
    );
    return kept.length < flags.size ? handToDefault(from, new Map(kept), isCommand) : undefined;
  }

  const { options } = trail.commander[STATE];
  if (first !== undefined && !endsAtFlag && !hasOddDash(first)) {
    const { args, raw } = await loadCommand(trail.commander.findCommand(options.defaultCommand!)!);
    if (!raw && !Object.keys(args ?? {}).length) return undefined;
    if (options.onCommandNotFound !== undefined) {
      const problem = 'onCommandNotFound cannot run, since the default command takes operands';
      throw new DefinitionError(trail.shown.join(' '), problem);
    }
  }

  // Only now are its flags known, and a word such as -open may turn out to be one of them.
  const defaults = await defaultsOf(trail);
  const known = new Map([...defaults.flatMap(({ last }) => [...last.accepted]), ...flags]);
  const handed = readOwnFlags(from, flags, known, isCommand).own;
  return { ...handed, trail: defaults[0]!, words: handed.operands };
}

/** Reads up to the first operand, or the first flag that is not among the commander's `flags`. */
function readOwnFlags(given: RouteState, flags: Accepted, known: Accepted, isCommand: IsCommand) {
  const { trail, operands: words } = given;
  const from = { ...given, trail: { ...trail, last: { ...trail.last, accepted: known } } };
  const ownFlags = new Set(flags.values());
  const areOwn = (some: readonly string[]) => {
    const { refusal, pairs } = trail.parser.parse(some, known, { stopAtOperand: true, isCommand });
    return !refusal && pairs.every(({ flag }) => ownFlags.has(flag));
  };
  // With values to spare, a flag that lacks its own still counts as the commander's.
  const longest = [...ownFlags].reduce((most, { takes }) => Math.max(most, takes.min), 1);
  const spare = Array<string>(longest).fill(FILLER);
  if (from.dashesAt !== undefined || areOwn(words.concat(spare))) {
    return { own: readToOperand(from, isCommand), endsAtFlag: false };
  }

  // A parser does not say where a word stands, so bisect for the longest start that is its own.
  let [count, tooMany] = [0, words.length];
  while (tooMany - count > 1) {
    const middle = (count + tooMany) >> 1;
    if (areOwn(words.slice(0, middle).concat(spare))) count = middle;
    else tooMany = middle;
  }
  const own = readToOperand({ ...from, operands: words.slice(0, count) }, isCommand);
  return { own: { ...own, operands: words.slice(count) }, endsAtFlag: true };
}

/**
 * Where an operand stands in the place of a command's name, notes if it is that name behind other
 * flags, or a typo of it. The words of the last step are still unread.
 */
export async function checkFirstOperand(from: RouteState, guesser: Guesser): Promise<RouteState> {
  const { trail, words } = from;
  const { command } = trail.last;
  const places = placesOfName(trail).filter(
    ({ commander }) => commander[STATE].registry.commands.size,
  );
  if (!places.length) return from;
  const placeOf = (word: string) => places.findLast(({ commander }) => commander.findCommand(word));
  const isCommand = (word: string) => placeOf(word) !== undefined;
  const read = readToOperand(from, command.flagsFirst ? undefined : isCommand);
  const skipped = wordsBeforeName(read, isCommand);
  const word = read.operands[skipped];
  if (read.mistake || !word || isFlagWord(word) || read.dashesAt !== undefined) return from;

  const at = words.length - read.operands.length + skipped;
  const refuse = (commander: Trail, names: string[]): RouteState => {
    const mistake = { kind: 'commandAsOperand', trail, words, at, commander, names } as const;
    return { ...from, unknown: word, mistake };
  };
  const place = placeOf(word);
  if (place) return place.strict && (place !== trail || skipped) ? refuse(place, [word]) : from;

  for (const place of places) {
    const policy = nearest(place.commanders, 'nearMiss') ?? (place.strict ? 'warn' : 'ignore');
    const all = policy === 'ignore' ? [] : [...place.commander[STATE].registry.commands.keys()];
    if (!all.some((name) => mayBeTypo(word, name))) continue;
    const names = (await guesser()).nearMisses(place, word);
    if (!names.length) continue;
    if (policy === 'refuse') return refuse(place, names);
    return { ...from, warnings: [...from.warnings, { kind: 'nearMiss', word, names }] };
  }
  return from;
}

/** How many operands are unknown flags that come first. In `--dir x init`, `x` may belong to them. */
function wordsBeforeName(read: RouteState, isCommand: (word: string) => boolean): number {
  const { last } = read.trail;
  const count = unknownFlagCount(last, read);
  if (!count || last.command.flagsFirst) return count;
  const [flag = '', value = '', next = ''] = read.operands.slice(count - 1);
  return !flag.includes('=') && !isCommand(value) && isCommand(next) ? count + 1 : count;
}

/** The commanders whose subcommand the user may mean: the last step, and those that default to it. */
export function placesOfName(trail: Trail): Trail[] {
  const { command, isDefault } = trail.last;
  return [
    ...(isCommander(command) ? [trail] : []),
    ...(isDefault ? placesOfName(trail.parent!) : []),
  ];
}
