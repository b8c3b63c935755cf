import type { NamedFlag, Parameter } from '../define/declare.js';
import { type Env, readEnv } from '../io.js';
import type { Resolved } from '../resolve/resolve.js';
import type { RouteState } from '../route/route.js';
import { toArray } from '../shared/lists.js';
import { spellingsOf } from '../shared/parameters.js';
import { withHyphens } from '../shared/spelling.js';

const MASK = '***';

/** The texts of a run's secret flags and arguments, for `conceal`. */
export function secretsOf({ trail, pairs }: RouteState, { settings, args }: Resolved, env: Env) {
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
    .filter((value) => value !== undefined && value !== null && typeof value !== 'boolean')
    .map(textOf);
}

/** A value as a message would show it. A URL or a Buffer has a text too. */
function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '';
  }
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
export function safeReason({ kind }: Parameter, text: string, reason: string): string {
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

/** A word of argv as an error may show it, however a mistake has placed a secret flag's text. */
export function withoutSecret(word: string, argv: readonly string[], flags: readonly NamedFlag[]) {
  const secret = flags.filter((flag) => flag.secret);
  const names = secret.flatMap(spellingsOf);
  const others = new Set(flags.filter((flag) => !flag.secret).flatMap(spellingsOf));
  const startIn = (each: string) =>
    others.has(each.replace(/^-+|=.*/gs, '')) ? undefined : textStart(each, names);
  const before = argv[argv.indexOf(word) - 1] ?? '';
  const start = startIn(before);
  const isGreedy = secret.some((flag) => flag.greedy);
  const isItsText = start !== undefined && (start === before.length || isGreedy);
  if (isItsText && !word.startsWith('-')) return MASK;
  const end = startIn(word) ?? word.length;
  return end < word.length ? word.slice(0, end) + MASK : word;
}

/** Where the text of a flag with one of these names would begin in a word, if the word has one. */
function textStart(word: string, names: readonly string[]): number | undefined {
  const [dashes] = /^(?:\/|-+)(no-)?/.exec(withHyphens(word)) ?? [];
  if (!dashes) return undefined;
  const long = names.find((name) => name.length > 1 && word.startsWith(name, dashes.length));
  const letter = word.split('').findIndex((each) => names.includes(each));
  if (!long && (letter < 0 || dashes.length > 1 || dashes === '/')) return undefined;
  const end = long ? dashes.length + long.length : letter + 1;
  return /[=: ]/.test(word.charAt(end)) ? end + 1 : end;
}
