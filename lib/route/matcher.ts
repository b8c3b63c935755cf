import type { Command } from '../define/command.js';

/** One name of a registered command. */
export interface Candidate {
  /** The name or alias. */
  readonly name: string;
  /** The command that it runs, which its other names share. */
  readonly command: Command;
}

/**
 * Gives the candidates that fit a word which is no command's exact name. A command runs only
 * when all of them are that command, and it is neither `hidden` nor `exact`.
 */
export type Matcher = (
  word: string,
  candidates: readonly Candidate[],
) => readonly Candidate[] | Promise<readonly Candidate[]>;

/** Runs a command only by its exact name or alias. Errors still suggest near names. */
export const exactMatcher: Matcher = () => [];

/** How much `fuzzyMatcher` guesses. */
export interface FuzzyOptions {
  /** The shortest prefix that runs a command. Defaults to 1; `Infinity` turns prefixes off. */
  readonly minPrefix?: number;
  /** Whether a safe typo runs a command. Defaults to true. */
  readonly typos?: boolean;
}

/** Tries the name in another case, then a prefix, a prefix in another case, and a safe typo. */
export function fuzzyMatcher(options?: FuzzyOptions): Matcher {
  return async (word, candidates) =>
    (await import('./guess.js')).fuzzyFits(word, candidates, options);
}
