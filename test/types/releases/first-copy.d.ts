// The declarations of the first release, as a plugin that depends on it has them. Never change them.
declare const ExitStatus: {
  readonly Success: 0;
  readonly Failure: 1;
  readonly UsageError: 2;
};
type ExitStatus = number;
interface Misspelling {
  readonly word: string;
  readonly candidates: readonly string[];
}
declare class UsageError extends Error {
  name: string;
  readonly misspelling: Misspelling | undefined;
  constructor(
    message: string,
    options?: {
      cause?: unknown;
      misspelling?: Misspelling;
    },
  );
}
declare class ExitError extends Error {
  name: string;
  readonly status: ExitStatus;
  constructor(status: ExitStatus, message?: string);
}
type Many<T> = T | readonly T[];
interface Writer {
  write(text: string): void;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}
interface Reader extends AsyncIterable<string | Uint8Array> {
  readonly isTTY?: boolean | undefined;
}
type Env = Readonly<Record<string, string | undefined>>;
interface ValueType<T = unknown> {
  readonly name: string;
  parse(text: string): T | Promise<T>;
  format?(value: T): string;
  readonly choices?: readonly string[];
}
type SchemaResult<T> =
  | {
      readonly value: T;
      readonly issues?: undefined;
    }
  | {
      readonly issues: readonly { readonly message: string }[];
    };
interface StandardSchema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}
type Converter = StandardSchema | ValueType | ((text: string) => unknown);
type Converted<C> = C extends {
  '~standard': {
    types?: { output: infer T } | undefined;
  };
}
  ? T
  : C extends ((text: string) => infer T) | { parse(text: string): infer T }
    ? Awaited<T>
    : never;
type Completion =
  | string
  | {
      readonly value: string;
      readonly description?: string;
    };
interface CompletionContext {
  readonly commander: Commander;
  readonly flags: Readonly<Record<string, string | undefined>>;
  readonly operands: readonly string[];
  readonly env: Env;
}
interface CommonOptions {
  readonly description?: string;
  readonly complete?: (
    word: string,
    context: CompletionContext,
  ) => readonly Completion[] | Promise<readonly Completion[]>;
}
declare const VALUE: unique symbol;
interface Definition<T, Options> {
  readonly type: ValueType;
  readonly options: Options;
  readonly [VALUE]?: T;
}
type Values<Definitions> = {
  -readonly [K in keyof Definitions]: Definitions[K] extends Definition<infer T, unknown>
    ? T
    : never;
};
type Only<Given, Allowed> = Given &
  NoInfer<Allowed> & {
    readonly [K in Exclude<keyof Given, keyof Allowed>]: { readonly unknownOption: K };
  };
type Defaulted<T, Options> = Options extends { default: infer D }
  ? undefined extends D
    ? T | undefined
    : T
  : T | undefined;
interface Bounds<T = number | bigint> {
  readonly min?: T;
  readonly max?: T;
}
interface ArgOptions<T = unknown> extends CommonOptions {
  readonly optional?: boolean;
  readonly default?: Many<T>;
  readonly multiple?: boolean | Bounds<number>;
}
type Arg<T = unknown> = Definition<T, ArgOptions & Bounds>;
type Args = Readonly<Record<string, Arg>>;
type Options$1<T> = Omit<ArgOptions, 'default' | 'multiple'> &
  (
    | {
        multiple: true | Bounds<number>;
        default?: readonly T[] | undefined;
      }
    | {
        multiple?: false;
        default?: T | undefined;
      }
  );
type Value$1<T, O> = O extends { multiple: true | object }
  ? T[]
  : O extends { optional: false }
    ? T
    : Extract<keyof O, 'optional' | 'default'> extends never
      ? T
      : Defaulted<T, O>;
type Builder$1<T, Extra = unknown> = <const O extends Options$1<T> & Extra = None & Extra>(
  options?: Only<O, Options$1<T> & Extra>,
) => Arg<Value$1<T, O>>;
interface ArgBuilders {
  readonly string: Builder$1<string>;
  readonly int: Builder$1<number, Bounds<number>>;
  readonly bigint: Builder$1<bigint, Bounds<bigint>>;
  readonly number: Builder$1<number, Bounds<number>>;
  readonly duration: Builder$1<number, Bounds<number>>;
  readonly choice: <const V extends string, const O extends Options$1<NoInfer<V>> = None>(
    values: readonly V[],
    options?: Only<O, Options$1<V>>,
  ) => Arg<Value$1<V, O>>;
  readonly custom: <C extends Converter, const O extends Options$1<Converted<C>> = None>(
    type: C,
    options?: Only<O, Options$1<Converted<C>>>,
  ) => Arg<Value$1<Converted<C>, O>>;
}
declare const arg: ArgBuilders;
interface FlagOptions<T = unknown> extends CommonOptions {
  readonly name?: string;
  readonly alias?: Many<string>;
  readonly default?: Many<T>;
  readonly required?: boolean;
  readonly multiple?: boolean;
  readonly env?: Many<string>;
  readonly placeholder?: string;
  readonly implicit?: T;
  readonly hidden?: boolean;
  readonly advanced?: boolean;
}
type Flag<T = unknown> = Definition<T, FlagOptions & Bounds>;
type Flags = Readonly<Record<string, Flag>>;
type Options<T> = Omit<FlagOptions<T>, 'default' | 'multiple'> &
  (
    | {
        multiple: true;
        default?: readonly T[] | undefined;
      }
    | {
        multiple?: false;
        default?: T | undefined;
      }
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
  readonly string: Builder<string>;
  readonly boolean: (options?: SwitchOptions<boolean>) => Flag<boolean>;
  readonly count: (options?: SwitchOptions<number>) => Flag<number>;
  readonly int: Builder<number, Bounds<number>>;
  readonly bigint: Builder<bigint, Bounds<bigint>>;
  readonly number: Builder<number, Bounds<number>>;
  readonly duration: Builder<number, Bounds<number>>;
  readonly choice: <const V extends string, const O extends Options<NoInfer<V>> = None>(
    values: readonly V[],
    options?: Only<O, Options<V>>,
  ) => Flag<Value<V, O>>;
  readonly custom: <C extends Converter, const O extends Options<Converted<C>> = None>(
    type: C,
    options?: Only<O, Options<Converted<C>>>,
  ) => Flag<Value<Converted<C>, O>>;
}
declare const flag: FlagBuilders;
interface NamedFlag extends FlagOptions, Bounds {
  readonly key: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly type: ValueType;
  readonly needsValue: boolean;
  readonly definition: Flag;
}
interface NamedArg extends ArgOptions, Bounds {
  readonly key: string;
  readonly name: string;
  readonly type: ValueType;
  readonly optional: boolean;
  readonly count: Required<Bounds<number>>;
}
interface Key<T> {
  readonly name: string;
  readonly with: (value: T) => KeyValue;
}
type KeyValue = readonly [key: object, value: unknown];
declare function key<T>(name: string): Key<T>;
interface FlagPair {
  readonly flag: NamedFlag;
  readonly text: string | undefined;
}
interface Refusal {
  readonly cause: string;
  readonly word: string;
  readonly suggest?: boolean;
}
interface ParsedWords {
  readonly pairs: readonly FlagPair[];
  readonly operands: readonly string[];
  readonly terminated?: boolean;
  readonly refusal?: Refusal;
}
interface FlagParser {
  parse(
    words: readonly string[],
    flags: ReadonlyMap<string, NamedFlag>,
    options: { readonly stopAtOperand: boolean },
  ): ParsedWords;
}
interface CommandGroup<Entry = Command> {
  readonly name: string;
  readonly commands: readonly Entry[];
}
interface Candidate {
  readonly name: string;
  readonly command: Command;
}
type Matcher = (
  word: string,
  candidates: readonly Candidate[],
) => readonly Candidate[] | Promise<readonly Candidate[]>;
declare const exactMatcher: Matcher;
interface FuzzyOptions {
  readonly minPrefix?: number;
  readonly typos?: boolean;
}
declare function fuzzyMatcher(options?: FuzzyOptions): Matcher;
interface Step {
  readonly command: Command;
  readonly name: string;
  readonly typed: string;
  readonly isTypo: boolean;
  readonly flags: readonly NamedFlag[];
  readonly args: readonly NamedArg[];
  readonly accepted: ReadonlyMap<string, NamedFlag>;
}
interface SourceRequest extends Pick<Context, 'env' | 'get' | 'sourceOf'> {
  readonly steps: readonly Step[];
  readonly warn: (message: string, misspelling?: Misspelling) => Promise<void>;
}
interface SourceValue {
  readonly flag: NamedFlag;
  readonly texts: readonly string[];
  readonly origin: string;
}
type FlagSource = (
  request: SourceRequest,
) => readonly SourceValue[] | Promise<readonly SourceValue[]>;
interface RunOptions {
  readonly stdin?: Reader;
  readonly stdout?: Writer;
  readonly stderr?: Writer;
  readonly env?: Env;
  readonly signal?: AbortSignal;
  readonly values?: readonly KeyValue[];
  readonly sources?: readonly FlagSource[];
  readonly startedAs?: string;
}
type ValueSource = 'argv' | 'env' | 'config' | 'default';
interface Context<F extends Flags = Flags, A extends Args = Args> {
  readonly flags: Values<F>;
  readonly args: Values<A>;
  readonly operands: readonly string[];
  readonly stdin: Reader;
  readonly stdout: Writer;
  readonly stderr: Writer;
  readonly env: Env;
  readonly signal: AbortSignal;
  readonly path: readonly string[];
  readonly commander: Commander;
  readonly root: Commander;
  readonly startedAs: string | undefined;
  readonly envVar: (name: string) => {
    value: string | undefined;
    exists: boolean;
  };
  readonly explain: () => Promise<void>;
  readonly sourceOf: (flag: Flag | string) => ValueSource;
  readonly get: <T>(what: Flag<T> | Key<T>) => T;
  readonly set: <T>(key: Key<T>, value: NoInfer<T>) => void;
}
type RunResult = ExitStatus | void | Promise<ExitStatus | void>;
interface CommandSummary {
  readonly name: string;
  readonly synopsis?: string;
  readonly aliases?: readonly string[];
  readonly hidden?: boolean;
  readonly advanced?: boolean;
  readonly exact?: boolean;
}
interface CommandText {
  readonly description?: string;
  readonly usage?: Many<string>;
  readonly examples?: Many<string>;
  readonly seeAlso?: Many<string>;
}
interface Command<F extends Flags = Flags, A extends Args = Args>
  extends CommandSummary, CommandText {
  readonly flags?: F;
  readonly args?: A;
  readonly raw?: boolean;
  readonly builtin?: boolean;
  readonly aliasOf?: Command;
  run?(ctx: Context<F, A>): RunResult;
}
type None = Record<never, never>;
declare function defineCommand<F extends Flags = None, A extends Args = None>(
  command: Command<F, A> & { readonly synopsis: string },
): Command<F, A>;
interface Outcome {
  readonly status: ExitStatus;
  readonly error?: unknown;
}
interface EnvVar {
  readonly description?: string;
  readonly default?: string;
  readonly advanced?: boolean;
}
interface CommanderOptions<F extends Flags = Flags>
  extends Partial<CommandSummary>, CommandText, Partial<ExplainHooks> {
  readonly name?: string;
  readonly version?: string | (() => string | Promise<string>);
  readonly buildInfo?: string | Readonly<Record<string, string>>;
  readonly authors?: Many<string>;
  readonly flags?: F;
  readonly inheritFlags?: boolean;
  readonly parser?: FlagParser;
  readonly stdout?: Writer;
  readonly stderr?: Writer;
  readonly match?: Matcher;
  readonly sort?: boolean;
  readonly envVars?: Readonly<Record<string, EnvVar>>;
  readonly sources?: readonly FlagSource[];
  run?(ctx: Context<F>): RunResult;
  before?(ctx: Context<F>): unknown;
  after?(ctx: Context<F>, outcome: Outcome): unknown;
  rewrite?(words: string[]): readonly string[] | Promise<readonly string[]>;
  onCommandNotFound?(ctx: Context<F>, name: string): RunResult;
  onError?(error: unknown, ctx: Context): RunResult;
}
interface ListedCommand {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly synopsis: string;
  readonly command: Command;
}
interface Labels {
  readonly label: string;
  readonly defaultText: string | undefined;
  readonly notes: readonly string[];
}
interface ListedFlag extends NamedFlag, Labels {
  readonly important: boolean;
}
interface ViewOptions {
  readonly width?: number;
  readonly color?: boolean;
  readonly advanced?: boolean;
}
interface View extends Required<ViewOptions> {
  readonly command: Command;
  readonly commander: Commander;
  readonly commanders: readonly Commander[];
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  readonly usage: readonly string[];
  readonly groups: readonly CommandGroup<ListedCommand>[];
  readonly args: readonly (NamedArg & Labels)[];
  readonly flags: readonly ListedFlag[];
  readonly inheritedFlags: readonly ListedFlag[];
  readonly envVars: readonly (EnvVar & Labels & { readonly name: string })[];
}
interface ExplainHooks {
  explain: (out: Writer, view: View) => void;
  explainGroup: (out: Writer, group: CommandGroup<ListedCommand>, view: View) => void;
  explainCommand: (out: Writer, command: Command, view: View) => void;
  explainFlags: (out: Writer, flags: readonly ListedFlag[], view: View) => void;
}
interface Parsed extends Pick<Context, 'path' | 'flags' | 'args' | 'operands'> {
  readonly command: Command;
  readonly asks?: 'help' | 'version';
}
interface Route {
  readonly steps: readonly Step[];
  readonly pairs: readonly FlagPair[];
  readonly operands: readonly string[];
  readonly unknown: string | undefined;
}
declare class Commander<F extends Flags = None> implements Command, ExplainHooks {
  readonly name: string;
  readonly synopsis?: NonNullable<Command['synopsis']>;
  readonly description?: NonNullable<Command['description']>;
  readonly usage?: NonNullable<Command['usage']>;
  readonly examples?: NonNullable<Command['examples']>;
  readonly seeAlso?: NonNullable<Command['seeAlso']>;
  readonly aliases?: NonNullable<Command['aliases']>;
  readonly hidden?: NonNullable<Command['hidden']>;
  readonly advanced?: NonNullable<Command['advanced']>;
  readonly exact?: NonNullable<Command['exact']>;
  readonly version?: NonNullable<CommanderOptions['version']>;
  readonly authors?: NonNullable<CommanderOptions['authors']>;
  readonly run?: NonNullable<Command['run']>;
  explain: ExplainHooks['explain'];
  explainGroup: ExplainHooks['explainGroup'];
  explainCommand: ExplainHooks['explainCommand'];
  explainFlags: ExplainHooks['explainFlags'];
  constructor(given?: CommanderOptions<F>);
  get stdout(): Writer;
  set stdout(stdout: Writer);
  get stderr(): Writer;
  set stderr(stderr: Writer);
  register(command: Command, group?: string): this;
  registerBuiltins(group?: string): this;
  helpCommand(): Command;
  flagsCommand(): Command;
  commandsCommand(): Command;
  addFlags(flags: Flags): this;
  importantFlag(name: string): this;
  visitGroups(visit: (group: CommandGroup) => void): void;
  visitCommands(visit: (group: CommandGroup, command: Command) => void): void;
  visitAll(visit: (flag: NamedFlag) => void): void;
  visitAllImportant(visit: (flag: NamedFlag) => void): void;
  findCommand(name: string): Command | undefined;
  findNearestCommand(name: string): Promise<Command | undefined>;
  execute(argv: readonly string[], options?: RunOptions): Promise<ExitStatus>;
  main(argv?: readonly string[], options?: Omit<RunOptions, 'signal'>): Promise<ExitStatus>;
  parse(argv: readonly string[], options?: RunOptions): Promise<Parsed>;
  route(argv: readonly string[], options?: Pick<RunOptions, 'startedAs'>): Promise<Route>;
  view(names?: readonly string[], options?: ViewOptions): Promise<View>;
}
declare function alias(name: string, command: Command): Command;
interface LazyOptions extends CommandSummary {
  load(): Loaded | Promise<Loaded>;
}
type Loaded = Command | { readonly default: Command };
declare function lazy(options: LazyOptions): Command;
declare const mriParser: FlagParser;
export {
  type Arg,
  type Args,
  type Command,
  type CommandGroup,
  Commander,
  type CommanderOptions,
  type Completion,
  type Context,
  ExitError,
  ExitStatus,
  type Flag,
  type FlagPair,
  type FlagParser,
  type FlagSource,
  type Flags,
  type Key,
  type ListedCommand,
  type ListedFlag,
  type Matcher,
  type NamedFlag,
  type Outcome,
  type Reader,
  type RunOptions,
  type SourceValue,
  type Step,
  UsageError,
  type ValueType,
  type View,
  type Writer,
  alias,
  arg,
  defineCommand,
  exactMatcher,
  flag,
  fuzzyMatcher,
  key,
  lazy,
  mriParser,
};
