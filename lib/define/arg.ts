import type { None } from './command.js';
import type { Many } from '../many.js';
import { builders } from './builders.js';
import type { CommonOptions, Defaulted, Definition, Only } from './definition.js';
import type { Bounds } from './numbers.js';
import type { Converted, Converter } from './value-type.js';

/** The options of a positional argument whose single values have type `T`. */
export interface ArgOptions<T = unknown> extends CommonOptions {
  /** Lets it be left out. */
  readonly optional?: boolean;
  /** The value when it is left out, which makes it optional; an array with `multiple`. */
  readonly default?: Many<T>;
  /** Takes one or more operands, or as many as the bounds say. At most one per command. */
  readonly multiple?: boolean | Bounds<number>;
}

/** A positional argument whose value has type `T`. */
export type Arg<T = unknown> = Definition<T, ArgOptions & Bounds>;

/** Positional arguments by key, in order. */
export type Args = Readonly<Record<string, Arg>>;

type Options<T> = Omit<ArgOptions, 'default' | 'multiple'> &
  (
    | { multiple: true | Bounds<number>; default?: readonly T[] | undefined }
    | { multiple?: false; default?: T | undefined }
  );

type Value<T, O> = O extends { multiple: true | object }
  ? T[]
  : O extends { optional: false }
    ? T
    : Extract<keyof O, 'optional' | 'default'> extends never
      ? T
      : Defaulted<T, O>;

type Builder<T, Extra = unknown> = <const O extends Options<T> & Extra = None & Extra>(
  options?: Only<O, Options<T> & Extra>,
) => Arg<Value<T, O>>;

interface ArgBuilders {
  /** Text, exactly as it was typed. */
  readonly string: Builder<string>;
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
  ) => Arg<Value<V, O>>;
  /** Whatever a function, a value type or a Standard Schema makes of the text. */
  readonly custom: <C extends Converter, const O extends Options<Converted<C>> = None>(
    type: C,
    options?: Only<O, Options<Converted<C>>>,
  ) => Arg<Value<Converted<C>, O>>;
}

/** Builds positional arguments. The type of an argument's value follows from its options. */
export const arg: ArgBuilders = builders;
