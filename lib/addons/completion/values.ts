import { Commander, type CompletionContext, type NamedArg, type NamedFlag } from 'subcommands';
import { shareOperands } from '../../shared/parameters.js';
import type { Line } from './line.js';
import { type Offer, type Typed, candidate, fits } from './offer.js';

type Parameter = NamedFlag | NamedArg;

/** Completes the value of a flag or argument. Of a list, that is the last item. */
export async function valuesOf(parameter: Parameter, line: Line, typed: Typed): Promise<Offer> {
  const earlier = parameter.separator ? typed.text.split(parameter.separator) : [typed.text];
  const text = earlier.pop()!;
  const prefix = typed.text.slice(0, typed.text.length - text.length);

  const given = await parameter.complete?.(text, await contextOf(line));
  const found = given ?? choicesOf(parameter);
  if (!found)
    return {
      prefix,
      candidates: [],
      files: parameter.secret ? undefined : parameter.type.fileNames,
    };
  const candidates = Array.from(found, (each) =>
    typeof each === 'string' ? candidate(each) : candidate(each.value, each.description),
  ).filter(({ value }) => fits(value, { ...typed, text }) && !earlier.includes(value));
  return { prefix, candidates, isOrdered: true };
}

function choicesOf({ secret, kind, type }: Parameter): readonly string[] | undefined {
  if (secret) return undefined;
  return kind === 'boolean' ? ['true', 'false'] : type.choices;
}

async function contextOf({ steps, pairs, operands, env, peek }: Line): Promise<CompletionContext> {
  return {
    commander: steps.findLast(({ command }) => command instanceof Commander)!.command as Commander,
    flags: Object.fromEntries(pairs.map(({ flag, text }) => [flag.key, text])),
    values: await peek(),
    operands,
    env,
  };
}

/** The arguments that a word at the cursor may go to. Which one depends on how many will follow. */
export function argsAt({ step: { args }, operands, dashesAt }: Line): NamedArg[] {
  if (!args.at(-1)?.afterDashes) return takersOf(operands.length, args);
  if (dashesAt === undefined) return takersOf(operands.length, args.slice(0, -1));
  return takersOf(operands.length - dashesAt, args.slice(-1));
}

function takersOf(position: number, args: readonly NamedArg[]): NamedArg[] {
  const leastOf = (some: readonly NamedArg[]) => some.reduce((sum, arg) => sum + arg.count.min, 0);
  const fewest = Math.max(position + 1, leastOf(args.filter((arg) => !arg.optional)));
  const takers = new Set<NamedArg | undefined>();
  for (let total = fewest; total <= fewest + leastOf(args); total++) {
    takers.add(shareOperands(args, total)[position]);
  }
  return args.filter((arg) => takers.has(arg));
}
