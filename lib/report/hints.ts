// Each hint finds how to write what was probably meant. Where it can, it offers the user's whole
// line, corrected. None loads a command.
import type { Commander } from '../commander.js';
import type { NamedArg } from '../contracts/arg.js';
import type { Command } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { FlagPair } from '../contracts/parser.js';
import { LOAD } from '../define/entry.js';
import { isCommander } from '../define/state.js';
import { phrase } from '../english/report.js';
import { takesUnknownFlags } from '../model/operands.js';
import { allSpellingsOf, isSwitch, longName, parameterName } from '../model/parameters.js';
import type { Trail } from '../model/trail.js';
import { placesOfName } from '../route/near-miss.js';
import { isWhole } from '../route/read.js';
import { present, toArray } from '../shared/lists.js';
import { dashed, isFlagWord, kebabCase } from '../shared/spelling.js';
import { inLine } from '../shared/text.js';
import {
  headOf,
  offerLine,
  positionOf,
  positionsOf,
  readWords,
  takeOut,
  withDashes,
} from './corrections.js';
import { type Line, partsOfFlag, show } from './echo.js';
import { type Descendant, asLoaded, descendantsOf, flagsOf } from './tree.js';

const pathName = (path: readonly string[]) => inLine(path.join(' '));

/** A value as a hint writes it. One that is not shown whole could not be typed as it stands. */
export const asTyped = (text: string, role: NamedFlag | 'stray', line: Line) =>
  show(text, role, line) === text ? text : '<value>';

/** The names that a flag word may use. With one dash, it may be a letter and its text, or several. */
function namesIn(word: string): string[] {
  const name = word.replace(/^--?|=.*/gs, '');
  return [name, kebabCase(name).replace(/^no-/, ''), name.replace(/^no-/, ''), word.charAt(1)];
}

const isNamedBy = (word: string) => (flag: NamedFlag) =>
  !flag.hidden && allSpellingsOf(flag).some((each) => namesIn(word).includes(each));

/** `tool go --verbose`, where the commander's flags are not inherited. */
export function flagOfAncestor(word: string, line: Line) {
  const { trail } = line;
  for (let below = trail; below.parent; below = below.parent) {
    const { flags, name } = below.parent.last;
    if (!flags.some(isNamedBy(word)) || namesIn(word).some((each) => below.last.accepted.has(each)))
      continue;
    const owner = inLine(name);
    if (flags.find(isNamedBy(word))!.local)
      return phrase('flagIsLocal', { flag: word, command: owner });
    if (below.last.isDefault) return phrase('flagGoesFirst', { flag: word, owner });
    const { use, rest } = takeOut(word, line, flags) ?? {};
    const head = headOf(line);
    const isMovable = rest && below === trail && head && !head.includes('--');
    const fixed = isMovable ? offerLine(line, rest, head.toSpliced(-1, 0, ...use!)) : undefined;
    const command = inLine(below.last.name);
    return phrase('flagGoesBefore', { flag: word, owner, command, lines: toArray(fixed) });
  }
  return undefined;
}

/**
 * `tool --prefix x top1`. If the word is also near a flag that is accepted here, the hint is given
 * only for a command that the line names.
 */
export function flagOfDescendant(word: string, line: Line, hasNearFlag: boolean) {
  const top = placesOfName(line.trail).at(-1);
  if (!top) return undefined;
  const typed = new Set(line.argv);
  const isNamed = ({ path }: Descendant) => path.every((each) => typed.has(each));
  const below = descendantsOf(top.commander).filter(({ hidden }) => !hidden);
  const owners = below.filter(({ command }) => flagsOf(command).some(isNamedBy(word)));
  const onLine = owners.filter(isNamed);
  const named = onLine.at(-1);
  // A letter may stand for another flag in each command.
  const meanings = onLine.map(({ command }) => longName(flagsOf(command).find(isNamedBy(word))!));
  if (named && new Set(meanings).size === 1) {
    const { use, rest = [] } = takeOut(word, line, flagsOf(named.command)) ?? {};
    const start = rest.indexOf(named.path[0]!);
    const isPath = named.path.every((name, at) => rest[start + at] === name);
    const before = readWords({ ...line, trail: top }, rest.slice(0, start));
    const isMovable = use && isPath && isWhole(before) && !before.terminated;
    const fixed = isMovable
      ? offerLine(line, rest.toSpliced(start + named.path.length, 0, ...use))
      : undefined;
    return phrase('flagGoesAfter', {
      flag: word,
      owner: pathName(named.path),
      lines: toArray(fixed),
    });
  }
  if (hasNearFlag && !named) return undefined;
  const unloaded = below.findLast((each) => LOAD in each.command && isNamed(each));
  if (unloaded) return phrase('flagMayGoAfter', { flag: word, owner: pathName(unloaded.path) });
  const paths = distinct(named ? onLine : owners).map(({ path }) => pathName(path));
  return paths.length ? phrase('flagOfOthers', { flag: word, owners: paths }) : undefined;
}

/** The first three commands, each by one name. */
function distinct(descendants: readonly Descendant[]): Descendant[] {
  const seen = new Set<Command>();
  return descendants.filter(({ command }) => !seen.has(command) && seen.add(command)).slice(0, 3);
}

/** `-uno`, where `-u` takes a value only after `=`. */
export function attachedValue(word: string, line: Line) {
  const { last } = line.trail;
  const flags = Array.from(word.slice(1), (letter) => last.accepted.get(letter));
  const at = flags.findIndex((flag) => !flag || flag.implicit !== undefined);
  const flag = flags[at];
  if (!flag || at === flags.length - 1) return undefined;
  const fixed = `${word.slice(0, at + 2)}=${asTyped(word.slice(at + 2), flag, line)}`;
  return phrase('attachValue', { flag: `-${word[at + 1]}`, fix: inLine(fixed) });
}

/** `--no-port`, where `--port` cannot be turned off. */
export function lackingNegation(word: string, { last }: Trail) {
  const name = /^--no-(.+)/s.exec(word)?.[1] ?? '';
  const flag = last.accepted.get(name);
  if (!flag || flag.hidden) return undefined;
  return flag.kind === 'boolean'
    ? phrase('turnOff', { fix: `${dashed(name)}=false` })
    : phrase('noNegation', { flag: dashed(name) });
}

/** `tool shift -2m`. */
export function dashedOperand(word: string, line: Line, hasNearFlag: boolean) {
  const { command, args } = line.trail.last;
  // Only a near typo of a listed flag is refused there.
  if (
    takesUnknownFlags(line.trail.last) &&
    !args.some((arg) => arg.afterDashes && !arg.unknownFlags)
  ) {
    return phrase('passOn', { lines: [] });
  }
  const passesOn = command.flagsFirst || args.at(-1)?.afterDashes;
  const takesOperands = command.args ? args.length > 0 : !isCommander(command);
  const mayBeOperand = /^-[\d.]/.test(word) || (args.length > 0 && !hasNearFlag && word[1] !== '-');
  if (passesOn ? hasNearFlag : !takesOperands || !mayBeOperand) return undefined;

  const at = positionOf(word, line);
  // Of a flag that is passed on, nobody knows whether the next word is its value.
  const mayHaveValue = args.at(-1)?.afterDashes && !/^-|^$/.test(line.words[at + 1] ?? '');
  const fixed = at < 0 || mayHaveValue ? undefined : withDashes(line, [at]);
  return phrase(passesOn ? 'passOn' : 'ifOperand', { lines: toArray(fixed) });
}

/** `tool sub31`. */
export function nestedCommand(word: string, at: number, line: Line) {
  const paths = descendantsOf(line.trail.commander)
    .filter(({ path, hidden, command }) => path.at(-1) === word && !hidden && !command.builtin)
    .slice(0, 3)
    .map(({ path }) => path);
  if (!paths.length) return undefined;
  const fixed = present(paths.map((path) => offerLine(line, line.words.toSpliced(at, 1, ...path))));
  if (fixed.length === paths.length) return phrase('runNested', { lines: fixed });
  const parents = paths.map((path) => pathName(path.slice(0, -1)));
  return phrase('putParentFirst', { commands: parents });
}

/** `tool group help`, `tool version`. `at` is the word's index in the last step's words. */
export function flagWithoutDashes(word: string, at: number | undefined, line: Line) {
  const { trail, words } = line;
  const flag = trail.last.accepted.get(word);
  if (!flag || flag.hidden || word.length < 2) return undefined;
  const next = words[at! + 1] ?? '';
  const isAboutNext = word === 'help' && placesOfName(trail).at(-1)?.commander.findCommand(next);
  const use = isAboutNext ? [next, dashed(word)] : [dashed(word)];
  const changed = words.toSpliced(at ?? 0, use.length, ...use);
  const { pairs, operands, refusal } = readWords(line, changed);
  const works = at !== undefined && !refusal && pairs.some((pair) => pair.flag === flag);
  const fixed =
    works && !(word === 'version' && operands.length) ? offerLine(line, changed) : undefined;
  return fixed
    ? phrase('runAsFlag', { line: fixed })
    : phrase('writeAsFlag', { flag: dashed(word) });
}

/** `tool top1 -v false`. */
export function detachedValue(word: string, line: Line) {
  const { argv } = line;
  const { last } = line.trail;
  for (const [at, before] of argv.entries()) {
    if (argv[at + 1] !== word || !before.startsWith('-') || before.includes('=')) continue;
    const name = before.replace(/^--?/, '');
    const isCluster = !before.startsWith('--') && !last.accepted.has(name);
    const flag = last.accepted.get(isCluster ? name.slice(-1) : name);
    if (!flag || flag.needsValue || !mayBeValue(word, flag)) continue;
    return phrase('joinValue', {
      flag: before,
      fix: inLine(`${before}=${asTyped(word, flag, line)}`),
    });
  }
  return undefined;
}

function mayBeValue(word: string, flag: NamedFlag): boolean {
  if (!isSwitch(flag)) return flag.type.choices?.includes(word) ?? true;
  try {
    return flag.type.parse(word) !== undefined;
  } catch {
    return false;
  }
}

/** `pm -g remove x`. The word at index `at` is one of the `names` in `commander`, or a typo of them. */
export function commandFirst(names: readonly string[], at: number, commander: Trail, line: Line) {
  const { trail, words } = line;
  const flags = words.slice(0, at);
  const { pairs: used, operands: passedOn } = readWords(line, flags);
  const meant = names.map((name) => commandAt(commander.commander, [name, ...words.slice(at + 1)]));
  const meaningOf = (pairs: readonly FlagPair[]) =>
    JSON.stringify(pairs.map(({ flag, text }) => [longName(flag), text]));
  // Behind the name, a greedy flag would take the operands, and `-f` may be another flag.
  const isMovable =
    [trail, trail.parent].includes(commander) &&
    !used.at(-1)?.flag.greedy &&
    meant.every(({ command }) => {
      const readThere = (some: readonly string[]) => readWords(line, some, flagsOf(command));
      const takesAll = !passedOn.length || isWhole(readThere(flags)) || takesAnyFlag(command);
      const declared = flags.filter((word) => !passedOn.includes(word));
      return takesAll && meaningOf(readThere(declared).pairs) === meaningOf(used);
    });
  const lines = meant.map(
    ({ path }) =>
      isMovable && offerLine(line, [...path, ...flags, ...words.slice(at + path.length)]),
  );
  const message = phrase(at ? 'nameBeforeFlags' : 'writeExactName', {
    commands: meant.map(({ path }) => pathName([...untypedNames(commander), ...path])),
    lines: lines.every(Boolean) ? present(lines) : [],
  });
  const lacking = meant.length > 1 ? [] : lackingFlags(meant[0]!.command, flags, commander, line);
  return lacking.length ? phrase('butLacksFlags', { message, flags: lacking }) : message;
}

/** The last command that some words name in a row, as far as it is loaded. */
function commandAt(commander: Commander, words: readonly string[]) {
  const path: string[] = [];
  let command: Command = commander;
  for (const word of words) {
    const next: Command | undefined = isCommander(command) ? command.findCommand(word) : undefined;
    if (!next) break;
    path.push(word);
    command = asLoaded(next);
  }
  return { path, command };
}

/** The default commands at the end of a trail. */
const untypedNames = ({ last, parent }: Trail): string[] =>
  last.isDefault ? [...untypedNames(parent!), last.name] : [];

function takesAnyFlag({ raw, args }: Command): boolean {
  return raw || Object.values({ ...args }).some((arg) => arg.options?.unknownFlags);
}

/** The flags among some words that a command does not take, if that is known. */
function lackingFlags(
  command: Command,
  words: readonly string[],
  { inherited }: Trail,
  line: Line,
) {
  if (LOAD in command || isCommander(command) || takesAnyFlag(command)) return [];
  const known = new Set([...inherited.keys(), ...flagsOf(command).flatMap(allSpellingsOf)]);
  const { pairs, operands } = readWords(line, words);
  const declared = pairs.filter(({ flag }) => !known.has(longName(flag) ?? flag.name));
  const unknown = operands.filter((word) => isFlagWord(word) && !known.has(partsOfFlag(word).name));
  const names = new Set([
    ...declared.map(({ flag }) => parameterName(flag)),
    ...unknown.map((word) => show(word, 'unknown flag', line)),
  ]);
  return [...names].slice(0, 10);
}

/** The other reading of the same line: the word is an operand. */
export function operandMeant(at: number, line: Line) {
  const { command, name, isDefault, args } = line.trail.last;
  if (!args.length && !command.raw) return undefined;
  if (isDefault && !isCommander(command) && !command.hidden) {
    const fixed = offerLine(line, [name, ...line.words]);
    const path = pathName(untypedNames(line.trail));
    return phrase('ifOperandOfDefault', { command: path, lines: toArray(fixed) });
  }
  if (args.at(-1)?.afterDashes) return undefined;
  return phrase('ifOperand', { lines: toArray(withDashes(line, [at])) });
}

/** An operand that would have been right in another place. `index` counts the operands before it. */
export function misplacedOperand(word: string, index: number, line: Line) {
  const { last, parent } = line.trail;
  const { operands, dashes } = positionsOf(line);
  const at = operands[index];
  if (last.isDefault && parent!.commander.findCommand(word)) {
    const isFirst = at !== undefined && !index && (dashes < 0 || dashes > at);
    return isFirst ? commandFirst([word], at, parent!, line) : phrase('commandGoesFirst');
  }
  const asFlag = flagWithoutDashes(word, at, line);
  const list = last.args.at(-1);
  if (list?.afterDashes && !(dashes >= 0 && at! > dashes)) {
    const fixed = withDashes(line, operands.slice(index));
    return phrase('ifInList', { argument: parameterName(list), lines: toArray(fixed) });
  }
  return last.command.flagsFirst && word.startsWith('-') ? phrase('flagsGoFirst') : asFlag;
}

/** `create -g app`, where `-g` is greedy and an operand is missing. */
export function takenOperand(arg: NamedArg, line: Line) {
  const { trail, argv, words } = line;
  const flagOf = (word: string) =>
    word[0] === '-' ? trail.last.accepted.get(word.replace(/^--?/, '')) : undefined;
  const word = argv.slice(0, -1).findLast((each) => flagOf(each)?.greedy);
  if (!word || trail.last.command.flagsFirst) return undefined;

  const { operands, dashes } = positionsOf(line);
  const start = words.lastIndexOf(word);
  const end = words.findIndex(
    (each, at) => at > start && (isFlagWord(each) || operands.includes(at)),
  );
  const last = (end < 0 ? words.length : end) - 1;
  if (start >= 0 && last - start <= flagOf(word)!.takes.min) return undefined;
  const offering = (fixed?: string) =>
    phrase(arg.afterDashes ? 'ifTakenFromList' : 'ifTaken', { flag: word, lines: toArray(fixed) });
  if (start < 0) return offering();
  if (arg.afterDashes) return offering(withDashes(line, [last]));

  const isOperand = (_word: string, at: number) =>
    at === last || (operands.includes(at) && (dashes < 0 || at < dashes));
  const name = trail.last.isDefault ? [trail.last.name] : [];
  const others = words.filter((each, at) => !isOperand(each, at));
  return offering(offerLine(line, [...name, ...words.filter(isOperand), ...others]));
}
