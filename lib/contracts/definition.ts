import type { Commander } from '../commander.js';
import type { HandMade, PluginCommand } from './compatible.js';
import type { UncheckedContext } from './context.js';
import type { Env } from './io.js';
import type { ValueType } from './value-type.js';

/** A word that the shell may offer, with or without a description. */
export type Completion = string | { readonly value: string; readonly description?: string };

/** What is known of an unfinished command line. */
export interface CompletionContext {
  /** The innermost commander named so far. */
  readonly commander: Commander;
  /** The last text given to each flag so far, by the flag's key, neither converted nor checked. */
  readonly flags: Readonly<Record<string, string | undefined>>;
  /** Each flag's value by key, from argv, variables, sources and defaults. A bad one is left out. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The operands before the word being completed. */
  readonly operands: readonly string[];
  /** The shell's environment. */
  readonly env: Env;
  /** Reads a flag or a key. Only a context that was made by hand lacks it: see `TabContext`. */
  readonly get?: UncheckedContext['get'];
}

/** What the `complete` function of a flag or argument gets at a Tab. */
export interface TabContext extends CompletionContext {
  /** Reads a flag or a key, as the command would. What a key creates is disposed after the answer. */
  readonly get: UncheckedContext['get'];
}

/** The options that flags and arguments share. */
export interface CommonOptions {
  /** What it is for, shown in help. */
  readonly description?: string;
  /** What help and the docs show in place of the default, such as `the current folder`. */
  readonly defaultText?: string | undefined;
  /** The question that the commander's `ask` puts on a terminal, when nothing has set it. */
  readonly prompt?: string | undefined;
  /** Keeps its text and its default out of errors, warnings, help, completion and `describe`. */
  readonly secret?: boolean;
  /**
   * With `multiple`: splits each text at this. Without it, only a variable is split, at commas;
   * `false` keeps that whole too.
   */
  readonly separator?: string | false;
  /** Beside `separator`: trims each item and drops the empty ones, so `"a, b,"` is `['a', 'b']`. */
  readonly trim?: boolean;
  /**
   * Gives the shell its candidates, in order. Those that do not start with `word` are dropped.
   * With `undefined`, the shell gets what the type would offer: file names for a string.
   */
  complete?(
    this: void,
    word: string,
    context: CompletionContext,
  ): readonly Completion[] | undefined | Promise<readonly Completion[] | undefined>;
}

/** Options as a flag or argument holds them: they fit any copy of the package, and a test's context. */
export type HeldOptions<Options extends CommonOptions> = Omit<Options, 'complete'> & {
  /** Gives the shell its candidates. */
  complete?(
    this: void,
    word: string,
    context: HandMade<Omit<CompletionContext, 'commander' | 'get'>> & {
      readonly commander: PluginCommand;
      readonly get?: unknown;
    },
  ): ReturnType<NonNullable<CommonOptions['complete']>>;
};

/** The builder that made a flag or argument. Behaviour follows this, and never a type's name. */
export type Kind =
  'string' | 'boolean' | 'count' | 'int' | 'bigint' | 'number' | 'duration' | 'choice' | 'custom';

/** A flag or argument before it has a name. It holds no value, so it can be shared. */
export interface Definition<T, Options> {
  /** How its text is converted. */
  readonly type: ValueType;
  /** The options as they were given. */
  readonly options: Options;
  /** The builder that made it. */
  readonly kind?: Kind;
  /** Carries the value's type to other copies of the package; absent at run time. */
  readonly '~value'?: T;
  /** The same in a tuple, since inference from an optional property drops `undefined`. */
  readonly '~exact'?: readonly [T];
}

/** The value of one flag or argument. One that may be absent may give `undefined`. */
export type ValueOf<D> = D extends {
  readonly '~value'?: infer T;
  readonly '~exact'?: readonly [infer T];
}
  ? T
  : D extends undefined
    ? undefined
    : unknown;

/** The values that a record of flags or arguments gives. */
// The `& {}` makes an editor show the values, and not this name.
export type Values<Definitions> = {
  -readonly [K in keyof Definitions]: ValueOf<Definitions[K]>;
} & {};

/** Inclusive limits on a number. */
export interface Bounds<T = number | bigint> {
  /** The least value that is accepted. */
  readonly min?: T;
  /** The greatest value that is accepted. */
  readonly max?: T;
}
