import type { Many } from '../shared/lists.js';
import type { Args, NamedArg } from './arg.js';
import type { PluginCommand } from './compatible.js';
import type { Context, RunResult } from './context.js';
import type { Flags, NamedFlag } from './flag.js';
import type { KeyOf, RuleKey } from './inference.js';

/** What a commander needs to list and find a command. */
export interface CommandSummary {
  /** The word that runs it: no white space, and no leading dash. */
  readonly name: string;
  /** One line for the list of commands. */
  readonly synopsis?: string;
  /** Other words that run it. */
  readonly aliases?: readonly string[];
  /** Old names. They run it with a warning, and so do its config section and variables under them. */
  readonly formerly?: Many<string>;
  /** Never listed, suggested or guessed. */
  readonly hidden?: boolean;
  /** Listed only by `help --advanced`. */
  readonly advanced?: boolean;
  /** Reached only by its full name or an alias. Use it for destructive commands. */
  readonly exact?: boolean;
  /** It still runs, with a warning. A text says what to use instead. */
  readonly deprecated?: boolean | string;
}

/** The prose of a command's own help page. */
export interface CommandText {
  /** The long explanation. Line breaks are kept, and indented lines are never wrapped. */
  readonly description?: string;
  /** Call forms, each starting with the command's name. Generated when absent. */
  readonly usage?: Many<string>;
  /** Shell command lines, with `#` comments if wanted. `check` parses them. */
  readonly examples?: Many<string>;
  /** Related commands, pages or addresses. */
  readonly seeAlso?: Many<string>;
}

/** An immutable description of one command. */
export interface Command<F extends Flags = Flags, A extends Args = Args>
  extends CommandSummary, CommandText {
  /** Its own flags, by key. */
  readonly flags?: F;
  /** Its positional arguments, in order. Without them, any operands are accepted unless `strict`. */
  readonly args?: A;
  /** What must hold between its own flags and arguments. */
  readonly rules?: readonly Rule[];
  /** Ends its flags at the first operand, as a command that wraps another needs. */
  readonly flagsFirst?: boolean;
  /** Gets its words unparsed as `ctx.operands`, `--help` and `--` included. */
  readonly raw?: boolean;
  /**
   * Marks a command about the program itself, as `help` is. It runs without hooks, and although
   * a required flag above it is missing or a config file is broken.
   */
  readonly builtin?: boolean;
  /** Set by `alias`: the command that this one stands for. */
  readonly aliasOf?: Command;
  /** Does the work. Without it, the command is a help topic. */
  run?(ctx: Context<F, A>): RunResult;
}

/** No flags, or no arguments. */
export type None = Record<never, never>;

/** What `defineCommand` takes: a command whose `run` and `rules` are held to what it declares. */
export interface CommandDefinition<
  F extends Flags,
  A extends Args,
  K extends string = string,
> extends Omit<Command, 'flags' | 'args' | 'rules' | 'run'> {
  /** One line for the list of commands. */
  readonly synopsis: string;
  /** Its own flags, by key. */
  readonly flags?: F;
  /** Its positional arguments, in order. Without them, any operands are accepted unless `strict`. */
  readonly args?: A;
  /** What must hold between its own flags and arguments. */
  readonly rules?: readonly Rule<RuleKey<K, KeyOf<F> | KeyOf<A>>>[];
  /** Does the work. Without it, the command is a help topic. */
  // No method, since a method's parameter may ask for more flags than there are.
  readonly run?: NoInfer<(ctx: Context<F, A>) => RunResult>;
}

/** A rule between a command's own flags and arguments, by their keys. A default or a false is not "given". */
export type Rule<Key extends string = string> =
  | { readonly atMostOne: readonly Key[] }
  | { readonly exactlyOne: readonly Key[] }
  | { readonly atLeastOne: readonly Key[] }
  | { readonly allOrNone: readonly Key[] }
  | { readonly when: Key; readonly requires: readonly Key[] };

/** A rule with its flags looked up. */
export interface NamedRule {
  /** The key of the rule's list. */
  readonly kind: 'atMostOne' | 'exactlyOne' | 'atLeastOne' | 'allOrNone' | 'requires';
  /** The flags of that list. For `requires`, the flag of `when` comes first. */
  readonly flags: readonly NamedFlag[];
  /** The same with its arguments among them, if it names any. */
  readonly members?: readonly (NamedFlag | NamedArg)[];
}

/** The commands that were registered under one group name. */
export interface CommandGroup<Entry = Command> {
  /** The group's name; empty for the default group. */
  readonly name: string;
  /** Its commands. */
  readonly commands: readonly Entry[];
}

/** A command that is not loaded yet, and what is known of it meanwhile. */
export interface LazyOptions extends CommandSummary {
  /** Gives a command or commander, or a module with one as its default export. */
  load(): Loaded | Promise<Loaded>;
}

/** What the `load` of a lazy command gives. */
export type Loaded = Command | PluginCommand | { readonly default: Loaded };
