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
  /** Environment variables that give the value; the first that is set wins. */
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

/** What the builder of a boolean or a count takes. The last two follow its options of those names. */
export interface SwitchInput<T, Required = boolean, Optional = never> extends Omit<
  FlagOptions,
  | 'default'
  | 'required'
  | 'optional'
  | 'multiple'
  | 'implicit'
  | 'complete'
  | 'greedy'
  | 'separator'
> {
  /** The value when nothing else gives one. */
  default?: (true extends Optional ? never : T) | undefined;
  /** Makes it a usage error when nothing gives a value. */
  readonly required?: Required;
  /** On a boolean: gives `undefined` in place of false when nothing set it. */
  readonly optional?: Optional;
}

/** The value of a flag with the options `O`. */
export type FlagValue<T, O> = O extends unknown
  ? FlagValueBy<T, O['multiple' & keyof O], O['required' & keyof O], O['default' & keyof O]>
  : never;

/**
 * The same by single options, each `never` when it is absent. No two options objects have one type,
 * but these do, so the compiler works each combination out once.
 */
export type FlagValueBy<T, Multiple, Required, Default> = [Multiple, true] extends [true, Multiple]
  ? T[]
  : | (true extends Multiple ? T[] : never)
    | ([Required, true] extends [true, Required]
        ? T
        : Defaulted<T, [Default] extends [never] ? unknown : { default: Default }>);

/** A flag with `required`. It has no value yet where a run is not checked, as in `onError`. */
export interface RequiredFlag<T = unknown> extends Flag<T> {
  /** Marks it for the compiler; absent at run time. */
  readonly '~required'?: true;
}

/** The flag that the options `O` make of single values of type `T`. */
export type FlagOf<T, O> = Marked<
  FlagValue<T, O>,
  O['required' & keyof O],
  O['multiple' & keyof O]
>;

/** A flag of that value, with the mark that its options call for. A list is never `undefined`. */
export type Marked<Value, Required, Multiple> = [Required, true, Multiple] extends [
  true,
  Required,
  false,
]
  ? RequiredFlag<Value>
  : Flag<Value>;

// Each builder has two forms, since an optional parameter would hide that its options may be
// `undefined`. They differ in length, so a mistake is reported for one form only.

/** Builds a flag whose single values have type `T`. */
export interface FlagBuilder<T, Extra = unknown> {
  (): Flag<T | undefined>;
  <O extends (FlagInput<T> & Extra) | undefined>(
    options: Only<O, FlagInput<T> & Extra>,
  ): FlagOf<T, O>;
}

/** Builds a boolean or a count. Only a boolean can be `optional`, and then it has no default. */
export type SwitchBuilder<T> = <
  R extends boolean = false,
  D extends T | undefined = undefined,
  O extends boolean & T = never,
>(
  options?: SwitchInput<D, R, O> & NoInfer<Coherent<{ required: R; default: D }>>,
) => [R] extends [true] ? RequiredFlag<T> : Flag<true extends O ? T | undefined : T>;

/** `flag.boolean`, as it is with `optional`. */
export type OptionalBooleanBuilder = (
  options: Omit<SwitchInput<boolean>, 'default' | 'required' | 'optional'> & {
    readonly optional: boolean;
  },
) => Flag<boolean | undefined>;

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
      const O extends (FlagInput<string> & ValueOptions<NoInfer<V>>) | undefined,
    >(
      values: readonly V[],
      options: Only<O, FlagInput<string>>,
    ): FlagOf<V, O>;
  };
  /** Whatever a function, a value type or a Standard Schema makes of the text. */
  readonly custom: {
    <C extends Converter>(type: C): Flag<Converted<C> | undefined>;
    <C extends Converter, O extends FlagInput<unknown> | undefined>(
      type: C,
      options: Only<O, FlagInput<unknown>> & NoInfer<ValueOptions<Converted<C>> | undefined>,
    ): FlagOf<Converted<C>, O>;
  };
}

/** Builds flags. The type of a flag's value follows from its options. */
export const flag: FlagBuilders = {
  ...builders('flag'),
  boolean: builder('flag' as const, 'boolean', booleanType),
  count: builder('flag' as const, 'count', countType),
};
