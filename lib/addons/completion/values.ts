import { Commander, type CompletionContext, type NamedArg, type NamedFlag } from 'subcommands';
import type { Line } from './line.js';
import { type Offer, type Typed, candidate, fits } from './offer.js';

type Holder = NamedFlag | NamedArg;

/** Completes the value of a flag or argument. Of a list, that is the last item. */
export async function valuesOf(holder: Holder, line: Line, typed: Typed): Promise<Offer> {
  const earlier = holder.separator ? typed.text.split(holder.separator) : [typed.text];
  const text = earlier.pop()!;
  const prefix = typed.text.slice(0, typed.text.length - text.length);

  const given = await holder.complete?.(text, await contextOf(line));
  const found = given ?? choicesOf(holder);
  if (!found)
    return { prefix, candidates: [], files: holder.secret ? undefined : holder.type.fileNames };
  const candidates = Array.from(found, (each) =>
    typeof each === 'string' ? candidate(each) : candidate(each.value, each.description),
  ).filter(({ value }) => fits(value, { ...typed, text }) && !earlier.includes(value));
  return { prefix, candidates, isOrdered: true };
}

function choicesOf({ secret, kind, type }: Holder): readonly string[] | undefined {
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
