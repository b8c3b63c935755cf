// The functions that an author defines a program with.
import type { ArgBuilders, Args } from '../contracts/arg.js';
import type { Command, CommandDefinition, None } from '../contracts/command.js';
import type { Key, KeyOptions } from '../contracts/context.js';
import type { Kind } from '../contracts/definition.js';
import type { FlagBuilders, Flags } from '../contracts/flag.js';
import type { Converter, ValueType } from '../contracts/value-type.js';
import { durationType } from './duration.js';
import { bigintType, countType, intType, numberType } from './numbers.js';
import { booleanType, choiceType, customType, stringType } from './value-type.js';

// Every flag of every command is built at every start, so a builder neither copies nor checks.
const builder =
  <By>(builtWith: By, kind: Kind, type: ValueType) =>
  (options: object = {}) => ({ builtWith, kind, type, options });

/** The builders that `flag` and `arg` share. Each gives them their own types. */
const builders = <const By>(by: By) => ({
  string: builder(by, 'string', stringType),
  int: builder(by, 'int', intType),
  bigint: builder(by, 'bigint', bigintType),
  number: builder(by, 'number', numberType),
  duration: builder(by, 'duration', durationType),
  choice: (values: readonly string[], options?: object) =>
    builder(by, 'choice', choiceType(values))(options),
  custom: (converter: Converter, options?: object) =>
    builder(by, 'custom', customType(converter))(options),
});

/**
 * Builds flags. The type of a flag's value follows from its options.
 *
 * @example
 * ```ts
 * import { flag } from 'subcommands';
 *
 * export const flags = {
 *   dryRun: flag.boolean({ alias: 'n' }), // boolean, as --dry-run or -n
 *   port: flag.int({ default: 80, env: 'PORT' }), // number
 *   mode: flag.choice(['fast', 'safe']), // 'fast' | 'safe' | undefined
 *   tag: flag.string({ multiple: true }), // string[]
 * };
 * ```
 */
export const flag: FlagBuilders = {
  ...builders('flag'),
  boolean: builder('flag' as const, 'boolean', booleanType),
  count: builder('flag' as const, 'count', countType),
};

/**
 * Builds positional arguments. The type of an argument's value follows from its options.
 *
 * @example
 * ```ts
 * import { arg } from 'subcommands';
 *
 * // copy <source>... <target>
 * export const args = { source: arg.string({ multiple: true }), target: arg.string() };
 * ```
 */
export const arg: ArgBuilders = builders('arg');

/**
 * Describes a command, and infers the types of `ctx.flags` and `ctx.args` for its `run`.
 *
 * @example
 * ```ts
 * import { arg, defineCommand, flag } from 'subcommands';
 *
 * export const greet = defineCommand({
 *   name: 'greet',
 *   synopsis: 'greet someone',
 *   flags: { times: flag.int({ default: 1 }) },
 *   args: { who: arg.string() },
 *   run: ({ flags, args, stdout }) => stdout.write(`hello ${args.who}\n`.repeat(flags.times)),
 * });
 * ```
 */
export function defineCommand<
  F extends Flags = None,
  A extends Args = None,
  K extends string = string,
>(command: CommandDefinition<F, A, K>): Command<NoInfer<F>, NoInfer<A>> {
  return command;
}

/**
 * Makes a key for `ctx.get`, which creates its own value. Two keys are distinct even with the same name.
 *
 * @example
 * ```ts
 * import { open } from 'node:fs/promises';
 * import { defineCommand, key } from 'subcommands';
 *
 * const log = key('log', { create: () => open('tool.log', 'a'), dispose: (file) => file.close() });
 *
 * export const note = defineCommand({
 *   name: 'note',
 *   synopsis: 'write to the log',
 *   run: async ({ get }) => (await get(log)).appendFile('noted\n'),
 * });
 * ```
 */
export function key<T>(name: string, options: KeyOptions<T>): Key<T>;
/** Makes a key whose value comes from a run's `values`, or from `ctx.set`. */
export function key<T>(name: string): Key<T>;
export function key<T>(name: string, options?: KeyOptions<T>): Key<T> {
  // The type `Key` hides the options: they would keep a key from standing for one of a narrower type.
  const self: Key<T> = {
    name,
    with: (value) => [self, value],
    ...(options?.create && { options }),
  };
  return self;
}
