import type { Commander } from '../commander.js';
import type { Args } from './arg.js';
import type { Values } from './definition.js';
import type { ExitStatus } from './errors.js';
import type { Flag, Flags } from './flag.js';
import type { Env, Reader, Writer } from './io.js';
import type { FullReport, WarningReport } from './report.js';
import type { FlagSource, ValueSource } from './source.js';

/** What a command returns: an exit status, or nothing for success. */
export type RunResult = ExitStatus | void | Promise<ExitStatus | void>;

/** All that a command or hook knows of its run. It can be destructured. */
export interface Context<F extends Flags = Flags, A extends Args = Args> {
  /** The values of the command's own flags; in a hook, those of the hook's commander. */
  readonly flags: Values<F>;
  /** The values of the declared positional arguments. */
  readonly args: Values<A>;
  /** Every positional word, as text. */
  readonly operands: readonly string[];
  /** Standard input. */
  readonly stdin: Reader;
  /** Standard output. */
  readonly stdout: Writer;
  /** Standard error. */
  readonly stderr: Writer;
  /** The environment. */
  readonly env: Env;
  /** Aborts when the run should stop. Under `main`, reading it is what makes Ctrl-C do that. */
  readonly signal: AbortSignal;
  /** The canonical names from the root to the command. */
  readonly path: readonly string[];
  /** The commander that the command is registered in, or whose `run` or hook this is. */
  readonly commander: Commander;
  /** The commander that was executed. */
  readonly root: Commander;
  /** The command's name that the program was started under, if it was. */
  readonly startedAs: string | undefined;
  /**
   * The run's `values` and `sources`.
   *
   * @deprecated A run that is started with this alone loses the flags. Pass `{ parent: ctx }`.
   */
  readonly given?: Pick<RunOptions, 'values' | 'sources'>;
  /** Reads a variable, falling back on its default in `envVars`. */
  readonly envVar: (name: string) => { value: string | undefined; exists: boolean };
  /** Prints this command's help on stdout. */
  readonly explain: () => Promise<void>;
  /** Where a flag's value came from. Takes the definition, or the flag's key. */
  readonly sourceOf: (flag: Flag | string) => ValueSource;
  /** Reads a key's value or an ancestor's flag. A flag that none declares gives its default. */
  readonly get: <T>(what: Flag<T> | Key<T>) => T;
  /** Gives a key a value for the rest of this run. */
  readonly set: <T>(key: Key<T>, value: NoInfer<T>) => void;
}

/** The context of a run that may have failed its checks, so a required flag may have no value. */
export interface UncheckedContext extends Context {
  /** Reads a key's value or an ancestor's flag. A required flag may give `undefined`. */
  readonly get: <T, What = unknown>(
    what: (Flag<T> | Key<T>) & What,
  ) => T | ('~required' extends keyof What ? undefined : never);
}

/** Names a value of type `T` that does not come from the command line. */
export interface Key<T> {
  /** Its name in error messages. */
  readonly name: string;
  /** Pairs it with a value, for the `values` of a run. */
  readonly with: (value: T) => KeyValue;
}

/** A key and its value, made by `Key.with`. */
export type KeyValue = readonly [key: object, value: unknown];

/** How a key makes its own value. */
export interface KeyOptions<T> {
  /**
   * Makes the value at the first `get` of a run, unless `values` or `set` gave one. It may read
   * flags and other keys. If it is async, `get` gives the promise.
   */
  readonly create: (ctx: Context) => T;
  /** Releases what `create` made, at the very end of the run. It gets the awaited value. */
  readonly dispose?: (value: Awaited<T>) => unknown;
  /**
   * Removes what must not outlive the process, such as a lock file. It is synchronous, and runs once:
   * after `dispose`, or under `main` when the process ends first, as at Ctrl-C.
   */
  readonly cleanup?: (value: Awaited<T>) => void;
}

/** The surroundings of one run. What is given here wins over every commander's own. */
export interface RunOptions {
  /** Defaults to the process's. */
  readonly stdin?: Reader;
  /** Defaults to the commander's. */
  readonly stdout?: Writer;
  /** Defaults to the commander's. */
  readonly stderr?: Writer;
  /** Defaults to the process's. */
  readonly env?: Env;
  /** Becomes `ctx.signal`. When its reason is an `ExitError`, the run ends with that status. */
  readonly signal?: AbortSignal;
  /** Values for `ctx.get`, each made by `key.with(value)`. They join a parent's, unless the list is empty. */
  readonly values?: readonly KeyValue[];
  /** Replaces every commander's `sources`; `[]` keeps config files out of a test. */
  readonly sources?: readonly FlagSource[];
  /**
   * The context of a run that starts this one. This run then has its streams, environment, signal,
   * `values`, `sources` and secrets, and its commanders' flags keep their values.
   */
  readonly parent?: Omit<Context, 'flags' | 'args'> | undefined;
  /** Takes the place of every commander's `onWarning`. A run inside this one does not get it. */
  readonly onWarning?: ((warning: WarningReport, ctx: UncheckedContext) => unknown) | undefined;
  /** Takes the place of every commander's `onError`. A run inside this one does not get it. */
  readonly onError?:
    ((error: unknown, ctx: UncheckedContext, report: FullReport) => RunResult) | undefined;
  /** Runs the command of this name as if it were the whole program. */
  readonly startedAs?: string | undefined;
}
