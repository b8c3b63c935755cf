import { UsageError } from '../errors.js';
import type { NamedArg, NamedFlag } from '../define/declare.js';
import { boundsProblem, isBounded } from '../define/numbers.js';
import { dashed } from '../define/spelling.js';
import { messageOf, quote } from '../text.js';

/** Converts one text. `origin` says where it stands, if not in argv. */
export async function convert(holder: NamedFlag | NamedArg, text: string, origin?: string) {
  try {
    const value = await holder.type.parse(text);
    const problem = isBounded(holder) && boundsProblem(value, holder);
    if (problem) throw new RangeError(problem);
    return value;
  } catch (cause) {
    throw invalidValue(holder, text, origin, cause);
  }
}

function invalidValue(
  holder: NamedFlag | NamedArg,
  text: string,
  origin: string | undefined,
  cause: unknown,
): UsageError {
  const name = 'count' in holder ? `<${holder.name}>` : dashed(holder.name);
  const where = origin ? `${name} (from ${origin})` : name;
  const misspelling = cause instanceof UsageError ? cause.misspelling : undefined;
  const reason = messageOf(cause).replaceAll('\n', '\\n');
  return new UsageError(`invalid value ${quote(text)} for ${where}: ${reason}`, {
    cause,
    misspelling,
  });
}

/** Converts all the texts of a `multiple` holder, or the one text of another. */
export async function convertAll(
  holder: NamedFlag | NamedArg,
  texts: readonly string[],
  origin?: string,
): Promise<unknown> {
  const values = [];
  for (const text of texts) values.push(await convert(holder, text, origin));
  return holder.multiple ? values : values.at(-1);
}

/** The default, with an array copied so that one run cannot change the next one's. */
export function defaultOf(holder: NamedFlag | NamedArg): unknown {
  const value = holder.default;
  if (Array.isArray(value)) return value.slice();
  if (holder.multiple) return value === undefined ? [] : [value];
  return value;
}
