// A tool's call is a run that is handed the texts of each parameter, and builds no command line.
import type { NamedArg } from '../contracts/arg.js';
import type { Writer } from '../contracts/io.js';
import type { FlagPair } from '../contracts/parser.js';
import type { Step } from '../contracts/route.js';
import type { Thrown } from './mistake.js';

// A registered symbol, so that the add-ons and every copy of the package share it.
export const CALL: unique symbol = Symbol.for('subcommands.call');

/** What a call gives in place of the words after the command's name. */
export interface GivenTexts {
  /** A list's pair has all its `texts`, which may be none. */
  readonly pairs: readonly (FlagPair & { readonly texts?: readonly string[] })[];
  readonly operands: readonly string[];
  readonly byArg?: ReadonlyMap<NamedArg, readonly string[]>;
}

/** Gives the texts for the command that is called, or the run's error. */
export type TextsFor = (step: Step) => GivenTexts | { readonly thrown: Thrown };

/** The options of such a run, whose argv holds only the names of commands. Its context has this too. */
export interface Called {
  readonly [CALL]?: TextsFor | undefined;
}

export const STDERR_COPY: unique symbol = Symbol.for('subcommands.stderrCopy');

/** The options of a call from a server, which shows what the call writes to stderr as it comes. */
export interface Copying {
  readonly [STDERR_COPY]?: Writer;
}
