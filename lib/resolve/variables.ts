import type { NamedFlag } from '../define/declare.js';
import { type Env, readEnv } from '../io.js';
import { toArray } from '../many.js';
import { split } from './convert.js';
import type { SourceValue } from './sources.js';

/** What a flag's variables hold, in their order. */
export function variablesOf(flag: NamedFlag, env: Env, strict: boolean): SourceValue[] {
  return toArray(flag.env).flatMap((name) => {
    const text = readEnv(env, name);
    if (text === undefined || isUnset(text, flag, strict)) return [];
    const splitsAtCommas = flag.multiple && flag.separator === undefined;
    return { flag, texts: splitsAtCommas ? split(text, ',') : [text], origin: name };
  });
}

function isUnset(text: string, { kind, type }: NamedFlag, strict: boolean): boolean {
  if (text === '') return strict || kind !== 'string';
  const mayBeBlank = kind === 'string' || kind === 'custom' || type.choices?.includes(text);
  return !mayBeBlank && !text.trim();
}
