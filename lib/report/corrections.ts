// Builds the corrected command line that a hint offers, out of the words that the user typed.
import type { NamedFlag } from '../contracts/flag.js';
import { LOAD } from '../define/entry.js';
import { isCommander } from '../define/state.js';
import { passingOn, takesUnknownFlags, takesVerbatim } from '../model/operands.js';
import { allSpellingsOf, spellingsOf } from '../model/parameters.js';
import { withHyphens } from '../route/flag-word.js';
import { isWhole } from '../route/read.js';
import { isFlagWord } from '../shared/spelling.js';
import { CONTROL } from '../shared/text.js';
import { type Line, declaresSecret, hasSecrets, partsOfFlag, show } from './echo.js';
import { flagsOf, namedCommands } from './tree.js';

const MAX_OFFER = 120;

/**
 * The user's line, with `words` in place of the last step's. There is none where
 * it would be long, could not be typed as it stands, or might hold a secret.
 */
export function offerLine(line: Line, words: readonly string[], head = headOf(line)) {
  if (!head) return undefined;
  const { trail } = line;
  // Without its name on the line, a default commander is reached by some words and not by others.
  if (trail.steps.some(({ isDefault, command }) => isDefault && isCommander(command)))
    return undefined;
  const argv = [...head, ...words];
  const quoted = argv.map((word) =>
    /^[\w%+,./:=@\xa1-\u{10ffff}-]+$/u.test(word) ? word : `'${word}'`,
  );
  const text = [trail.startedAs ?? trail.steps[0]!.name, ...quoted].join(' ');
  if (text.length > MAX_OFFER || argv.some((word) => /['"]/.test(word) || CONTROL.test(word)))
    return undefined;

  return mayRepeat(argv, line) ? text : undefined;
}

/** Whether a message would show each of these words whole, in the place that they now have. */
function mayRepeat(argv: readonly string[], given: Line): boolean {
  const line = { ...given, argv };
  const named = namedCommands(line);
  // A command that is not loaded may take a secret in any word after its name.
  if (named.some((command) => LOAD in command && command.name !== argv.at(-1))) return false;
  const commands = [...line.trail.steps.map(({ command }) => command), ...named];
  if (commands.some(declaresSecret)) return false;
  const known = [
    ...line.trail.last.accepted.keys(),
    ...commands.flatMap(flagsOf).flatMap(allSpellingsOf),
  ];
  return argv.every((word) => {
    const isFlag = word !== '--' && isFlagWord(withHyphens(word));
    // Nobody knows what the value of an unknown flag is.
    if (
      isFlag &&
      !known.includes(partsOfFlag(word).name) &&
      (word.includes('=') || hasSecrets(line))
    )
      return false;
    const text = isFlag ? word.replace(/^[^=]*=?/, '') : word;
    return show(text, 'stray', line, named) === text;
  });
}

/** The words before the last step's, unless a `rewrite` changed those or the line is long. */
export function headOf({ argv, words }: Line): readonly string[] | undefined {
  const start = argv.length - words.length;
  const isAsTyped =
    words.length > 0 && start >= 0 && words.every((word, at) => word === argv[start + at]);
  return isAsTyped && argv.length < MAX_OFFER / 2 ? argv.slice(0, start) : undefined;
}

/** The parser's reading of some words of the line's last step. */
export function readWords(
  { trail }: Line,
  words: readonly string[],
  more: readonly NamedFlag[] = [],
) {
  const { command, accepted } = trail.last;
  const flags = new Map([
    ...accepted,
    ...more.flatMap((flag) => spellingsOf(flag).map((name) => [name, flag] as const)),
  ]);
  const options = {
    stopAtOperand: Boolean(command.flagsFirst),
    ...(!more.length && passingOn(trail.last)),
  };
  return trail.parser.parse(words, flags, options);
}

/** Where the operands and the `--` stand among the last step's words. A parser does not say. */
export function positionsOf(line: Line): { operands: number[]; dashes: number } {
  const readings = headOf(line)
    ? line.words.map((_word, at) => readWords(line, line.words.slice(0, at + 1)))
    : [];
  const counts = readings.map(({ operands }) => operands.length);
  return {
    operands: [...counts.keys()].filter((at) => counts[at]! > (counts[at - 1] ?? 0)),
    dashes: readings.findIndex(({ terminated }) => terminated),
  };
}

/** Offers the line with all its flags first, then `--`, then the operands and the `moved` words. */
export function withDashes(line: Line, moved: readonly number[]): string | undefined {
  const { words, trail } = line;
  const { operands, dashes } = positionsOf(line);
  const behind = trail.last.args.at(-1)?.afterDashes
    ? operands.filter((at) => dashes >= 0 && at > dashes)
    : operands;
  const goesBehind = (_word: string, at: number) => moved.includes(at) || behind.includes(at);
  const before = words.filter((word, at) => at !== dashes && !goesBehind(word, at));
  // A flag of the command's own that follows the unknown one would be passed on with it.
  const isOwnFlag = (at: number) => readWords(line, [words[at]!, 'value']).pairs.length > 0;
  if (behind.some((at) => (dashes < 0 || at < dashes) && isOwnFlag(at))) return undefined;
  // Behind the dashes, an unknown flag could go to another argument than its list. A verbatim
  // list would get the dashes too.
  if (takesUnknownFlags(trail.last) && trail.last.args.length > 1) return undefined;
  if (takesVerbatim(trail.last)) return undefined;
  // Such a parser does not tell where the dashes stand, and may read no flag after an operand.
  if (!trail.parser.supports?.includes('afterDashes') || readWords(line, before).refusal)
    return undefined;
  return offerLine(line, [...before, '--', ...words.filter(goesBehind)]);
}

/** The index of a refused word, or -1 unless it occurs just once. `word` may lack its `=` and value. */
export function positionOf(word: string, { words }: Line): number {
  const isIt = (each: string) => each === word || each.startsWith(`${word}=`);
  return words.findIndex(isIt) === words.findLastIndex(isIt) ? words.findIndex(isIt) : -1;
}

/** One use of another command's flag, and the last step's words without it. */
export function takeOut(word: string, line: Line, flags: readonly NamedFlag[]) {
  const at = positionOf(word, line);
  const use = [1, 2]
    .map((length) => line.words.slice(at, at + length))
    .find((some) => isWhole(readWords(line, some, flags)));
  // A greedy flag would take other words in another place.
  if (at < 0 || !use || readWords(line, use, flags).pairs.some(({ flag }) => flag.greedy))
    return undefined;
  return { use, rest: line.words.toSpliced(at, use.length) };
}
