import mri from 'mri';
import { isFlagWord } from '../../shared/spelling.js';

/** A flag's text, or true or false without one. A repeat makes a list, and a dotted name an object. */
export type LooseValue = string | boolean | LooseValue[] | { [name: string]: LooseValue };

/** Flags by name, and the operands under `_`. */
export interface LooseFlags {
  /** The words that are neither flags nor their values. */
  _: string[];
  [name: string]: LooseValue;
}

/** The letters of a cluster end at the first other character, as in `-p80` and `-o/tmp/x`. */
const ATTACHED = '^(?!-no-)(-\\p{L}+)([^\\p{L}=].*)$';

/**
 * Reads flags that nothing declares, such as those that `unknownFlags` collected. A flag takes the
 * next word unless that is a flag too. Values stay text, and no name reaches a prototype.
 */
export function looseFlags(words: readonly string[]): LooseFlags {
  const result: LooseFlags = { _: [] };
  let at = 0;
  for (; at < words.length && words[at] !== '--'; at++) {
    const word = words[at]!;
    const [, head, attached] =
      new RegExp(ATTACHED, 'su').exec(word) ?? /^(--?[^-=][^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (!head || !isFlagWord(word)) {
      result._.push(word);
      continue;
    }
    const flags = flagsIn(head);
    const [name, isOn] = flags.pop()!;
    const next = words[at + 1];
    const takesNext = isOn && attached === undefined && next !== undefined && !isFlagWord(next);
    if (takesNext) at++;
    const value = attached ?? (takesNext ? next : isOn);
    flags.forEach(([letter]) => add(result, letter, true));
    // A negation has no value, so with one it is a flag of that whole name.
    add(result, !isOn && attached !== undefined ? `no-${name}` : name, value);
  }
  result._ = result._.concat(words.slice(at + 1));
  return result;
}

/**
 * The names in one flag word, each with whether it is on. mri sees no value, which it would turn
 * into a number, and no plain name, which it could take for one of Object's.
 */
function flagsIn(head: string): [name: string, isOn: boolean][] {
  const isLong = head.startsWith('--') || head.startsWith('-no-');
  const words = isLong ? [head] : Array.from(head.slice(1), (letter) => `--${letter}`);
  return words.map((word) => {
    const [name = '- ', value] =
      Object.entries(mri([`${word} `])).find(([key]) => key !== '_') ?? [];
    return [name.slice(0, -1) || '-', value !== false];
  });
}

type Section = Record<string, LooseValue>;

const isSection = (value?: LooseValue): value is Section =>
  typeof value === 'object' && !Array.isArray(value);

function add(top: LooseFlags, name: string, value: LooseValue): void {
  // `_` holds the operands, so a flag of that name goes by its dashes.
  const keys = name.replace(/^_(?=\.|$)/, '--_').split('.');
  let section: Section = top;
  for (const key of keys.slice(0, -1)) {
    const earlier = Object.hasOwn(section, key) ? section[key] : undefined;
    const last = Array.isArray(earlier) ? earlier.at(-1) : earlier;
    const inner = isSection(last) ? last : {};
    if (inner !== last) append(section, key, inner);
    section = inner;
  }
  append(section, keys.at(-1)!, value);
}

/** Defines the key, since assigning to `__proto__` would change the object's prototype. */
function append(section: Section, key: string, value: LooseValue): void {
  const earlier = Object.hasOwn(section, key) ? section[key] : undefined;
  if (Array.isArray(earlier)) return void earlier.push(value);
  const all = earlier === undefined ? value : [earlier, value];
  Object.defineProperty(section, key, {
    value: all,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
