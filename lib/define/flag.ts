import type { None } from './command.js';
import type { Many } from '../many.js';
import { builder, builders } from './builders.js';
import type {
  Coherent,
  CommonOptions,
  Defaulted,
  Definition,
  MaybeMultiple,
  Only,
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
export interface Flag<T = unknown> extends Definition<T, FlagOptions & Bounds> {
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

/** What the builder of a boolean or a count takes. */
export type SwitchInput<T> = Omit<
  FlagInput<T>,
  'multiple' | 'implicit' | 'complete' | 'greedy' | 'separator'
> & { default?: T | undefined };

/** The value of a flag with the options `O`. */
export type FlagValue<T, O> = O extends { multiple: true }
  ? T[]
  : MaybeMultiple<T, O> | (O extends { required: true } ? T : Defaulted<T, O>);

/** Builds a flag whose single values have type `T`. */
export type FlagBuilder<T, Extra = unknown> = <const O extends FlagInput<T> & Extra = None & Extra>(
  options?: Only<O, FlagInput<T> & Extra>,
) => Flag<FlagValue<T, O>>;

/** Builds a boolean or a count. */
export type SwitchBuilder<T> = <R extends boolean = false, D extends T | undefined = undefined>(
  options?: SwitchInput<T> & { required?: R; default?: D | undefined } & NoInfer<
      Coherent<{ required: R; default: D }>
    >,
) => Flag<T>;

/** Builds a boolean that is `undefined` when nothing set it. */
export type OptionalBooleanBuilder = (
  options: Omit<SwitchInput<boolean>, 'default' | 'required'> & { readonly optional: boolean },
) => Flag<boolean | undefined>;

/** The builders of `flag`. */
export interface FlagBuilders {
  /** Text, exactly as it was typed. */
  readonly string: FlagBuilder<string>;
  /** On or off: `--on`, `--on=false`, `--no-on`. Defaults to false. */
  readonly boolean: OptionalBooleanBuilder & SwitchBuilder<boolean>;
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
  readonly choice: <const V extends string, const O extends FlagInput<NoInfer<V>> = None>(
    values: readonly V[],
    options?: Only<O, FlagInput<V>>,
  ) => Flag<FlagValue<V, O>>;
  /** Whatever a function, a value type or a Standard Schema makes of the text. */
  readonly custom: <C extends Converter, const O extends FlagInput<Converted<C>> = None>(
    type: C,
    options?: Only<O, FlagInput<Converted<C>>>,
  ) => Flag<FlagValue<Converted<C>, O>>;
}

/** Builds flags. The type of a flag's value follows from its options. */
export const flag: FlagBuilders = {
  ...builders('flag'),
  boolean: builder('flag' as const, 'boolean', booleanType),
  count: builder('flag' as const, 'count', countType),
};
