import type { None } from './command.js';
import type { Many } from '../many.js';
import { builder, builders } from './builders.js';
import type { CommonOptions, Defaulted, Definition, Only } from './definition.js';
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
  /** Never listed or suggested. */
  readonly hidden?: boolean;
  /** Listed only by `help --advanced`. */
  readonly advanced?: boolean;
}

/** A flag whose value has type `T`. Pass it to `ctx.get` to read it from a command below. */
export type Flag<T = unknown> = Definition<T, FlagOptions & Bounds>;

/** Flags by key. */
export type Flags = Readonly<Record<string, Flag>>;

type Options<T> = Omit<FlagOptions<T>, 'default' | 'multiple'> &
  (
    | { multiple: true; default?: readonly T[] | undefined }
    | { multiple?: false; default?: T | undefined }
  );

type SwitchOptions<T> = Omit<Options<T>, 'multiple' | 'implicit' | 'complete'> & {
  default?: T | undefined;
};

type Value<T, O> = O extends { multiple: true }
  ? T[]
  : O extends { required: true }
    ? T
    : Defaulted<T, O>;

type Builder<T, Extra = unknown> = <const O extends Options<T> & Extra = None & Extra>(
  options?: Only<O, Options<T> & Extra>,
) => Flag<Value<T, O>>;

interface FlagBuilders {
  /** Text, exactly as it was typed. */
  readonly string: Builder<string>;
  /** On or off: `--on`, `--on=false`, `--no-on`. Defaults to false. */
  readonly boolean: (options?: SwitchOptions<boolean>) => Flag<boolean>;
  /** How often it was given, as in `-vvv`. Defaults to 0. */
  readonly count: (options?: SwitchOptions<number>) => Flag<number>;
  /** A safe integer: decimal, `0x`, `0o` or `0b`. */
  readonly int: Builder<number, Bounds<number>>;
  /** An integer of any size. */
  readonly bigint: Builder<bigint, Bounds<bigint>>;
  /** A finite number, in decimal or exponent form. */
  readonly number: Builder<number, Bounds<number>>;
  /** A span such as `1h30m` or `250ms`, as milliseconds. */
  readonly duration: Builder<number, Bounds<number>>;
  /** One of the given words. */
  readonly choice: <const V extends string, const O extends Options<NoInfer<V>> = None>(
    values: readonly V[],
    options?: Only<O, Options<V>>,
  ) => Flag<Value<V, O>>;
  /** Whatever a function, a value type or a Standard Schema makes of the text. */
  readonly custom: <C extends Converter, const O extends Options<Converted<C>> = None>(
    type: C,
    options?: Only<O, Options<Converted<C>>>,
  ) => Flag<Value<Converted<C>, O>>;
}

/** Builds flags. The type of a flag's value follows from its options. */
export const flag: FlagBuilders = {
  ...builders,
  boolean: builder(booleanType),
  count: builder(countType),
};
