// Loaded on demand, when a word is no command's exact name.
import type { Command } from '../define/command.js';
import { loadCommand } from '../define/load.js';
import { STATE, nearest } from '../define/state.js';
import { carefulFits } from './careful.js';
import { fuzzyFits } from './fuzzy.js';
import type { Candidate, FuzzyOptions } from './matcher.js';
import type { Arrival, Trail } from './trail.js';

/** A registered command, and how it was chosen. */
export type Found = { readonly command: Command } & Partial<
  Pick<Arrival, 'isTypo' | 'isAnnounced' | 'isDefault'>
>;

/** Why a word runs nothing. */
export interface Miss {
  readonly command?: undefined;
  readonly isAmbiguous: boolean;
  /** The names that may be suggested. */
  readonly candidates: readonly string[];
}

export type Guess = typeof guess;

/** What `fuzzyMatcher` gives. */
export function fits(word: string, candidates: readonly Candidate[], options?: FuzzyOptions) {
  return (options?.careful ? carefulFits : fuzzyFits)(word, candidates, options);
}

/** The command that an inexact word means in the last commander of a trail. */
export async function guess(trail: Trail, word: string): Promise<Found | Miss> {
  const { registry, options } = trail.commander[STATE];
  const match = nearest(trail.commanders, 'match');
  const careful = match ? match.careful : trail.strict;
  const all = Array.from(registry.commands, ([name, command]) => ({ name, command }));
  // A handler for unknown names means that there are more commands than those known here.
  const mayGuess = word !== '' && !(careful && options.onCommandNotFound !== undefined);
  const fitting = mayGuess ? await (match ? match(word, all) : fits(word, all, { careful })) : [];

  const commands = [...new Set(fitting.map(({ command }) => command))];
  const [command] = commands;
  let secret: Command | undefined;
  if (command && commands.length === 1 && !command.hidden && !command.exact) {
    // Only now can a lazy command say that it must not be guessed.
    const { hidden, exact } = await loadCommand(command);
    const folded = word.toLowerCase();
    const names = fitting.map(({ name }) => name.toLowerCase());
    const isTypo = !names.some((name) => name.startsWith(folded));
    const isAnnounced = careful ? !names.includes(folded) : isTypo;
    if (!hidden && !exact) return { command, isTypo, isAnnounced };
    if (hidden) secret = command;
  }

  const isAmbiguous = commands.filter(({ hidden }) => !hidden).length > 1;
  const candidates = (isAmbiguous ? fitting : all)
    .filter(({ command }) => !command.hidden && command !== secret)
    .map(({ name }) => name);
  return { isAmbiguous, candidates };
}
