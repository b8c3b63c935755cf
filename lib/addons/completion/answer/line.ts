import {
  Commander,
  type NamedFlag,
  type Preview,
  type Route,
  type Step,
  type View,
} from 'subcommands';
import { commandNames } from '../../../model/listing.js';
import { takesUnknownFlags, unknownFlagCount } from '../../../model/operands.js';
import { hasGreedyFlag } from '../../../model/parameters.js';
import { ENGLISH, spokenBy } from '../../../model/speaker.js';
import type { Program } from './program.js';

/** The words before the cursor, and where they lead. The operands and pairs are theirs alone. */
export interface Line extends Route, Pick<Program, 'env' | 'speaker'> {
  /** The last of the steps. */
  readonly step: Step;
  /** Whether a word at the cursor would be read as a flag. */
  readonly takesFlags: boolean;
  /** The flag that takes any word at the cursor as its value. */
  readonly waiting: NamedFlag | undefined;
  /** Whether `strict` would refuse `--version` here, because the line has an operand. */
  readonly refusesVersion: boolean;
  /** Where the line would lead with more words. */
  readonly routeWith: (...words: string[]) => Promise<Route>;
  /** What help knows of the last step. */
  readonly view: () => Promise<View>;
  /** The flags' values, and a `get` for keys. It reads variables and sources. */
  readonly preview: () => Promise<Preview>;
}

/**
 * An unknown flag that nobody can type. Routed in place of the word at the cursor, it comes out as
 * a flag's value, as an operand or not at all, and so shows what any parser expects there.
 */
const PROBE = '--\0';

/** A plain word that nobody can type, too long to pass for a command's typo. */
export const FILLER = '\0'.repeat(16);

export async function readLine(
  { root, startedAs, env, speaker, preview }: Program,
  words: readonly string[],
): Promise<Line> {
  const routeWith = (...more: string[]) => root.route([...words, ...more], { startedAs });
  const route = await routeToCursor(routeWith);
  const { steps, pairs, operands: all, dashesAt, unknown } = route;
  const operands = all.filter((operand) => operand !== PROBE);
  const names = steps.slice(1).map(({ name }) => name);
  const view = () => root.view(names, { advanced: true, ...spokenBy(ENGLISH) });
  let previewed: Promise<Preview> | undefined;
  return {
    steps,
    step: steps.at(-1)!,
    pairs: pairs.filter(({ text }) => text !== PROBE),
    operands,
    dashesAt,
    unknown: unknown === PROBE ? undefined : unknown,
    env,
    speaker,
    takesFlags: !all.includes(PROBE) || passesOnFlags(route),
    waiting: pairs.find(({ text }) => text === PROBE)?.flag,
    refusesVersion:
      operands.length > 0 && steps.at(-1)!.accepted.has('version') && (await view()).strict,
    routeWith,
    view,
    preview: () => (previewed ??= preview(words)),
  };
}

/** Whether the probe became an operand only as an unknown flag, so that a declared one would be read. */
function passesOnFlags(route: Route): boolean {
  const step = route.steps.at(-1)!;
  if (!takesUnknownFlags(step)) return false;
  const flagsEnd = step.command.flagsFirst ? unknownFlagCount(step, route) : route.dashesAt;
  return route.operands.length <= (flagsEnd ?? Infinity);
}

/** A name that would end the list of a commander's greedy flag, if the route ends in such a place. */
function closingName({ command }: Step): string[] {
  const needsName = command instanceof Commander && !command.run;
  return needsName ? commandNames(command as Commander).slice(0, 1) : [];
}

async function routeToCursor(routeWith: Line['routeWith']): Promise<Route> {
  const route = await routeWith(PROBE);
  const last = route.steps.at(-1)!;
  if (route.unknown === undefined || !hasGreedyFlag(last)) return route;
  // In `tool --ext js ts`, the second word is a value as soon as a command's name follows.
  const { steps, pairs, unknown } = await routeWith(PROBE, ...closingName(last));
  const isValue = unknown === undefined && steps.length > route.steps.length;
  return isValue
    ? { ...route, steps: steps.slice(0, route.steps.length), pairs, operands: [], unknown }
    : route;
}

/** The greedy flag that would take a plain word at the cursor. It stops at a probe with a dash. */
export async function greedyFlagAt({ steps, step, routeWith }: Line) {
  const greedy = steps.flatMap(({ flags }) => flags.filter((flag) => flag.greedy));
  if (!greedy.length) return undefined;
  const probe = `${FILLER}?`;
  // A use with too few values gives no pairs.
  const more = Array<string>(Math.max(...greedy.map(({ takes }) => takes.min))).fill(FILLER);
  const usesOf = async (...words: string[]) => (await routeWith(probe, ...words)).pairs;
  const pairs = [...(await usesOf(...more)), ...(await usesOf(...closingName(step)))];
  return pairs.find(({ text }) => text === probe)?.flag;
}

/** Whether the name of a subcommand of `naming` would be read as that at the cursor. */
export async function endsList(name: string, naming: Step, { steps, routeWith }: Line) {
  const next = (await routeWith(name)).steps[steps.indexOf(naming) + 1];
  return next !== undefined && !next.isDefault;
}

/** The step of the commander whose subcommand could be named at the cursor. */
export function namingStep({ steps, pairs, operands, dashesAt }: Line): Step | undefined {
  if (operands.length) return undefined;
  const lastNamed = steps.findLastIndex(({ isDefault }) => !isDefault);
  // A default command has the line once one of its own flags is on it.
  const lastUsed = pairs.reduce(
    (deepest, { flag }) =>
      Math.max(
        deepest,
        steps.findIndex(({ flags }) => flags.includes(flag)),
      ),
    lastNamed,
  );
  const step = steps[lastUsed]!;
  const isPastNames =
    (step.command.args && dashesAt !== undefined) || pairs.some(({ flag }) => flag.local);
  return step.command instanceof Commander && !isPastNames ? step : undefined;
}
