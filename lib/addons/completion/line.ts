import {
  Commander,
  type Context,
  type NamedFlag,
  type Route,
  type Step,
  type View,
} from 'subcommands';

/** The words before the cursor, and where they lead. The operands and pairs are theirs alone. */
export interface Line extends Route, Pick<Context, 'env'> {
  /** The last of the steps. */
  readonly step: Step;
  /** Whether a word at the cursor would be read as a flag. */
  readonly takesFlags: boolean;
  /** The flag that takes any word at the cursor as its value. */
  readonly waiting: NamedFlag | undefined;
  /** Where the line would lead with more words. */
  readonly routeWith: (...words: string[]) => Promise<Route>;
  /** What help knows of the last step. */
  readonly view: () => Promise<View>;
  /** The flags' values. It reads variables and sources. */
  readonly peek: () => Promise<Record<string, unknown>>;
}

/** What a line is read by. */
export type Program = Pick<Context, 'root' | 'startedAs' | 'env'>;

/**
 * An unknown flag that nobody can type. Routed in place of the word at the cursor, it comes out as
 * a flag's value, as an operand or not at all, and so shows what any parser expects there.
 */
const PROBE = '--\0';

/** A plain word that nobody can type, too long to pass for a command's typo. */
export const FILLER = '\0'.repeat(16);

export async function readLine(
  { root, startedAs, env }: Program,
  words: readonly string[],
): Promise<Line> {
  const routeWith = (...more: string[]) => root.route([...words, ...more], { startedAs });
  const { steps, pairs, operands, dashesAt, unknown } = await routeWith(PROBE);
  let values: Promise<Record<string, unknown>> | undefined;
  return {
    steps,
    step: steps.at(-1)!,
    pairs: pairs.filter(({ text }) => text !== PROBE),
    operands: operands.filter((operand) => operand !== PROBE),
    dashesAt,
    unknown: unknown === PROBE ? undefined : unknown,
    env,
    takesFlags: !operands.includes(PROBE),
    waiting: pairs.find(({ text }) => text === PROBE)?.flag,
    routeWith,
    view: () =>
      root.view(
        steps.slice(1).map(({ name }) => name),
        { advanced: true },
      ),
    peek: () => (values ??= root.peek(words, { env, startedAs })),
  };
}

/** The greedy flag that would take a plain word at the cursor. It stops at a probe with a dash. */
export async function greedyFlagAt({ steps, routeWith }: Line) {
  const greedy = steps.flatMap(({ flags }) => flags.filter((flag) => flag.greedy));
  if (!greedy.length) return undefined;
  const probe = `${FILLER}?`;
  // A use with too few values gives no pairs.
  const more = Array<string>(Math.max(...greedy.map(({ takes }) => takes.min))).fill(FILLER);
  const { pairs } = await routeWith(probe, ...more);
  return pairs.find(({ text }) => text === probe)?.flag;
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
  const isPastNames = step.command.args && dashesAt !== undefined;
  return step.command instanceof Commander && !isPastNames ? step : undefined;
}
