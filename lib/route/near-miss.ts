// Notices an operand that was probably meant as a command's name.
import { STATE, inheritedOption, isCommander } from '../define/state.js';
import { unknownFlagCount } from '../model/operands.js';
import type { Guesser, Trail } from '../model/trail.js';
import { isFlagWord } from '../shared/spelling.js';
import { readToOperand } from './read.js';
import type { RouteState } from './state.js';
import { mayBeTypo } from './typo.js';

/**
 * Where an operand stands in the place of a command's name, notes if it is that name behind other
 * flags, or a typo of it. The words of the last step are still unread.
 */
export async function checkFirstOperand(from: RouteState, guesser: Guesser): Promise<RouteState> {
  const { trail, words } = from;
  const places = placesOfName(trail).filter(
    ({ commander }) => commander[STATE].registry.commands.size,
  );
  if (!places.length) return from;
  const placeOf = (word: string) => places.findLast(({ commander }) => commander.findCommand(word));
  const isSubcommand = (word: string) => placeOf(word) !== undefined;
  const suspects = suspectWords(from, isSubcommand);
  const refuse = (at: number, commander: Trail, names: string[]): RouteState => {
    const mistake = { kind: 'commandAsOperand', trail, words, at, commander, names } as const;
    return { ...from, unknown: words[at], mistake };
  };

  const last = suspects.at(-1);
  const place = last && placeOf(words[last.at]!);
  if (place) {
    const isMisplaced = place.strict && (place !== trail || last.followsUnknown);
    return isMisplaced ? refuse(last.at, place, [words[last.at]!]) : from;
  }

  for (const { at } of trail.strict ? suspects : suspects.slice(0, 1)) {
    const word = words[at]!;
    for (const place of places) {
      const policy =
        inheritedOption(place.commanders, 'nearMiss') ?? (place.strict ? 'warn' : 'ignore');
      const all = policy === 'ignore' ? [] : [...place.commander[STATE].registry.commands.keys()];
      if (!all.some((name) => mayBeTypo(word, name))) continue;
      const names = (await guesser()).nearMisses(place, word);
      if (!names.length) continue;
      if (policy === 'refuse') return refuse(at, place, names);
      return { ...from, warnings: [...from.warnings, { kind: 'nearMiss', word, names }] };
    }
  }
  return from;
}

/** After an unknown flag's value, this many words are read at a time, which keeps the time linear. */
const WINDOW = 100;

/**
 * The indexes of the words that may have been meant as a command's name: the first operand, and while
 * that may be the value of an unknown flag, as `x` is in `--dir x init`, the next one too.
 */
function suspectWords(from: RouteState, isSubcommand: (word: string) => boolean) {
  const { trail, words } = from;
  const { flagsFirst } = trail.last.command;
  const found: { at: number; followsUnknown: boolean }[] = [];
  let start = 0;
  while (start < words.length) {
    const some = start ? words.slice(start, start + WINDOW) : words;
    const read = readToOperand({ ...from, operands: some }, flagsFirst ? undefined : isSubcommand);
    const skipped = unknownFlagCount(trail.last, read);
    const word = read.operands[skipped];
    const isRefused = read.mistake && !start;
    if (isRefused || word === undefined || isFlagWord(word) || read.dashesAt !== undefined) break;

    const at = start + some.length - read.operands.length + skipped;
    if (word) found.push({ at, followsUnknown: skipped > 0 || start > 0 });
    const mayBeValue = skipped > 0 && !read.operands[skipped - 1]!.includes('=') && !flagsFirst;
    if (!mayBeValue || isSubcommand(word)) break;
    start = at + 1;
  }
  return found;
}

/** The commanders whose subcommand the user may mean: the last step, and those that default to it. */
export function placesOfName(trail: Trail): Trail[] {
  const { command, isDefault } = trail.last;
  return [
    ...(isCommander(command) ? [trail] : []),
    ...(isDefault ? placesOfName(trail.parent!) : []),
  ];
}
