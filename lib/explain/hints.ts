// Each hint is a sentence on how to write what was probably meant. None loads a command.
import type { Command } from '../define/command.js';
import type { NamedFlag } from '../define/declare.js';
import { LOAD } from '../define/entry.js';
import { isCommander } from '../define/state.js';
import type { Trail } from '../route/trail.js';
import { listed } from '../shared/lists.js';
import { spellingsOf } from '../shared/parameters.js';
import { dashed } from '../shared/spelling.js';
import { quote } from '../shared/text.js';
import { type Descendant, descendantsOf, flagsOf } from './tree.js';

const line = (...words: (string | readonly string[])[]) => quote(words.flat().join(' '));

/** The commander among whose own words the user thought they were. */
export function commanderMeant(trail: Trail): Trail | undefined {
  if (trail.last.isDefault) return trail.parent;
  return isCommander(trail.last.command) ? trail : undefined;
}

/** `tool --prefix x top1`. Where a flag is near the word, only for a command that the line names. */
export function flagOfAnother(
  word: string,
  trail: Trail,
  argv: readonly string[],
  hasNearFlag: boolean,
) {
  const name = word.replace(/^--?(no-)?|=.*/gs, '');
  // With one dash, the word may be a letter and its text, or several letters.
  const names = [name, `no-${name}`, word.charAt(1)];
  const fits = (flag: NamedFlag) =>
    !flag.hidden && spellingsOf(flag).some((each) => names.includes(each));
  for (let above = trail; above.parent; above = above.parent) {
    if (!above.parent.last.flags.some(fits) || names.some((each) => above.last.accepted.has(each)))
      continue;
    const before = above.last.name;
    return `${word} belongs to ${line(above.parent.shown)} and goes before ${quote(before)}.`;
  }

  const top = commanderMeant(trail);
  if (!top) return undefined;
  const typed = new Set(argv);
  const isNamed = ({ path }: Descendant) => path.every((each) => typed.has(each));
  const below = descendantsOf(top.commander).filter(({ hidden }) => !hidden);
  const owners = below.filter(({ command }) => flagsOf(command).some(fits));
  const named = owners.findLast(isNamed);
  if (named) {
    const fixed = line(top.shown, named.path, word);
    return `${word} belongs to ${line(named.path)} and goes after it: ${fixed}.`;
  }
  if (hasNearFlag) return undefined;
  const unloaded = below.findLast((each) => LOAD in each.command && isNamed(each));
  if (unloaded) return `If ${word} belongs to ${line(unloaded.path)}, it goes after that name.`;
  const paths = distinct(owners).map(({ path }) => line(path));
  if (!paths.length) return undefined;
  return `${word} belongs to ${listed(paths, 'and')}, and goes after the name.`;
}

/** The first three commands, each by one name. */
function distinct(descendants: readonly Descendant[]): Descendant[] {
  const seen = new Set<Command>();
  return descendants.filter(({ command }) => !seen.has(command) && seen.add(command)).slice(0, 3);
}

/** `-uno`, where `-u` takes a value only after `=`. */
export function attachedValue(word: string, { last }: Trail) {
  const flags = Array.from(word.slice(1), (letter) => last.accepted.get(letter));
  const at = flags.findIndex((flag) => !flag || flag.implicit !== undefined);
  const flag = flags[at];
  if (!flag || at === flags.length - 1) return undefined;
  const fixed = `${word.slice(0, at + 2)}=${flag.secret ? '<value>' : word.slice(at + 2)}`;
  return `To give -${word[at + 1]} a value, write ${quote(fixed)}.`;
}

/** `tool shift -2m`. */
export function dashedOperand(word: string, { last }: Trail, hasNearFlag: boolean) {
  const passesOn = last.command.flagsFirst || last.args.at(-1)?.afterDashes;
  if (passesOn) return hasNearFlag ? undefined : 'To pass it on, put -- before it.';
  const takesOperands = last.command.args ? last.args.length > 0 : !isCommander(last.command);
  const mayBeOperand =
    /^-[\d.]/.test(word) || (last.args.length > 0 && !hasNearFlag && word[1] !== '-');
  if (!takesOperands || !mayBeOperand) return undefined;
  return 'If it is an operand, put -- before it.';
}

/** `tool sub31`. */
export function nestedCommand(word: string, { commander, shown }: Trail) {
  const paths = descendantsOf(commander)
    .filter(({ path, hidden, command }) => path.at(-1) === word && !hidden && !command.builtin)
    .slice(0, 3)
    .map(({ path }) => line(shown, path));
  return paths.length ? `It is a nested command: run ${listed(paths, 'or')}.` : undefined;
}

/** `tool group help`, `tool version`. */
export function flagWithoutDashes(word: string, trail: Trail, argv: readonly string[]) {
  const flag = trail.last.accepted.get(word);
  if (!flag || flag.hidden || word.length < 2) return undefined;
  const next = argv[argv.lastIndexOf(word) + 1] ?? '';
  const isAboutNext = word === 'help' && commanderMeant(trail)?.commander.findCommand(next);
  return `It is a flag here: run ${line(trail.shown, isAboutNext ? next : [], dashed(word))}.`;
}

/** `tool top1 -v false`. */
export function detachedValue(word: string, { last }: Trail, argv: readonly string[]) {
  for (const [at, before] of argv.entries()) {
    if (argv[at + 1] !== word || !before.startsWith('-') || before.includes('=')) continue;
    const name = before.replace(/^--?/, '');
    const isCluster = !before.startsWith('--') && !last.accepted.has(name);
    const flag = last.accepted.get(isCluster ? name.slice(-1) : name);
    if (!flag || flag.needsValue || !mayBeValue(word, flag)) continue;
    return `To give it to ${before}, write ${line(`${before}=${flag.secret ? '<value>' : word}`)}.`;
  }
  return undefined;
}

function mayBeValue(word: string, { kind, type }: NamedFlag): boolean {
  if (kind !== 'boolean' && kind !== 'count') return type.choices?.includes(word) ?? true;
  try {
    return type.parse(word) !== undefined;
  } catch {
    return false;
  }
}

/** An operand that would have been right in another place. */
export function misplacedOperand(word: string, { last, commander, parent }: Trail) {
  const list = last.args.at(-1);
  if (last.isDefault && commander.findCommand(word)) {
    return `It is a command, and goes before its flags: ${line(parent!.shown, word)}.`;
  }
  if (list?.afterDashes) return `If it is one of <${list.name}>, put -- before it.`;
  if (last.command.flagsFirst && word.startsWith('-')) return 'Flags go before the first operand.';
  return undefined;
}

/** `create -g app`, where `-g` is greedy. */
export function takenOperand({ last }: Trail, argv: readonly string[]) {
  const isGreedy = (word: string) =>
    word[0] === '-' && last.accepted.get(word.replace(/^--?/, ''))?.greedy;
  const word = argv.slice(0, -1).findLast(isGreedy);
  return word && `If ${word} took it, write it before ${word}, or put -- before it.`;
}
