import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { SourceValue } from '../contracts/source.js';
import { split, toArray } from '../shared/lists.js';
import { isJson } from './schemas.js';

/** The variables that a flag reads, former ones last. */
export const variableNamesOf = (flag: NamedFlag) => toArray(flag.env).concat(flag.formerEnv ?? []);

/** What a flag's variables hold, in their order. */
export function variablesOf(flag: NamedFlag, env: Env, strict: boolean): SourceValue[] {
  return variableNamesOf(flag).flatMap((name) => {
    const text = readEnv(env, name);
    if (text === undefined || isUnset(text, flag, strict)) return [];
    const splitsAtCommas = flag.multiple && flag.separator === undefined && !isJson(flag.type);
    return { flag, texts: splitsAtCommas ? split(text, ',') : [text], origin: name };
  });
}

/** If a value is from a variable under one of its flag's former names, the name that it has now. */
export function currentVariable({ flag, origin }: SourceValue): string | undefined {
  const isFormer = flag.formerEnv?.includes(origin) && ![flag.env, flag.oldEnv].includes(origin);
  return isFormer ? toArray(flag.env)[0] : undefined;
}

function isUnset(text: string, { kind, type }: NamedFlag, strict: boolean): boolean {
  if (text === '') return strict || kind !== 'string';
  const mayBeBlank = kind === 'string' || kind === 'custom' || type.choices?.includes(text);
  return !mayBeBlank && !text.trim();
}

/** Reads a variable, and never a member of `Object.prototype`. */
export function readEnv(env: Env, name: string): string | undefined {
  const value = env[name];
  return typeof value === 'string' ? value : undefined;
}

/**
 * What `false` and `true` stand for where no flag can stand alone, as in a variable or a file: the
 * flag's `--no-` form, and its use without a value.
 */
export function bareFormOf({
  flag,
  texts,
  isList,
}: SourceValue): 'negated' | 'implicit' | undefined {
  if (isList || texts.length !== 1 || flag.type.choices?.includes(texts[0]!)) return undefined;
  const text = texts[0]!.trim().toLowerCase();
  if (text === 'false' && flag.negated !== undefined) return 'negated';
  return text === 'true' && flag.implicit !== undefined ? 'implicit' : undefined;
}
