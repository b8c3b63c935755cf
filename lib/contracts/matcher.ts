import type { Command } from './command.js';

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
export interface Matcher {
  (
    word: string,
    candidates: readonly Candidate[],
  ): readonly Candidate[] | Promise<readonly Candidate[]>;
  /** With this, a run announces a prefix too, and a commander with `onCommandNotFound` guesses nothing. */
  readonly careful?: boolean | undefined;
}

/** How much `fuzzyMatcher` guesses. */
export interface FuzzyOptions {
  /** The shortest prefix that runs a command. Defaults to 1, or 3 if careful; `Infinity` allows none. */
  readonly minPrefix?: number;
  /** Whether a safe typo runs a command. Defaults to true. */
  readonly typos?: boolean;
  /** Runs fewer real words and corrects more misspellings, as `strict` does. Defaults to false. */
  readonly careful?: boolean;
}
