// Takes the values of secret flags and arguments out of a text, in linear time.
import type { NamedArg, NamedFlag } from '../define/declare.js';
import type { Env } from '../io.js';
import type { Resolved } from '../resolve/resolve.js';
import type { RouteState } from '../route/route.js';
import { assignOperands } from '../shared/operands.js';
import { type Parameter, itemsOf } from '../shared/parameters.js';
import { readEnv, variableNamesOf } from '../shared/variables.js';

export const MASK = '***';

/** The texts of a run's secret flags and arguments, for `conceal`. */
export function secretsOf(state: RouteState, { settings, args }: Resolved, env: Env) {
  const { trail, pairs, operands } = state;
  const ofFlag = (flag: NamedFlag) => [
    flag.default,
    settings.get(flag)?.value,
    pairs.filter((pair) => pair.flag === flag).map(({ text }) => text),
    variableNamesOf(flag).map((name) => readEnv(env, name)),
  ];
  const ofArg = (arg: NamedArg) => {
    const takers = assignOperands(trail.last, state);
    const texts = operands.filter((_word, at) => takers[at] === arg);
    return [arg.default, args[arg.key], texts.flatMap((text) => itemsOf(text, arg))];
  };
  const values = [
    ...trail.flags.filter(({ secret }) => secret).map(ofFlag),
    ...trail.last.args.filter(({ secret }) => secret).map(ofArg),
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
  if (!secrets.length) return text;
  const forms = secrets.flatMap((each) => [each, each.trim(), JSON.stringify(each).slice(1, -1)]);
  const spans: [start: number, end: number][] = [];
  longestMatches(text, forms).forEach((length, at) => {
    let start = at + 1 - length;
    const isInWord = length <= 3 && /\w/.test(text.charAt(start - 1) + text.charAt(at + 1));
    if (!length || isInWord) return;
    // Secrets that overlap become one mask, so that no part of either is left.
    while (spans.length && spans.at(-1)![1] > start) start = Math.min(start, spans.pop()![0]);
    spans.push([start, at + 1]);
  });
  const masked = spans.map(([start], at) => text.slice(spans[at - 1]?.[1], start) + MASK);
  return masked.join('') + text.slice(spans.at(-1)?.[1]);
}

/** A node of a trie: the start of some words. */
interface Prefix {
  readonly next: Map<string, Prefix>;
  /** The longest of its endings that starts a word too. */
  fallback?: Prefix;
  /** The length of the longest word that it ends in. */
  longest: number;
}

/** For each place in a text, the length of the longest word that ends there: Aho-Corasick. */
function longestMatches(text: string, words: readonly string[]): number[] {
  const root: Prefix = { next: new Map(), longest: 0 };
  for (const word of new Set(words)) {
    let node = root;
    for (const unit of word.split('')) {
      if (!node.next.has(unit)) node.next.set(unit, { next: new Map(), longest: 0 });
      node = node.next.get(unit)!;
    }
    node.longest = word.length;
  }
  const after = (node: Prefix | undefined, unit: string) => {
    while (node && !node.next.has(unit)) node = node.fallback;
    return node?.next.get(unit) ?? root;
  };
  const queue = [root];
  for (const parent of queue) {
    for (const [unit, node] of parent.next) {
      node.fallback = after(parent.fallback, unit);
      node.longest ||= node.fallback.longest;
      queue.push(node);
    }
  }
  let node = root;
  return text.split('').map((unit) => (node = after(node, unit)).longest);
}

/** Why a value that is not shown was refused, unless that would give a part of it away. */
export function safeReason(
  { kind, secret }: Parameter,
  text: string,
  reason: string,
  secrets: readonly string[],
): string {
  if (kind === 'choice' && secret) return 'it is not one of the choices';
  // The library's own reasons never quote the text.
  if (kind !== 'custom') return reason;
  const masked = conceal(reason, [text, ...secrets]);
  const parts = new Set(partsOfFour(text));
  const showsPart = partsOfFour(masked).some((part) => parts.has(part));
  return showsPart ? 'the reason is not shown, since it holds a part of the value' : masked;
}

function partsOfFour(text: string): string[] {
  const folded = text.toLowerCase();
  return Array.from({ length: folded.length - 3 }, (_, at) => folded.slice(at, at + 4));
}
