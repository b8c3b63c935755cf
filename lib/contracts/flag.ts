import type { Many } from '../shared/lists.js';
import type { Bounds, CommonOptions, Definition, HeldOptions, Kind } from './definition.js';
import type {
  FlagBuilder,
  FlagBuilderInput,
  FlagOf,
  FlagTraits,
  Only,
  PlainOptions,
  SwitchBuilder,
  ValueOptions,
} from './inference.js';
import type { Converted, Converter, ValueType } from './value-type.js';

/**
 * The options of a flag whose single values have type `T`. Write `negated` and `local` out in the
 * builder's call: inside a value of this whole type, they do not reach the flag's type.
 */
export interface FlagOptions<T = unknown> extends CommonOptions {
  /** Its spelling, without dashes. Defaults to the key, with `dryRun` as `dry-run`. */
  readonly name?: string;
  /** Other spellings, without dashes. */
  readonly alias?: Many<string>;
  /** The value when nothing else gives one; an array with `multiple`. */
  readonly default?: Many<T>;
  /** Makes it a usage error when nothing gives a value. */
  readonly required?: boolean;
  /** Collects every use in an array. Otherwise the last wins. */
  readonly multiple?: boolean;
  /** Environment variables that give the value; the first that is set wins. `[]` opts out of `envPrefix`. */
  readonly env?: Many<string>;
  /** Only the command line or an answer sets it, and never a variable or a file. For `--force`. */
  readonly argvOnly?: boolean;
  /** The value's name in help. Defaults to the type's. */
  readonly placeholder?: string;
  /** The value when the flag stands alone. It then takes another only after `=`. */
  readonly implicit?: T;
  /**
   * Takes the following words too, up to one that starts with a dash: with `multiple`, any number
   * or as many as the bounds say; with `implicit`, one if it is there.
   */
  readonly greedy?: boolean | Bounds<number>;
  /** On a boolean or a `multiple` flag: gives `undefined`, not false or `[]`, when nothing set it. */
  readonly optional?: boolean;
  /** On a flag that takes a value: what `--no-` before its name gives. Its type joins the flag's. */
  // With a literal among the strings, the compiler keeps the one that is given.
  readonly negated?: 'none' | (string & {}) | number | bigint | boolean | object | null;
  /** On a commander's flag: it is for that commander's own `run`, and for no command below it. */
  readonly local?: boolean;
  /** Old spellings, without dashes. They work with a warning, also in config keys and under `envPrefix`. */
  readonly formerly?: Many<string>;
  /** The heading that help lists it under. */
  readonly group?: string;
  /** It still works, with a warning. A text says what to use instead. */
  readonly deprecated?: boolean | string;
  /** Never listed or suggested. */
  readonly hidden?: boolean;
  /** Listed only by `help --advanced`. */
  readonly advanced?: boolean;
}

/** A flag whose value has type `T`. Pass it to `ctx.get` to read it from a command below. */
export interface Flag<T = unknown> extends Definition<T, HeldOptions<FlagOptions & Bounds>> {
  /** Keeps it out of a command's `args`. */
  readonly builtWith?: 'flag';
}

/** Flags by key. */
export type Flags = Readonly<Record<string, Flag>>;

/** A flag with `required`. It has no value yet where a run is not checked, as in `onError`. */
export interface RequiredFlag<T = unknown> extends Flag<T> {
  /** Marks it for the compiler; absent at run time. */
  readonly '~required'?: true;
}

/** A flag with `local`. Only its commander's own `run` is sure to get a value of type `T`. */
export interface LocalFlag<T = unknown> extends Flag<T | undefined> {
  /** Carries that type; absent at run time. */
  readonly '~local'?: readonly [T];
}

/** The builders of `flag`. */
export interface FlagBuilders {
  /** Text, exactly as it was typed. */
  readonly string: FlagBuilder<string>;
  /** On or off: `--on`, `--on=false`, `--no-on`. Defaults to false. */
  readonly boolean: SwitchBuilder<boolean>;
  /** How often it was given, as in `-vvv`. Defaults to 0. */
  readonly count: SwitchBuilder<number>;
  /** A safe integer: decimal, `0x`, `0o` or `0b`. */
  readonly int: FlagBuilder<number, Bounds<number>>;
  /** An integer of any size. */
  readonly bigint: FlagBuilder<bigint, Bounds<bigint>>;
  /** A finite number, in decimal or exponent form. */
  readonly number: FlagBuilder<number, Bounds<number>>;
  /** A span such as `1h30m` or `250ms`, as milliseconds. */
  readonly duration: FlagBuilder<number, Bounds<number>>;
  /** One of the given words. */
  readonly choice: {
    <const V extends string>(values: readonly V[]): Flag<V | undefined>;
    <
      const V extends string,
      const O extends (FlagBuilderInput<string> & ValueOptions<NoInfer<V>>) | undefined =
        PlainOptions<V>,
    >(
      values: readonly V[],
      options: Only<O, FlagBuilderInput<string>>,
    ): FlagOf<FlagTraits<V, O>>;
  };
  /** Whatever a function, a value type or a Standard Schema makes of the text. */
  readonly custom: {
    <C extends Converter>(type: C): Flag<Converted<C> | undefined>;
    <
      C extends Converter,
      O extends FlagBuilderInput<unknown> | undefined = PlainOptions<Converted<C>>,
    >(
      type: C,
      options: Only<O, FlagBuilderInput<unknown>> & NoInfer<ValueOptions<Converted<C>> | undefined>,
    ): FlagOf<FlagTraits<Converted<C>, O>>;
  };
}

/** A flag as one command declares it: its options, with its names worked out. */
export interface NamedFlag extends HeldOptions<FlagOptions>, Bounds {
  /** Its key in `ctx.flags`. */
  readonly key: string;
  /** Its spelling, without dashes. */
  readonly name: string;
  /** Its other spellings. */
  readonly aliases: readonly string[];
  /** How its text is converted. */
  readonly type: ValueType;
  /** The builder that made it. */
  readonly kind: Kind;
  /** False when it can stand alone: a boolean, a count, or a flag with `implicit`. */
  readonly needsValue: boolean;
  /** How many of the following words one use takes. Only `greedy` makes the two differ. */
  readonly takes: Required<Bounds<number>>;
  /** What the builder returned, for `ctx.get`. */
  readonly definition: Flag;
  /** The variables that an `envPrefix` gave it under its former names, or its commands'. */
  readonly formerEnv?: readonly string[];
  /** The name that earlier releases made of its key, if that differs. It works, and is never listed. */
  readonly oldName?: string | undefined;
  /** Of `formerEnv`, the variable under its `oldName`, which gets no warning. */
  readonly oldEnv?: string | undefined;
  /** Only on what a parser is given for a former name or a `negated` form: the flag that it sets. */
  readonly standsFor?: {
    readonly flag: NamedFlag;
    readonly isFormer: boolean;
    readonly isNegated: boolean;
  };
}
