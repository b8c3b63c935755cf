import type { NamedFlag } from '../define/declare.js';

/** One use of a flag. */
export interface FlagPair {
  /** The flag, from those that the parser was given. */
  readonly flag: NamedFlag;
  /** Its text, unchanged; `undefined` when it stood alone. */
  readonly text: string | undefined;
}

/** A word that a parser refuses. */
export interface Refusal {
  /** What is wrong, to be followed by the quoted word: `unknown flag`. */
  readonly cause: string;
  /** The word as it was typed. */
  readonly word: string;
  /** Asks for flags with names near the word to be suggested. */
  readonly suggest?: boolean;
}

/** What a parser found in one command's words. */
export interface ParsedWords {
  /** The flags, in the order they were given. */
  readonly pairs: readonly FlagPair[];
  /** The other words, unchanged. */
  readonly operands: readonly string[];
  /** True when no subcommand may read flags from the operands either, as after `--`. */
  readonly terminated?: boolean;
  /** The first word that was refused. Reading on past it lets a later `--help` work. */
  readonly refusal?: Refusal;
}

/** A command-line grammar. Conversion, defaults and validation happen outside it. */
export interface FlagParser {
  /**
   * Sorts words into flags and operands.
   *
   * @param flags - every accepted flag by each of its spellings, `help` and `h` included
   * @param options - with `stopAtOperand`, the first operand names a subcommand: return it and
   *   all that follows it, unread, as the operands
   */
  parse(
    words: readonly string[],
    flags: ReadonlyMap<string, NamedFlag>,
    options: { readonly stopAtOperand: boolean },
  ): ParsedWords;
}
