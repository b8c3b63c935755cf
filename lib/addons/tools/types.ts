import type {
  Args,
  CommandDefinition,
  Context,
  ExitStatus,
  Flags,
  FullReport,
  RunOptions,
  WarningReport,
} from 'subcommands';

/** What a tool does to the world. An agent's client may ask the user before anything but `reads`. */
export type Effect = 'reads' | 'changes' | 'destroys';

/** What `defineTool` takes: a command whose `run` gives a `Result`, which is printed as `Shown`. */
export interface ToolDefinition<
  F extends Flags,
  A extends Args,
  K extends string,
  Result,
  Shown,
> extends Omit<CommandDefinition<F, A, K>, 'run'> {
  /** With `changes` or `destroys`, the command is `exact` unless it says otherwise. */
  readonly effect: Effect;
  /** Does the work, and gives an object or an array. It may also give nothing, or a status. */
  readonly run: (
    ctx: NoInfer<Context<F, A>>,
  ) => Result | ExitStatus | void | Promise<Result | ExitStatus | void>;
  /** Writes the result for a person. Without it, that is indented JSON. */
  readonly format?: (result: NoInfer<Shown>, ctx: NoInfer<Context<F, A>>) => string;
}

/** The value that a schema takes. */
export type SchemaInput<S> = S extends { '~standard': { types?: { input: infer T } | undefined } }
  ? T
  : unknown;

/** The surroundings of a call. They mean what they do in a run. */
export type CallOptions = Pick<RunOptions, 'env' | 'signal' | 'values' | 'sources' | 'parent'>;

/** How a call went. */
export interface CallResult {
  /** The exit status of its run. */
  readonly status: ExitStatus;
  /** With status 0: what JSON makes of the result, if there was one. It is not masked. */
  readonly result: unknown;
  /** With any other status: the report of the first error. */
  readonly error: FullReport | undefined;
  /** The warnings, none of which was printed. */
  readonly warnings: readonly WarningReport[];
  /** What the command wrote to `ctx.stdout`. */
  readonly stdout: string;
  /** What it wrote to `ctx.stderr`. */
  readonly stderr: string;
}

/** A command of `defineTool`, as a program calls it. */
export interface Tool {
  /** Its path below the root, joined by `_`. */
  readonly name: string;
  /** Its synopsis, its description and its rules. */
  readonly description: string;
  /** A JSON Schema (draft-07) of the object that `call` takes. */
  readonly inputSchema: Record<string, unknown>;
  /** That of its `output`, if the schema can give one. */
  readonly outputSchema: Record<string, unknown> | undefined;
  /** What it does to the world. */
  readonly effect: Effect;
  /** Runs it with its arguments and flags by key. It rejects only for a wrong definition. */
  readonly call: (input?: unknown, options?: CallOptions) => Promise<CallResult>;
}
