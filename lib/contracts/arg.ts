import type { Many } from '../shared/lists.js';
import type { Bounds, CommonOptions, Definition, HeldOptions, Kind } from './definition.js';
import type { ArgBuilder, ArgBuilderInput, ArgValue, Only, ValueOptions } from './inference.js';
import type { Converted, Converter, ValueType } from './value-type.js';

/** The options of a positional argument whose single values have type `T`. */
export interface ArgOptions<T = unknown> extends CommonOptions {
  /** Lets it be left out. */
  readonly optional?: boolean;
  /** The value when it is left out, which makes it optional; an array with `multiple`. */
  readonly default?: Many<T>;
  /** Takes one or more operands, or as many as the bounds say. At most one per command. */
  readonly multiple?: boolean | Bounds<number>;
  /** On a last, `multiple` argument: takes exactly the words after `--`. It may be a second list. */
  readonly afterDashes?: boolean;
  /**
   * With `multiple`: also takes each flag that nothing accepts, whole and in order among its operands.
   * A near typo of a listed flag is still refused. A builder also takes `'verbatim'` here.
   */
  readonly unknownFlags?: boolean;
}

/** A positional argument whose value has type `T`. */
export interface Arg<T = unknown> extends Definition<T, HeldOptions<ArgOptions & Bounds>> {
  /** Keeps it out of a command's `flags`. */
  readonly builtWith?: 'arg';
}

/** Positional arguments by key, in order. */
export type Args = Readonly<Record<string, Arg>>;

/** The builders of `arg`. */
export interface ArgBuilders {
  /** Text, exactly as it was typed. */
  readonly string: ArgBuilder<string>;
  /** A safe integer: decimal, `0x`, `0o` or `0b`. */
  readonly int: ArgBuilder<number, Bounds<number>>;
  /** An integer of any size. */
  readonly bigint: ArgBuilder<bigint, Bounds<bigint>>;
  /** A finite number, in decimal or exponent form. */
  readonly number: ArgBuilder<number, Bounds<number>>;
  /** A span such as `1h30m` or `250ms`, as milliseconds. */
  readonly duration: ArgBuilder<number, Bounds<number>>;
  /** One of the given words. */
  readonly choice: {
    <const V extends string>(values: readonly V[]): Arg<V>;
    <
      const V extends string,
      const O extends (ArgBuilderInput<string> & ValueOptions<NoInfer<V>>) | undefined =
        CommonOptions,
    >(
      values: readonly V[],
      options: Only<O, ArgBuilderInput<string>> & NoInfer<ValueOptions<V> | undefined>,
    ): Arg<ArgValue<V, O>>;
  };
  /** Whatever a function, a value type or a Standard Schema makes of the text. */
  readonly custom: {
    <C extends Converter>(type: C): Arg<Converted<C>>;
    <C extends Converter, O extends ArgBuilderInput<unknown> | undefined = CommonOptions>(
      type: C,
      options: Only<O, ArgBuilderInput<unknown>> & NoInfer<ValueOptions<Converted<C>> | undefined>,
    ): Arg<ArgValue<Converted<C>, O>>;
  };
}

/** A positional argument as one command declares it. */
export interface NamedArg extends HeldOptions<ArgOptions>, Bounds {
  /** Its key in `ctx.args`. */
  readonly key: string;
  /** Its name in help. */
  readonly name: string;
  /** How its text is converted. */
  readonly type: ValueType;
  /** The builder that made it. */
  readonly kind: Kind;
  /** Whether it can be left out. */
  readonly optional: boolean;
  /** Whether its `unknownFlags` is `verbatim`. */
  readonly isVerbatim?: boolean;
  /** How many operands it takes when it is not left out. */
  readonly count: Required<Bounds<number>>;
}
