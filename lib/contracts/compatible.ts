// Types that keep a program compiling which was written against another release.
import type { CommandSummary, CommandText } from './command.js';
import type { RunResult } from './context.js';

/**
 * A command or commander that was typed against any copy of the package, as a plugin's is. It does
 * not mention `Commander`, so two copies need not have the same methods.
 */
export interface PluginCommand extends CommandSummary, CommandText {
  /** Its own flags, by key. */
  readonly flags?: Readonly<Record<string, { readonly type: object; readonly builtWith?: 'flag' }>>;
  /** Its positional arguments, in order. */
  readonly args?: Readonly<Record<string, { readonly type: object; readonly builtWith?: 'arg' }>>;
  /** Does the work. */
  // With two unlike signatures, the compiler passes this over when it types the `ctx` of an inline
  // `run`, and takes the one of `Command`.
  readonly run?: { (ctx: never): RunResult; <Result>(ctx: never): Result | RunResult };
}

/**
 * A view, step, flag or context that a test or a hook makes by hand and passes to the library. It
 * may lack the fields that were added after the first release, and so may the objects inside it.
 * Those that the library gives have them all.
 */
// prettier-ignore
export type HandMade<
  T,
  AddedFields = 'byKey' | 'deprecated' | 'kind' | 'names' | 'notes' | 'options' | 'rules' | 'strict' | 'takes' | 'values',
  NestedFields = 'accepted' | 'args' | 'commands' | 'flags' | 'groups' | 'inheritedFlags' | 'steps',
> = T extends readonly (infer Item)[] ? readonly HandMade<Item>[]
  : T extends ReadonlyMap<string, infer Item> ? ReadonlyMap<string, HandMade<Item>>
  : string extends keyof T ? T
  : T extends object ? Partial<Pick<T, AddedFields & keyof T>> & {
      [K in keyof T as Exclude<K, AddedFields>]: K extends NestedFields ? HandMade<T[K]> : T[K];
    }
  : T;

/** An `after` hook that declares a type for the error, such as `Error`, and vouches for it. */
// The compiler passes two unlike signatures over when it types an inline hook, and lets any type
// stand for their type parameters.
export interface NarrowedAfter<Ctx> {
  <Thrown>(ctx: Ctx, outcome: { status: number; error?: Thrown }): unknown;
  <Thrown, Given extends Ctx>(ctx: Given, outcome: { status: number; error?: Thrown }): unknown;
}
