// Not for direct use. With these types the compiler works out a value's type from a builder's options.
// They are exported only so that a program's own declaration files can name them.
import type { Arg, ArgOptions } from './arg.js';
import type { Bounds, TabContext } from './definition.js';
import type { Flag, FlagOptions, LocalFlag, RequiredFlag } from './flag.js';

/** Refuses misspelt and clashing options, which inference alone would let through. */
export type Only<Given, Allowed> = Given & NoInfer<Fitting<Given, keyof Given, keyof Allowed>>;

/** What options with these keys must also be. It is `unknown` unless something is wrong. */
// prettier-ignore
export type Fitting<Given, Keys extends PropertyKey, Known> =
  Exclude<Keys, Known> extends never
    ? 'required' | 'default' extends Keys ? Coherent<Given>
    // Only a flag knows `required`. An argument may be optional and have a default.
    : 'optional' extends Keys ? 'required' extends Known ? Coherent<Given> : unknown
    : unknown
    : { readonly [K in Exclude<Keys, Known>]: { readonly unknownOption: K } };

/** The options that hold values of type `T`. */
export type ValueOptions<T> =
  | { multiple: true | object; default?: readonly T[] | undefined; implicit?: T }
  | { multiple?: false; default?: T | undefined; implicit?: T };

/** Has the compiler say, as a missing property, which options clash. */
export type Coherent<Options> = Options extends { required: true; default: infer D }
  ? undefined extends D
    ? unknown
    : { 'a required flag cannot have a default': never }
  : Options extends { optional: true } & ({ required: true } | { default: object })
    ? { 'an optional flag can neither be required nor have a default': never }
    : unknown;

/** `T` when the options have a default, otherwise `T | undefined`. */
export type Defaulted<T, Options> = Options extends { default: infer D }
  ? undefined extends D
    ? T | undefined
    : T
  : T | undefined;

/** `T[]` when the options may have `multiple` on, otherwise nothing. */
export type MaybeMultiple<T, Options> = 'multiple' extends keyof Options
  ? Options['multiple'] extends false | undefined
    ? never
    : T[]
  : never;

/** The `complete` option of a builder, whose function may rely on `get`. */
export interface Completing {
  /**
   * Gives the shell its candidates, in order. Those that do not start with `word` are dropped.
   * With `undefined`, the shell gets what the type would offer: file names for a string.
   */
  readonly complete?: (
    word: string,
    context: TabContext,
  ) => ReturnType<NonNullable<FlagOptions['complete']>>;
}

/** All that a flag builder takes for values of type `T`. */
// prettier-ignore
export type FlagBuilderInput<T> = Omit<FlagOptions<T>, 'default' | 'multiple' | 'optional' | 'complete'> &
  Completing &
  (
    | { multiple: true; default?: readonly T[] | undefined; optional?: boolean }
    | { multiple?: false; default?: T | undefined; optional?: never }
  );

/** Options that a helper can pass on to a flag builder, for values of type `T`. */
export type FlagInput<T> = Omit<FlagOptions<T>, 'default' | 'multiple' | 'optional'> &
  (
    | { multiple: true; default?: readonly T[] | undefined }
    | { multiple?: false; default?: T | undefined }
  );

/** What the builder of a boolean or a count takes. The last three follow its options of those names. */
// prettier-ignore
export interface SwitchInput<T, Required = boolean, Optional = never, Local = boolean | null> extends Omit<
  FlagOptions,
  'default' | 'required' | 'optional' | 'local' | 'multiple' | 'implicit' | 'negated' | 'complete' | 'greedy' | 'separator' | 'trim'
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
        O['multiple' & keyof O], O['required' & keyof O], O['negated' & keyof O], O['local' & keyof O],
        true extends O['optional' & keyof O] ? undefined : never>
  : never;

/**
 * The same by single options, each `never` when it is absent. No two options objects have one type,
 * but these do, so the compiler works each combination out once.
 */
// prettier-ignore
export type TraitsBy<T, Default, Multiple = never, Required = never, Negated = never, Local = never, Unset = never,
  // A `negated` value that fits the type adds nothing: `[]` would add `never[]`.
  More = Exclude<Negated, undefined | (true extends Multiple ? readonly T[] : T)> | (true extends Multiple ? T[] : never),
> =
  // A helper that passes on a whole `FlagOptions` allows every `negated`, and expects a plain flag.
  bigint | object extends Negated ? TraitsBy<T, Default, Multiple, Required>
  // `[X, true] extends [true, X]` holds only if X is exactly `true`, and not `boolean` or `never`.
  : [Multiple, true] extends [true, Multiple] ? [value: More | Unset, isRequired: false, isLocal: Local]
  : [Required, true] extends [true, Required] ? [value: More | T, isRequired: true, isLocal: Local]
  : [value: More | Defaulted<T, Default>, isRequired: false, isLocal: Local];

/** The flag that has these traits. */
export type FlagOf<Traits extends [value: unknown, isRequired: unknown, isLocal: unknown]> =
  true extends Traits[2]
    ? LocalFlag<Traits[0]>
    : Traits[1] extends true
      ? RequiredFlag<Traits[0]>
      : Flag<Traits[0]>;

// Each builder has two forms, since an optional parameter would hide that its options may be
// `undefined`. They differ in length, so a mistake is reported for one form only.

/** Builds a flag whose single values have type `T`. */
export interface FlagBuilder<T, Extra = unknown> {
  (): Flag<T | undefined>;
  <O extends (FlagBuilderInput<T> & Extra) | undefined>(
    options: Only<O, FlagBuilderInput<T> & Extra>,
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
) => null extends L
  ? Flag<T>
  : FlagOf<[value: true extends O ? T | undefined : T, isRequired: R, isLocal: L]>;

/** `flag.boolean`, as it is with `optional`. */
export type OptionalBooleanBuilder = (
  options: Omit<SwitchInput<boolean>, 'default' | 'required' | 'optional'> & {
    readonly optional: boolean;
  },
) => Flag<boolean | undefined>;

/** The options that are assumed when only a builder's first type argument is written out. */
export type PlainOptions<T> = Omit<
  FlagOptions<T>,
  'default' | 'multiple' | 'optional' | 'negated' | 'local' | 'complete'
> &
  Completing & {
    readonly default?: T | undefined;
  };

/** All that an argument builder takes for values of type `T`. */
export type ArgBuilderInput<T> = Omit<
  ArgOptions,
  'default' | 'multiple' | 'complete' | 'unknownFlags'
> &
  Completing & {
    /**
     * With `multiple`: also takes each flag that nothing accepts, whole and in order among its operands.
     * A near typo of a listed flag is still refused. With `verbatim` that is taken too, and so is `--`.
     */
    readonly unknownFlags?: boolean | 'verbatim';
  } & (
    | { multiple: true | Bounds<number>; default?: readonly T[] | undefined }
    | { multiple?: false; default?: T | undefined }
  );

/** Options that a helper can pass on to an argument builder, for values of type `T`. */
export type ArgInput<T> = Omit<ArgOptions, 'default' | 'multiple'> &
  (
    | { multiple: true | Bounds<number>; default?: readonly T[] | undefined }
    | { multiple?: false; default?: T | undefined }
  );

/** The value of an argument with the options `O`. */
export type ArgValue<T, O> = O extends { multiple: true | object }
  ? T[]
  : | MaybeMultiple<T, O>
    | (O extends { optional: false }
        ? T
        : Extract<keyof O, 'optional' | 'default'> extends never
          ? T
          : Defaulted<T, O>);

/** Builds an argument whose single values have type `T`. */
export interface ArgBuilder<T, Extra = unknown> {
  // Two forms, for the same reason as a flag's builder has them.
  (): Arg<T>;
  <O extends (ArgBuilderInput<T> & Extra) | undefined>(
    options: Only<O, ArgBuilderInput<T> & Extra>,
  ): Arg<ArgValue<T, O>>;
}

/** The keys of a record of flags. With a bare `keyof`, no `Command<F>` would be a `Command`. */
export type KeyOf<F> = `${keyof F & (string | number)}`;

/** The keys `K` of some rules, held to those that are `Known`. A run checks any that are just `string`. */
export type RuleKey<K, Known> = string extends K ? K : NoInfer<Known>;

/** What a commander's own `run` knows of its `local` flags, if it has any: they have their values. */
export type LocalValues<F, All = F[keyof F]> = '~local' extends (
  All extends unknown ? keyof All : never
)
  ? {
      readonly flags: {
        [K in keyof F]: F[K] extends { '~local'?: readonly [infer T] } ? T : unknown;
      };
    }
  : unknown;
