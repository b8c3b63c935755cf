import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { SourceValue } from '../contracts/source.js';
import { boundsProblem } from '../define/numbers.js';
import { errorOf } from '../model/diagnosis.js';
import { MistakeError } from '../model/mistake.js';
import { type Parameter, itemsOf } from '../model/parameters.js';

/** Converts texts to a parameter's value: a list if it is `multiple`, or else the last. */
export async function convertAll(
  parameter: Parameter,
  texts: readonly string[],
  env: Env,
  from?: SourceValue,
): Promise<unknown> {
  const values = [];
  for (const text of texts.flatMap((text) => itemsOf(text, parameter))) {
    values.push(await convert(parameter, text, env, from));
  }
  return parameter.multiple ? values : values.at(-1);
}

/** If a text `from` a variable or a file is refused, it is tidied and tried again. */
async function convert(
  parameter: Parameter,
  text: string,
  env: Env,
  from?: SourceValue,
): Promise<unknown> {
  try {
    const value = await parameter.type.parse(parameter.type.applyEnv?.(text, env) ?? text);
    const problem = boundsProblem(value, parameter);
    if (problem) throw errorOf(RangeError, problem);
    return value;
  } catch (cause) {
    const tidied = from ? tidy(parameter, text) : text;
    if (tidied && tidied !== text) return convert(parameter, tidied, env, from);
    throw new MistakeError({ kind: 'invalidValue', parameter, text, from, cause });
  }
}

/** For `--set <key> <value>`, a list of three items would leave a key without its value. It gives the value. */
export function checkUses(flag: NamedFlag, value: unknown, from?: SourceValue): unknown {
  const count = flag.greedy && flag.multiple ? (value as unknown[]).length : 0;
  const fewestUses = Math.max(1, Math.ceil(count / flag.takes.max));
  if (count && count < fewestUses * flag.takes.min)
    throw new MistakeError({ kind: 'unevenList', flag, count, from });
  return value;
}

/** Drops white space, the `.0` that a spreadsheet adds to an integer, and a choice's wrong case. */
function tidy({ kind, type }: Parameter, text: string): string {
  const trimmed = text.trim();
  // 3.000 is three thousand to many people, so it stays refused.
  const isWhole = ['int', 'bigint', 'count'].includes(kind) && !/^[+-]?\d{1,3}\.000$/.test(trimmed);
  if (isWhole) return trimmed.replace(/^([+-]?\d+)\.0+$/, '$1');
  const alike = type.choices?.filter((each) => each.toLowerCase() === trimmed.toLowerCase());
  return alike?.length === 1 ? alike[0]! : trimmed;
}
