import type { Commander } from '../commander.js';
import type { Command } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { FlagParser } from '../contracts/parser.js';
import type { Arrival, Step } from '../contracts/route.js';

/** The steps taken so far. It never changes: going down gives a new trail. */
export interface Trail {
  readonly steps: readonly Step[];
  readonly last: Step;
  readonly parent: Trail | undefined;
  /** The commanders among the steps, and the innermost of them. */
  readonly commanders: readonly Commander[];
  readonly commander: Commander;
  /** The flags of all the steps, each once. */
  readonly flags: readonly NamedFlag[];
  /** The path as help and errors write it. */
  readonly shown: readonly string[];
  /** The flags that are passed on to the next step. */
  readonly inherited: ReadonlyMap<string, NamedFlag>;
  /** What the variables of the last step's flags begin with: now, and under former command names. */
  readonly envPrefixes: readonly string[];
  readonly parser: FlagParser;
  readonly strict: boolean;
  readonly startedAs: string | undefined;
}

/** Flags by each of their spellings. */
export type Accepted = ReadonlyMap<string, NamedFlag>;

/** A registered command, and how it was chosen. */
export type Match = { readonly command: Command } & Partial<
  Pick<Arrival, 'isTypo' | 'isAnnounced' | 'isDefault'>
>;

/** Why a word runs nothing. */
export interface NoMatch {
  readonly command?: undefined;
  readonly isAmbiguous: boolean;
  /** The names that may be suggested. */
  readonly candidates: readonly string[];
}

/** Loads the code that guesses a command from an inexact name. */
export type Guesser = () => Promise<{
  guess(this: void, trail: Trail, word: string): Promise<Match | NoMatch>;
  nearMisses(this: void, trail: Trail, word: string): string[];
}>;

/** A builtin must work although the settings of the program around it are wrong or missing. */
export const flagsToRead = (trail: Trail) =>
  (trail.last.command.builtin ? trail.last : trail).flags;
