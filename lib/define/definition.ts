import type { Commander } from '../commander.js';
import type { Env } from '../io.js';
import type { ValueType } from './value-type.js';

/** A word that the shell may offer, with or without a description. */
export type Completion = string | { readonly value: string; readonly description?: string };

/** What is known of an unfinished command line. Nothing in it has been converted or checked. */
export interface CompletionContext {
  /** The innermost commander named so far. */
  readonly commander: Commander;
  /** The last text given to each flag so far, by the flag's key. */
  readonly flags: Readonly<Record<string, string | undefined>>;
  /** The operands before the word being completed. */
  readonly operands: readonly string[];
  /** The shell's environment. */
  readonly env: Env;
}

/** The options that flags and arguments share. */
export interface CommonOptions {
  /** What it is for, shown in help. */
  readonly description?: string;
  /** Gives the shell its candidates. Those that do not start with `word` are dropped. */
  readonly complete?: (
    word: string,
    context: CompletionContext,
  ) => readonly Completion[] | Promise<readonly Completion[]>;
}

declare const VALUE: unique symbol;

/** A flag or argument before it has a name. It holds no value, so it can be shared. */
export interface Definition<T, Options> {
  /** How its text is converted. */
  readonly type: ValueType;
  /** The options as they were given. */
  readonly options: Options;
  /** Carries the value's type for inference; absent at run time. */
  readonly [VALUE]?: T;
}

/** The values that a record of flags or arguments gives. */
export type Values<Definitions> = {
  -readonly [K in keyof Definitions]: Definitions[K] extends Definition<infer T, unknown>
    ? T
    : never;
};

/** Refuses misspelt options, which inference alone would let through. */
export type Only<Given, Allowed> = Given &
  NoInfer<Allowed> & {
    readonly [K in Exclude<keyof Given, keyof Allowed>]: { readonly unknownOption: K };
  };

/** `T` when the options have a default, otherwise `T | undefined`. */
export type Defaulted<T, Options> = Options extends { default: infer D }
  ? undefined extends D
    ? T | undefined
    : T
  : T | undefined;
