import type { Many } from '../shared/lists.js';
import type { NamedArg } from './arg.js';
import type { Command, NamedRule } from './command.js';
import type { NamedFlag } from './flag.js';
import type { FlagPair } from './parser.js';

/** How a command was reached. */
export interface Arrival {
  /** The command or commander, loaded. */
  readonly command: Command;
  /** Its canonical name under its parent. */
  readonly name: string;
  /** The word that reached it. */
  readonly typed: string;
  /** Whether that word was corrected as a typo. */
  readonly isTypo: boolean;
  /** Whether a run says how it took that word: a typo, or a careful guess at a prefix. */
  readonly isAnnounced?: boolean;
  /** Whether that word is one of its former names. */
  readonly isFormer?: boolean;
  /** Its former names, or those of its lazy entry. */
  readonly formerly?: Many<string> | undefined;
  /** Whether no word named it, and it runs as its commander's `defaultCommand`. */
  readonly isDefault?: boolean;
  /** Its own `deprecated`, or that of its lazy entry. */
  readonly deprecated?: boolean | string | undefined;
}

/** One command on the way from the root to the command that was named. */
export interface Step extends Arrival {
  /** Its own flags. One that it shares with a commander above is that commander's object. */
  readonly flags: readonly NamedFlag[];
  /** The same, by their keys here. */
  readonly byKey: ReadonlyMap<string, NamedFlag>;
  /** Its positional arguments. */
  readonly args: readonly NamedArg[];
  /** The rules between its flags. */
  readonly rules: readonly NamedRule[];
  /** Every flag that may follow its name, by spelling: its own, inherited ones and `help`. */
  readonly accepted: ReadonlyMap<string, NamedFlag>;
}

/** Where a command line leads, before any of it is converted or checked. */
export interface Route {
  /** The root, and each command that was named. */
  readonly steps: readonly Step[];
  /** Every use of a flag, in order. */
  readonly pairs: readonly FlagPair[];
  /** The words that are neither flags nor the names of those commands. */
  readonly operands: readonly string[];
  /** How many of the operands stood before `--`, if it was there. */
  readonly dashesAt?: number | undefined;
  /** The first operand, when it should have named a command and does not. */
  readonly unknown: string | undefined;
}
