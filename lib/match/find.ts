import type { Registry } from '../commands/registry.js';
import type { UsageError } from '../errors.js';
import type { Found } from './guess.js';
import type { Matcher } from './matcher.js';

/** The command that a word means, or the error that says why there is none. */
export async function findNearest(
  registry: Registry,
  word: string,
  match: Matcher | undefined,
): Promise<Found | UsageError> {
  const command = registry.commands.get(word);
  return command
    ? { command, isTypo: false }
    : (await import('./guess.js')).guess(registry, word, match);
}
