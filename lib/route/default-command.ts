// Decides whether a commander's words are for its default command, and where its own flags end.
import { DefinitionError } from '../contracts/errors.js';
import type { FlagParser } from '../contracts/parser.js';
import { loadCommand } from '../define/entry.js';
import { STATE } from '../define/state.js';
import type { Accepted, Trail } from '../model/trail.js';
import { bisect } from '../shared/lists.js';
import { isBuiltinFlag } from './accepted.js';
import { defaultTrails } from './descend.js';
import { hasOddDash } from './flag-word.js';
import { firstForeignWord, mriParser } from './mri-parser.js';
import { type EndsList, namesCommand, readToOperand } from './read.js';
import type { RouteState } from './state.js';

/**
 * Reads a commander's `flags`, and steps down to its default command with the other words. It gives
 * `undefined` when the line stays with the commander.
 */
export async function handToDefault(
  from: RouteState,
  flags: Accepted,
  endsList: EndsList,
): Promise<RouteState | undefined> {
  const { trail } = from;
  const { own, endsAtFlag } = readOwnFlags(from, flags, flags, endsList);
  const [first] = own.operands;
  const namesSubcommand = !endsAtFlag && namesCommand(own);
  if (namesSubcommand) return undefined;

  const asked = own.pairs.filter(({ flag }) => isBuiltinFlag(flag));
  if (asked.length) {
    const isBareQuestion = first === undefined && asked.every(({ text }) => text === undefined);
    const kept = isBareQuestion ? flags : await withoutTakenBuiltins(flags, trail);
    const asksCommander = kept.size === flags.size;
    return asksCommander ? undefined : handToDefault(from, kept, endsList);
  }

  const isPlainWord = first !== undefined && !endsAtFlag && !hasOddDash(first);
  const mustBeMisspeltName = isPlainWord && !(await defaultTakesOperands(trail));
  if (mustBeMisspeltName) return undefined;

  // Only now are its flags known, and a word such as -open may turn out to be one of them.
  const defaults = await defaultTrails(trail);
  const known = new Map([...defaults.flatMap(({ last }) => [...last.accepted]), ...flags]);
  const handed = readOwnFlags(from, flags, known, endsList).own;
  return { ...handed, trail: defaults[0]!, words: handed.operands };
}

/** In `tool -h example.com`, the flag is not help if the default command has an `-h` of its own. */
async function withoutTakenBuiltins(flags: Accepted, trail: Trail): Promise<Accepted> {
  const below = (await defaultTrails(trail).catch(() => [])).at(-1)?.last.accepted;
  return new Map(
    [...flags].filter(
      ([name, flag]) => !isBuiltinFlag(flag) || isBuiltinFlag(below?.get(name) ?? flag),
    ),
  );
}

async function defaultTakesOperands({ commander, shown }: Trail): Promise<boolean> {
  const { options } = commander[STATE];
  const { args, raw } = await loadCommand(commander.findCommand(options.defaultCommand!)!);
  if (!raw && !Object.keys(args ?? {}).length) return false;
  if (options.onCommandNotFound === undefined) return true;
  const problem = 'onCommandNotFound cannot run, since the default command takes operands';
  throw new DefinitionError(shown.join(' '), problem);
}

/**
 * Reads up to the first operand, or the first flag that is not among the commander's `flags`. The
 * parser is told of all the `known` flags, so that it sorts each word as the default command will.
 */
function readOwnFlags(given: RouteState, flags: Accepted, known: Accepted, endsList: EndsList) {
  const { trail, operands: words } = given;
  const from = { ...given, trail: { ...trail, last: { ...trail.last, accepted: known } } };
  const ownFlags = new Set(flags.values());
  const options = { stopAtOperand: true, isCommand: endsList };
  const find = trail.parser === mriParser ? firstForeignWord : byTrial(trail.parser);
  const count = from.dashesAt === undefined ? find(words, known, ownFlags, options) : undefined;
  if (count === undefined) return { own: readToOperand(from, endsList), endsAtFlag: false };
  const own = readToOperand({ ...from, operands: words.slice(0, count) }, endsList);
  return { own: { ...own, operands: words.slice(count) }, endsAtFlag: true };
}

/** A plain word that nobody can type. */
const FILLER = '\0';

/**
 * Any other parser does not say where a word stands. But it reads from the left, so once a start of
 * the line holds a foreign flag, every longer start does too.
 */
function byTrial(parser: FlagParser): typeof firstForeignWord {
  return (words, flags, own, options) => {
    // With values to spare, a flag that lacks its own still counts as the commander's.
    const longest = [...own].reduce((most, { takes }) => Math.max(most, takes.min), 1);
    const spare = Array<string>(longest).fill(FILLER);
    const areOwn = (count: number) => {
      const read = parser.parse(words.slice(0, count).concat(spare), flags, options);
      return !read.refusal && read.pairs.every(({ flag }) => own.has(flag));
    };
    return areOwn(words.length) ? undefined : bisect(words.length, areOwn);
  };
}
