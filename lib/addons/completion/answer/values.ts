import { Commander, type NamedArg, type TabContext } from 'subcommands';
import { assignOperands, takesUnknownFlags } from '../../../model/operands.js';
import type { Parameter } from '../../../model/parameters.js';
import { excludedBy, rulesAt } from '../../../model/rules.js';
import { withSchemaFacts } from '../../../model/schemas.js';
import { spokenBy } from '../../../model/speaker.js';
import { isFlagWord } from '../../../shared/spelling.js';
import { isGiven } from './flag-use.js';
import { FILLER, type Line } from './line.js';
import { type Offer, type Typed, candidate, fits } from './offer.js';

/** Completes the value of a flag or argument. Of a list, that is the last item. */
export async function valuesOf(parameter: Parameter, line: Line, typed: Typed): Promise<Offer> {
  const earlier = parameter.separator ? typed.text.split(parameter.separator) : [typed.text];
  const last = earlier.pop()!;
  const text = parameter.trim ? last.trimStart() : last;
  const taken = parameter.trim ? earlier.map((item) => item.trim()) : earlier;
  const prefix = typed.text.slice(0, typed.text.length - text.length);

  const given = await parameter.complete?.(text, await contextOf(line));
  const found = given ?? choicesOf(withSchemaFacts(parameter));
  if (!found)
    return {
      prefix,
      candidates: [],
      files: parameter.secret ? undefined : parameter.type.fileNames,
    };
  const candidates = Array.from(found, (each) =>
    typeof each === 'string' ? candidate(each) : candidate(each.value, each.description),
  ).filter(({ value }) => fits(value, { ...typed, text }) && !taken.includes(value));
  return { prefix, candidates, isOrdered: true };
}

function choicesOf({ secret, kind, type }: Parameter): readonly string[] | undefined {
  if (secret) return undefined;
  return kind === 'boolean' ? ['true', 'false'] : type.choices;
}

async function contextOf(line: Line): Promise<TabContext> {
  const { steps, pairs, operands, env, speaker, preview } = line;
  const { values, get } = await preview();
  return {
    commander: steps.findLast(({ command }) => command instanceof Commander)!.command as Commander,
    flags: Object.fromEntries(pairs.map(({ flag, text }) => [flag.key, text])),
    values,
    get,
    operands,
    env,
    ...spokenBy(speaker),
  };
}

/** The arguments that a word at the cursor may go to. Which one depends on how many will follow. */
export function argsAt(line: Line): NamedArg[] {
  const { step, operands, dashesAt } = line;
  const fewest = (args: readonly NamedArg[]) => args.reduce((sum, arg) => sum + arg.count.min, 0);
  const required = step.args.filter((arg) => !arg.optional && !arg.afterDashes);
  const plain = operands.filter((word) => !takesUnknownFlags(step) || !isFlagWord(word));
  const least = Math.max(1, fewest(required) - plain.length);
  const takers = new Set<NamedArg | undefined>();
  for (let more = least; more <= least + fewest(step.args); more++) {
    const longer = operands.concat(Array<string>(more).fill(FILLER));
    const all = assignOperands(step, { operands: longer, dashesAt });
    const taker = all[operands.length];
    if (
      taker &&
      all.slice(0, operands.length).filter((arg) => arg === taker).length < taker.count.max
    )
      takers.add(taker);
  }
  const excluded = excludedBy(rulesAt(line.steps), (member) => isGiven(member, line));
  return step.args.filter((arg) => takers.has(arg) && !excluded.has(arg));
}
