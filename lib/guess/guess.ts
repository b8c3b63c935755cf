// Loaded on demand, when a word is no command's exact name.
import type { Command } from '../contracts/command.js';
import type { Candidate, FuzzyOptions } from '../contracts/matcher.js';
import { loadCommand } from '../define/entry.js';
import { STATE, inheritedOption } from '../define/state.js';
import type { Match, NoMatch, Trail } from '../model/trail.js';
import { carefulMatches } from './careful.js';
import { begins, defaultMatches } from './default.js';

/** What `fuzzyMatcher` gives. */
export function matchCandidates(
  word: string,
  candidates: readonly Candidate[],
  options?: FuzzyOptions,
) {
  return (options?.careful ? carefulMatches : defaultMatches)(word, candidates, options);
}

/** The command that an inexact word means in the last commander of a trail. */
export async function guess(trail: Trail, word: string): Promise<Match | NoMatch> {
  const { options } = trail.commander[STATE];
  const match = inheritedOption(trail.commanders, 'match');
  const careful = match ? match.careful : trail.strict;
  const all = candidatesOf(trail);
  // A handler for unknown names means that there are more commands than those known here.
  const mayGuess = word !== '' && !(careful && options.onCommandNotFound !== undefined);
  const matches = mayGuess
    ? await (match ? match(word, all) : matchCandidates(word, all, { careful }))
    : [];

  const commands = [...new Set(matches.map(({ command }) => command))];
  const [command] = commands;
  let foundHidden: Command | undefined;
  if (command && commands.length === 1 && !command.hidden && !command.exact) {
    // A lazy command may turn out to be hidden or exact once it is loaded.
    const { hidden, exact } = await loadCommand(command);
    const folded = word.toLowerCase();
    const names = matches.map(({ name }) => name.toLowerCase());
    const isTypo = !names.some((name) => name.startsWith(folded));
    const isAnnounced = careful ? !names.includes(folded) : isTypo;
    if (!hidden && !exact) return { command, isTypo, isAnnounced };
    if (hidden) foundHidden = command;
  }

  const isAmbiguous = commands.filter(({ hidden }) => !hidden).length > 1;
  const candidates = (isAmbiguous ? matches : all)
    .filter(({ command }) => !command.hidden && command !== foundHidden)
    .map(({ name }) => name);
  return { isAmbiguous, candidates };
}

/** The names in the last commander of a trail that an operand looks like a typo of. */
export function nearMisses(trail: Trail, word: string): string[] {
  const candidates = candidatesOf(trail).filter(({ command }) => !command.hidden);
  const matches = carefulMatches(word, candidates, { minPrefix: Infinity });
  const names = [...new Set(matches.map(({ name }) => name))];
  // `tests` and `Build` are far more often folders than typos.
  return names.some((name) => begins(word, name) || begins(name, word)) ? [] : names;
}

function candidatesOf({ commander }: Trail): Candidate[] {
  return Array.from(commander[STATE].registry.commands, ([name, command]) => ({ name, command }));
}
