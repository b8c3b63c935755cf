import type { Many } from '../shared/lists.js';
import type { Args } from './arg.js';
import type { Ask } from './ask.js';
import type { CommandSummary, CommandText, Rule } from './command.js';
import type { NarrowedAfter } from './compatible.js';
import type { Context, RunResult, UncheckedContext } from './context.js';
import type { ExitStatus } from './errors.js';
import type { Flags } from './flag.js';
import type { ExplainHooks } from './help.js';
import type { KeyOf, LocalValues, RuleKey } from './inference.js';
import type { Writer } from './io.js';
import type { Matcher } from './matcher.js';
import type { Messages, MessagesPicker, Styles } from './messages.js';
import type { FlagParser } from './parser.js';
import type { ErrorReport, FullReport, WarningReport } from './report.js';
import type { FlagSource } from './source.js';

/** An environment variable that a program reads for itself. */
export interface EnvVar {
  /** What it is for, shown in help. */
  readonly description?: string;
  /** What `ctx.envVar` gives when it is not set. */
  readonly default?: string;
  /** Lists it only in `help --advanced`. */
  readonly advanced?: boolean;
}

/** What a Commander is made from. Those marked "inherited" default to the parent's. */
export interface CommanderOptions<F extends Flags = Flags, A extends Args = Args>
  extends Partial<CommandSummary>, CommandText, Partial<ExplainHooks> {
  /** Its name in help and under a parent. Defaults to the program's file name. */
  readonly name?: string;
  /** Turns on `--version`. A function gives the whole text. */
  readonly version?: string | (() => string | Promise<string>);
  /** Other spellings of `--version`, without dashes. */
  readonly versionAlias?: Many<string>;
  /** Printed below a string `version`: a text, or facts such as `{ commit: 'a1b2c3' }`. */
  readonly buildInfo?: string | Readonly<Record<string, string>>;
  /** Credited in help and man pages. */
  readonly authors?: Many<string>;
  /** Its own flags, by key. */
  readonly flags?: F;
  /** Arguments for its own `run`. Only an exact name or alias is then a subcommand. */
  readonly args?: A;
  /** What must hold between its own flags, for every command below it but the builtins. */
  readonly rules?: readonly Rule[];
  /** Ends the flags of its own `run` at the first operand. */
  readonly flagsFirst?: boolean;
  /** The name of the command that runs when none is named. It stands in for `run`. */
  readonly defaultCommand?: string;
  /** Refuses lines that are almost never meant as they read, and guesses carefully. Inherited. */
  readonly strict?: boolean;
  /**
   * What happens when a first operand, for its own `run` or its default command, looks like a typo
   * of a command's name. Inherited; at the root, `warn` under `strict` and otherwise `ignore`.
   */
  readonly nearMiss?: 'warn' | 'refuse' | 'ignore';
  /** Whether its flags are also accepted anywhere below it. Defaults to true. */
  readonly inheritFlags?: boolean;
  /** The grammar. Inherited; at the root, `mriParser`. */
  readonly parser?: FlagParser;
  /** Where output goes. Inherited; at the root, the process's. */
  readonly stdout?: Writer;
  /** Where errors go. Inherited; at the root, the process's. */
  readonly stderr?: Writer;
  /** Finds a command from an inexact name. Inherited; at the root, `fuzzyMatcher`. */
  readonly match?: Matcher;
  /**
   * Replaces the library's words in help, errors and warnings. A function is called only when a run
   * has something to say, and only once. Inherited; at the root, English.
   */
  readonly messages?: Messages | MessagesPicker | undefined;
  /** Colours for help, errors and warnings, where the stream has colour. Inherited. */
  readonly styles?: Styles | undefined;
  /** Sends a line that names no command to `onError`, in place of printing the overview. Inherited. */
  readonly requireCommand?: boolean;
  /** Whether help lists by name rather than in order of registration. Defaults to true. */
  readonly sort?: boolean;
  /** Variables to list in help and read with `ctx.envVar`. */
  readonly envVars?: Readonly<Record<string, EnvVar>>;
  /**
   * Gives a variable to each flag at or below it that has no `env`. With `SHIP`, the flag `--dry-run`
   * of its command `deploy` reads `SHIP_DEPLOY_DRY_RUN`.
   */
  readonly envPrefix?: string;
  /** Where flags get values after argv and the environment; the first wins. Inherited. */
  readonly sources?: readonly FlagSource[];
  /** Asks for each flag or argument that has a `prompt` and no value, on a terminal. Inherited. */
  readonly ask?: Ask | undefined;
  /** Runs when no subcommand is named. Without it, that is a usage error. */
  run?(ctx: Context<F, A>): RunResult;
  /** Runs before its own `run` and every command below it, builtins aside. Throw to stop. */
  before?(ctx: Context<F>): unknown;
  /** Runs afterwards whenever `before` succeeded. What it returns is ignored. */
  after?(ctx: Context<F>, outcome: Outcome): unknown;
  /** Changes the words that follow its name, before they are parsed. */
  rewrite?(words: string[]): readonly string[] | Promise<readonly string[]>;
  /** Runs in place of an unknown command, with the words after the name as `ctx.operands`. */
  onCommandNotFound?(ctx: Context<F>, name: string): RunResult;
  /**
   * Runs in place of printing each warning. `ctx` can read flags, but creates no key's value. What it
   * throws is the run's error. Inherited.
   */
  onWarning?(warning: WarningReport, ctx: UncheckedContext): unknown;
  /**
   * Reports an error in place of the default report, and may return another status.
   * `report` has the error in words and as data, with secrets masked. What it throws gets the default report.
   * Inherited.
   */
  // The one report is a rest parameter, so that a handler gets it and yet a caller may leave it out.
  onError?(error: unknown, ctx: UncheckedContext, ...report: ErrorReport[]): RunResult;
}

/** What `new Commander` takes: options whose handlers and `rules` are held to what they declare. */
export interface CommanderDefinition<
  F extends Flags,
  A extends Args,
  K extends string = string,
> extends Omit<
  CommanderOptions,
  'flags' | 'args' | 'rules' | 'run' | 'before' | 'after' | 'onCommandNotFound'
> {
  /** Its own flags, by key. */
  readonly flags?: F;
  /** Arguments for its own `run`. Only an exact name or alias is then a subcommand. */
  readonly args?: A;
  /** What must hold between its own flags, for every command below it but the builtins. */
  readonly rules?: readonly Rule<RuleKey<K, KeyOf<F> | KeyOf<A>>>[];
  // These are no methods, since a method's parameter may ask for more flags than there are.
  /** Runs when no subcommand is named. Without it, that is a usage error. */
  readonly run?: NoInfer<(ctx: Context<F, A> & LocalValues<F>) => RunResult>;
  /** Runs before its own `run` and every command below it, builtins aside. Throw to stop. */
  readonly before?: NoInfer<(ctx: Context<F>) => unknown>;
  /** Runs afterwards whenever `before` succeeded. What it returns is ignored. */
  readonly after?: NoInfer<
    ((ctx: Context<F>, outcome: Outcome) => unknown) | NarrowedAfter<Context<F>>
  >;
  /** Runs in place of an unknown command, with the words after the name as `ctx.operands`. */
  readonly onCommandNotFound?: NoInfer<(ctx: Context<F>, name: string) => RunResult>;
}

/** The same, with an `onError` that may rely on every field of its report. */
export interface CommanderInput<
  F extends Flags,
  A extends Args,
  K extends string = string,
> extends CommanderDefinition<F, A, K> {
  /**
   * Reports an error in place of the default report, and may return another status. `report` has the
   * error in words and as data, with secrets masked. What it throws gets the default report. Inherited.
   */
  onError?(error: unknown, ctx: UncheckedContext, ...report: FullReport[]): RunResult;
}

/** How a command ended, as an `after` hook is told. */
export interface Outcome {
  /** The status so far. */
  readonly status: ExitStatus;
  /** The first error that was thrown, if one was. */
  readonly error?: unknown;
}
