import { type Holder, type NamedFlag, spellingsOf } from '../define/declare.js';
import { type Env, readEnv } from '../io.js';
import { toArray } from '../many.js';
import type { Resolved } from '../resolve/resolve.js';
import type { Routed } from '../route/route.js';

const MASK = '***';

/** The texts of a run's secret flags and arguments, for `conceal`. */
export function secretsOf({ trail, pairs }: Routed, { settings, args }: Resolved, env: Env) {
  const ofFlag = (flag: NamedFlag) => [
    flag.default,
    settings.get(flag)?.value,
    pairs.filter((pair) => pair.flag === flag).map(({ text }) => text),
    toArray(flag.env).map((name) => readEnv(env, name)),
  ];
  const values = [
    ...trail.flags.filter(({ secret }) => secret).map(ofFlag),
    ...trail.last.args.filter(({ secret }) => secret).map((arg) => [arg.default, args[arg.key]]),
  ];
  return values
    .flat(3)
    .filter((value) => ['string', 'number', 'bigint'].includes(typeof value))
    .map(String);
}

/** Masks each secret in a text. A short one is masked only as a whole word, or little would be left. */
export function conceal(text: string, secrets: readonly string[]): string {
  const forms = secrets.flatMap((each) => [each, each.trim(), JSON.stringify(each).slice(1, -1)]);
  const longestFirst = [...new Set(forms)].filter(Boolean).sort((a, b) => b.length - a.length);
  return longestFirst.reduce((rest, secret) => {
    if (secret.length > 3) return rest.replaceAll(secret, MASK);
    const literal = secret.replace(/[^\w\s]/g, '\\$&');
    return rest.replace(new RegExp(`(?<!\\w)${literal}(?!\\w)`, 'g'), MASK);
  }, text);
}

/** Why a secret was refused, unless that would give a part of it away. */
export function safeReason({ kind }: Holder, text: string, reason: string): string {
  if (kind === 'choice') return 'it is not one of the choices';
  // The library's own reasons never quote the text.
  if (kind !== 'custom') return reason;
  const masked = conceal(reason, [text]);
  const folded = text.toLowerCase();
  const showsPart = masked
    .toLowerCase()
    .split('')
    .some((_each, at, all) => at >= 3 && folded.includes(all.slice(at - 3, at + 1).join('')));
  return showsPart ? 'the reason is not shown, since it holds a part of the value' : masked;
}

/** A refused word, cut where a secret flag's text could begin. */
export function cutAtSecret(word: string, flags: readonly NamedFlag[]): string {
  const spellings = new Set(flags.filter(({ secret }) => secret).flatMap(spellingsOf));
  const [, head = '', name = ''] = /^(\W+([^=:]+)[=:])./s.exec(word) ?? [];
  if (spellings.has(name.replace(/^no-/, '')) || spellings.has(name)) return head + MASK;
  if (!/^-[^-]/.test(word) || spellings.has(word.slice(1))) return word;
  const at = word.split('').findIndex((letter) => spellings.has(letter));
  return at < 0 || at === word.length - 1 ? word : word.slice(0, at + 1) + MASK;
}
