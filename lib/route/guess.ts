// Loaded on demand, when a word is no command's exact name.
import type { Command } from '../define/command.js';
import { loadCommand } from '../define/load.js';
import type { Registry } from '../define/registry.js';
import { UsageError } from '../errors.js';
import { quote } from '../text.js';
import { fuzzyFits } from './fuzzy.js';
import type { Matcher } from './matcher.js';

export { fuzzyFits };

export interface Found {
  readonly command: Command;
  /** Whether the word was more than a short or differently cased form of a name. */
  readonly isTypo: boolean;
}

/** The command that an inexact word means, or the error that says why there is none. */
export async function guess(
  registry: Registry,
  word: string,
  match: Matcher | undefined,
): Promise<Found | UsageError> {
  const all = Array.from(registry.commands, ([name, command]) => ({ name, command }));
  const fits = word ? await (match ?? fuzzyFits)(word, all) : [];
  const commands = [...new Set(fits.map(({ command }) => command))];
  const [command] = commands;
  let secret: Command | undefined;
  if (command && commands.length === 1 && !command.hidden && !command.exact) {
    // Only now can a lazy command say that it must not be guessed.
    const { hidden, exact } = await loadCommand(command);
    const isTypo = !fits.some(({ name }) => name.toLowerCase().startsWith(word.toLowerCase()));
    if (!hidden && !exact) return { command, isTypo };
    if (hidden) secret = command;
  }

  const isAmbiguous = commands.filter(({ hidden }) => !hidden).length > 1;
  const candidates = (isAmbiguous ? fits : all)
    .filter(({ command }) => !command.hidden && command !== secret)
    .map(({ name }) => name);
  return new UsageError(`${isAmbiguous ? 'ambiguous' : 'unknown'} command ${quote(word)}`, {
    misspelling: { word, candidates },
  });
}
