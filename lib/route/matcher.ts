import type { Command } from '../define/command.js';
import { isSafeTypo, isWithinOneEdit } from './typo.js';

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

/** Runs a command only by its exact name or alias. Errors still suggest near names. */
export const exactMatcher: Matcher = () => [];

/** How much `fuzzyMatcher` guesses. */
export interface FuzzyOptions {
  /** The shortest prefix that runs a command. Defaults to 1, or 3 if careful; `Infinity` allows none. */
  readonly minPrefix?: number;
  /** Whether a safe typo runs a command. Defaults to true. */
  readonly typos?: boolean;
  /** Runs fewer real words and corrects more misspellings, as `strict` does. Defaults to false. */
  readonly careful?: boolean;
}

/** The default rule. It tries the name in another case, then a prefix, then a typo. */
export function defaultMatches(
  word: string,
  candidates: readonly Candidate[],
  { minPrefix = 1, typos = true }: FuzzyOptions = {},
): Candidate[] {
  const sameName = inAnotherCase(word, candidates);
  if (sameName.length) return sameName;

  // A word that may have been meant for an `exact` command must run no other.
  const guarded = candidates.filter(
    ({ name, command }) => command.exact && (begins(word, name) || isSafeTypo(word, name)),
  );
  const begun = begunBy(word, candidates);
  if (begun.length && word.length >= minPrefix) return [...begun, ...guarded];

  const near = typos ? candidates.filter(({ name }) => isWithinOneEdit(word, name)) : [];
  return near.some(({ name }) => isSafeTypo(word, name)) ? [...near, ...guarded] : [];
}

export function inAnotherCase(word: string, candidates: readonly Candidate[]): Candidate[] {
  const folded = word.toLowerCase();
  return candidates.filter(({ name }) => name.toLowerCase() === folded);
}

export function begins(word: string, name: string): boolean {
  return name.toLowerCase().startsWith(word.toLowerCase());
}

/** The candidates that a word is a prefix of: those in its own case, if there are any. */
export function begunBy(word: string, candidates: readonly Candidate[]): Candidate[] {
  const begun = candidates.filter(
    ({ name, command }) => (command.exact || !command.hidden) && begins(word, name),
  );
  const sameCase = begun.filter(({ name }) => name.startsWith(word));
  return sameCase.length ? sameCase : begun;
}
