import type { NamedFlag } from './flag.js';

/** One use of a flag, or one value of a `greedy` flag. */
export interface FlagPair {
  /** The flag, from those that the parser was given. */
  readonly flag: NamedFlag;
  /** Its text, unchanged; `undefined` when it stood alone. */
  readonly text: string | undefined;
  /** Set by the library, not by a parser: it was the `--no-` form of a flag with `negated`. */
  readonly isNegated?: boolean;
}

/** A word that a parser refuses. */
export interface Refusal {
  /** What is wrong, to be followed by the quoted word: `unknown flag`. */
  readonly cause: string;
  /** The word as it was typed. */
  readonly word: string;
  /** The `code` of its report. Defaults to `unknownFlag` with `suggest`, and otherwise to `usage`. */
  readonly code?: string;
  /** The flag that the word is about, from those that the parser was given. */
  readonly flag?: NamedFlag;
  /** Asks for flags with names near the word to be suggested. */
  readonly suggest?: boolean;
  /** A hint: a sentence on how to write what was probably meant. */
  readonly mend?: string;
  /** What `<value>` stands for in `word` and `mend`. A report fills it in unless it may be a secret. */
  readonly value?: { readonly text: string; readonly flag?: NamedFlag };
}

/** What a parser found in one command's words. */
export interface ParsedWords {
  /** The flags, in the order they were given. */
  readonly pairs: readonly FlagPair[];
  /** The other words, unchanged. */
  readonly operands: readonly string[];
  /** True when no subcommand may read flags from the operands either, as after `--`. */
  readonly terminated?: boolean;
  /** With `terminated`: how many of the operands stood before `--`. */
  readonly dashesAt?: number;
  /** The first word that was refused. Reading on past it lets a later `--help` work. */
  readonly refusal?: Refusal;
}

/** How a parser is to read one command's words. */
export interface ParseOptions {
  /**
   * The first operand names a subcommand or a wrapped command: return it and all that follows it,
   * unread, as the operands.
   */
  readonly stopAtOperand: boolean;
  /** The commander is `strict`: refuse what is almost never meant as it reads. */
  readonly strict?: boolean;
  /**
   * With `stopAtOperand`: past its minimum, a `greedy` flag takes words up to one for which this is
   * true. Without it, such a flag stops at its minimum.
   */
  readonly isCommand?: ((word: string) => boolean) | undefined;
  /** Return each unknown flag among the operands, and read on. It is not the first operand. */
  readonly unknownFlags?: boolean;
  /** With `unknownFlags`: return a near typo of a declared flag too, in place of refusing it. */
  readonly isVerbatim?: boolean;
}

/** A command-line grammar. Conversion, defaults and validation happen outside it. */
export interface FlagParser {
  /**
   * The options that it serves: `greedy` by a flag's `takes`, `afterDashes` by giving `dashesAt`,
   * `unknownFlags` by obeying that option and giving `dashesAt`. Using one that is not listed is a wrong definition.
   */
  readonly supports?: readonly ('greedy' | 'afterDashes' | 'unknownFlags')[];
  /**
   * Sorts words into flags and operands.
   *
   * @param flags - every accepted flag by each of its spellings, `help` and `h` included
   */
  parse(
    words: readonly string[],
    flags: ReadonlyMap<string, NamedFlag>,
    options: ParseOptions,
  ): ParsedWords;
}
