import type { Many } from '../shared/lists.js';
import { builder, builders } from './builders.js';
import type {
  Coherent,
  CommonOptions,
  Defaulted,
  Definition,
  HeldOptions,
  Only,
  ValueOptions,
} from './definition.js';
import { type Bounds, countType } from './numbers.js';
import { type Converted, type Converter, booleanType } from './value-type.js';

/** The options of a flag whose single values have type `T`. */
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
  /** The value's name in help. Defaults to the type's. */
  readonly placeholder?: string;
  /** The value when the flag stands alone. It then takes another only after `=`. */
  readonly implicit?: T;
  /**
   * Takes the following words too, up to one that starts with a dash: with `multiple`, any number
   * or as many as the bounds say; with `implicit`, one if it is there.
   */
  readonly greedy?: boolean | Bounds<number>;
  /** On a boolean: gives `undefined` in place of false when nothing set it. */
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

/** What a flag builder takes for values of type `T`. */
export type FlagInput<T> = Omit<FlagOptions<T>, 'default' | 'multiple' | 'optional'> &
  (
    | { multiple: true; default?: readonly T[] | undefined }
    | { multiple?: false; default?: T | undefined }
  );

/** What the builder of a boolean or a count takes. The last three follow its options of those names. */
// prettier-ignore
export interface SwitchInput<T, Required = boolean, Optional = never, Local = boolean | null> extends Omit<
  FlagOptions,
  'default' | 'required' | 'optional' | 'local' | 'multiple' | 'implicit' | 'negated' | 'complete' | 'greedy' | 'separator'
> {
  /** The value when nothing else gives one. */
  default?: ([Optional, true] extends [true, Optional] ? never : T) | undefined;
  /** Makes it a usage error when nothing gives a value. */
  readonly required?: Required;
  /** On a boolean: gives `undefined` in place of false when nothing set it. */
  readonly optional?: Optional;
  /** On a commander's flag: it is for that commander's own `run`, and for no command below it. */
  readonly local?: Local;
}

/** The value of a flag with the options `O`. */
export type FlagValue<T, O> = FlagTraits<T, O>[0];

/** What the options `O` make of a flag: its value, whether it is `required`, and whether `local`. */
// prettier-ignore
export type FlagTraits<T, O> = O extends unknown
  // Most flags have none of these, and each look-up costs the compiler time.
  ? keyof O & ('multiple' | 'required' | 'negated' | 'local') extends never
    ? TraitsBy<T, Record<'default' & keyof O, O['default' & keyof O]>>
    : TraitsBy<T, Record<'default' & keyof O, O['default' & keyof O]>,
        O['multiple' & keyof O], O['required' & keyof O], O['negated' & keyof O], O['local' & keyof O]>
  : never;

/**
 * The same by single options, each `never` when it is absent. No two options objects have one type,
 * but these do, so the compiler works each combination out once.
 */
// prettier-ignore
export type TraitsBy<T, Default, Multiple = never, Required = never, Negated = never, Local = never,
  // A `negated` value that fits the type adds nothing: `[]` would add `never[]`.
  More = Exclude<Negated, undefined | (true extends Multiple ? readonly T[] : T)> | (true extends Multiple ? T[] : never),
> =
  // A helper that passes on a whole `FlagOptions` allows every `negated`, and expects a plain flag.
  bigint | object extends Negated ? TraitsBy<T, Default, Multiple, Required>
  : [Multiple, true] extends [true, Multiple] ? [More, false, Local]
  : [Required, true] extends [true, Required] ? [More | T, true, Local]
  : [More | Defaulted<T, Default>, false, Local];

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

/** The flag that has these traits. */
export type FlagOf<Traits extends [unknown, unknown, unknown]> = true extends Traits[2]
  ? LocalFlag<Traits[0]>
  : Traits[1] extends true
    ? RequiredFlag<Traits[0]>
    : Flag<Traits[0]>;

// Each builder has two forms, since an optional parameter would hide that its options may be
// `undefined`. They differ in length, so a mistake is reported for one form only.

/** Builds a flag whose single values have type `T`. */
export interface FlagBuilder<T, Extra = unknown> {
  (): Flag<T | undefined>;
  <O extends (FlagInput<T> & Extra) | undefined>(
    options: Only<O, FlagInput<T> & Extra>,
  ): FlagOf<FlagTraits<T, O>>;
}

/** Builds a boolean or a count. Only a boolean can be `optional`, and then it has no default. */
export type SwitchBuilder<T> = <
  R extends boolean = false,
  D extends T | undefined = undefined,
  O extends boolean & T = never,
  // The `null` tells a helper that passes on all options from a `local` that was written out.
  L extends boolean | null = false,
>(
  options?: SwitchInput<D, R, O, L> & NoInfer<Coherent<{ required: R; default: D }>>,
) => null extends L ? Flag<T> : FlagOf<[true extends O ? T | undefined : T, R, L]>;

/** `flag.boolean`, as it is with `optional`. */
export type OptionalBooleanBuilder = (
  options: Omit<SwitchInput<boolean>, 'default' | 'required' | 'optional'> & {
    readonly optional: boolean;
  },
) => Flag<boolean | undefined>;

/** The options that are assumed when only a builder's first type argument is written out. */
export type PlainOptions<T> = Omit<
  FlagOptions<T>,
  'default' | 'multiple' | 'optional' | 'negated' | 'local'
> & {
  readonly default?: T | undefined;
};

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
      const O extends (FlagInput<string> & ValueOptions<NoInfer<V>>) | undefined = PlainOptions<V>,
    >(
      values: readonly V[],
      options: Only<O, FlagInput<string>>,
    ): FlagOf<FlagTraits<V, O>>;
  };
  /** Whatever a function, a value type or a Standard Schema makes of the text. */
  readonly custom: {
    <C extends Converter>(type: C): Flag<Converted<C> | undefined>;
    <C extends Converter, O extends FlagInput<unknown> | undefined = PlainOptions<Converted<C>>>(
      type: C,
      options: Only<O, FlagInput<unknown>> & NoInfer<ValueOptions<Converted<C>> | undefined>,
    ): FlagOf<FlagTraits<Converted<C>, O>>;
  };
}

/** Builds flags. The type of a flag's value follows from its options. */
export const flag: FlagBuilders = {
  ...builders('flag'),
  boolean: builder('flag' as const, 'boolean', booleanType),
  count: builder('flag' as const, 'count', countType),
};
