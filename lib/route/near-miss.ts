// Notices an operand that was probably meant as a command's name.
import { STATE, isCommander, inheritedOption } from '../define/state.js';
import type { Guesser } from '../guess/guess.js';
import { unknownFlagCount } from '../shared/operands.js';
import { isFlagWord } from '../shared/spelling.js';
import { readToOperand } from './read.js';
import type { RouteState } from './route.js';
import type { Trail } from './trail.js';
import { mayBeTypo } from './typo.js';

/**
 * Where an operand stands in the place of a command's name, notes if it is that name behind other
 * flags, or a typo of it. The words of the last step are still unread.
 */
export async function checkFirstOperand(from: RouteState, guesser: Guesser): Promise<RouteState> {
  const { trail, words } = from;
  const { command } = trail.last;
  const places = placesOfName(trail).filter(
    ({ commander }) => commander[STATE].registry.commands.size,
  );
  if (!places.length) return from;
  const placeOf = (word: string) => places.findLast(({ commander }) => commander.findCommand(word));
  const isSubcommand = (word: string) => placeOf(word) !== undefined;
  const read = readToOperand(from, command.flagsFirst ? undefined : isSubcommand);
  const skipped = wordsBeforeName(read, isSubcommand);
  const word = read.operands[skipped];
  if (read.mistake || !word || isFlagWord(word) || read.dashesAt !== undefined) return from;

  const at = words.length - read.operands.length + skipped;
  const refuse = (commander: Trail, names: string[]): RouteState => {
    const mistake = { kind: 'commandAsOperand', trail, words, at, commander, names } as const;
    return { ...from, unknown: word, mistake };
  };
  const place = placeOf(word);
  if (place) return place.strict && (place !== trail || skipped) ? refuse(place, [word]) : from;

  for (const place of places) {
    const policy =
      inheritedOption(place.commanders, 'nearMiss') ?? (place.strict ? 'warn' : 'ignore');
    const all = policy === 'ignore' ? [] : [...place.commander[STATE].registry.commands.keys()];
    if (!all.some((name) => mayBeTypo(word, name))) continue;
    const names = (await guesser()).nearMisses(place, word);
    if (!names.length) continue;
    if (policy === 'refuse') return refuse(place, names);
    return { ...from, warnings: [...from.warnings, { kind: 'nearMiss', word, names }] };
  }
  return from;
}

/** How many operands are unknown flags that come first. In `--dir x init`, `x` may belong to them. */
function wordsBeforeName(read: RouteState, isSubcommand: (word: string) => boolean): number {
  const { last } = read.trail;
  const count = unknownFlagCount(last, read);
  if (!count || last.command.flagsFirst) return count;
  const [flag = '', value = '', next = ''] = read.operands.slice(count - 1);
  return !flag.includes('=') && !isSubcommand(value) && isSubcommand(next) ? count + 1 : count;
}

/** The commanders whose subcommand the user may mean: the last step, and those that default to it. */
export function placesOfName(trail: Trail): Trail[] {
  const { command, isDefault } = trail.last;
  return [
    ...(isCommander(command) ? [trail] : []),
    ...(isDefault ? placesOfName(trail.parent!) : []),
  ];
}
