import { Commander, type Completion, type Context, type NamedFlag, type Step } from 'subcommands';
import { CONTROL } from '../controls.js';

/** What may stand in place of the word at the cursor. */
export interface Offer {
  /** Whole words, each starting with what was typed. */
  readonly candidates: readonly { readonly value: string; readonly description: string }[];
  /** When the shell should offer file names instead: what precedes the name in the word. */
  readonly filesAfter?: string;
}

/**
 * An unknown flag that nobody can type. Routed in place of the word at the cursor, it comes out as
 * a flag's value, as an operand or not at all, and so shows what any parser expects there.
 */
const PROBE = '--\0';

const FILES = 'files';
type Found = readonly Completion[] | typeof FILES;
type Holder = NamedFlag | Step['args'][number];

/** Completes the last of the words that follow the program's name. It never fails. */
export async function complete(ctx: Context, words: readonly string[]): Promise<Offer> {
  const current = words.at(-1) ?? '';
  try {
    const [prefix, found] = await find(ctx, words.slice(0, -1), current);
    if (found === FILES) return { candidates: [], filesAfter: prefix };
    const candidates = new Map<string, string>();
    for (const each of found) {
      const { value, description = '' } = typeof each === 'string' ? { value: each } : each;
      const word = prefix + value;
      if (!word || !word.startsWith(current) || CONTROL.test(word)) continue;
      candidates.set(word, description.trim().split('\n', 1)[0]!.split(CONTROL).join(' '));
    }
    return {
      candidates: Array.from(candidates, ([value, description]) => ({ value, description })),
    };
  } catch {
    // A message would land in the middle of the prompt.
    return { candidates: [] };
  }
}

async function find(
  { root, startedAs, env }: Context,
  before: readonly string[],
  current: string,
): Promise<[prefix: string, found: Found]> {
  const { steps, pairs, operands, unknown } = await root.route([...before, PROBE], { startedAs });
  if (unknown !== undefined && unknown !== PROBE) return ['', []];
  const step = steps.at(-1)!;
  const commander = steps.findLast(({ command }) => command instanceof Commander)!
    .command as Commander;
  const context = {
    commander,
    env,
    values: {},
    operands: operands.filter((operand) => operand !== PROBE),
    flags: Object.fromEntries(
      pairs.filter(({ text }) => text !== PROBE).map(({ flag, text }) => [flag.key, text]),
    ),
  };
  const valuesOf = async (holder: Holder | undefined, word: string): Promise<Found> =>
    (await holder?.complete?.(word, context)) ?? valuesOfType(holder);

  const waiting = pairs.find(({ text }) => text === PROBE)?.flag;
  if (waiting) return ['', await valuesOf(waiting, current)];

  if (current.startsWith('-') && !operands.includes(PROBE)) {
    const [, prefix, name = '', value = ''] = /^(--?([^=]+)=)(.*)$/s.exec(current) ?? [];
    if (prefix) return [prefix, await valuesOf(step.accepted.get(name), value)];
    const understands = async (word: string) =>
      (await root.route([...before, word], { startedAs })).pairs.length > pairs.length;
    return ['', await flagsOf(step, current, understands)];
  }

  if (step.command === commander) {
    const { groups } = await commander.view([], { advanced: true });
    const commands = groups.flatMap((group) => group.commands);
    const names = commands.flatMap(({ name, aliases, synopsis }) =>
      [name, ...aliases].map((value) => ({ value, description: synopsis })),
    );
    if (names.length) return ['', names];
  }
  if (!step.command.args) return ['', step.command.run ? FILES : []];
  let position = context.operands.length;
  const arg = step.args.find(({ count }) => (position -= count.max) < 0);
  return ['', await valuesOf(arg, current)];
}

function valuesOfType(holder: Holder | undefined): Found {
  if (!holder) return [];
  if (holder.kind === 'boolean') return ['true', 'false'];
  return holder.type.choices ?? (holder.type.fileNames ? FILES : []);
}

async function flagsOf(
  { accepted }: Step,
  current: string,
  understands: (word: string) => Promise<boolean>,
): Promise<Completion[]> {
  const longDashes = /^-[^-]/.test(current) ? '-' : '--';
  const spellings = [...accepted].filter(([, flag]) => !flag.hidden);
  const offers = spellings.map(([name, { description }]) => ({
    value: (name.length === 1 ? '-' : longDashes) + name,
    description,
  }));
  // Negations would double the list, so they come when they are useful or have been begun.
  for (const [name, { kind, default: value, description }] of spellings) {
    const negation = `--no-${name}`;
    const isWanted = kind === 'boolean' && name.length > 1 && (value || current.startsWith('--no'));
    if (isWanted && !accepted.has(negation.slice(2)) && (await understands(negation))) {
      offers.push({ value: negation, description: description && `not: ${description}` });
    }
  }
  return offers;
}
