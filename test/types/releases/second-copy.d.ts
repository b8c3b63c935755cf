// The declarations of the second release, as a plugin that depends on it has them. Never change them.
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
interface UsageErrorOptions {
  readonly cause?: unknown;
  readonly misspelling?: Misspelling | undefined;
  readonly commandPath?: readonly string[] | undefined;
}
declare class UsageError extends Error {
  name: string;
  readonly misspelling: Misspelling | undefined;
  readonly commandPath?: readonly string[] | undefined;
  constructor(message: string, options?: UsageErrorOptions);
}
declare class ExitError extends Error {
  name: string;
  readonly status: ExitStatus;
  constructor(status: ExitStatus, message?: string);
}
declare class DefinitionError extends Error {
  name: string;
  constructor(owner: string, problems: string | readonly string[]);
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
interface FileNames {
  readonly kind?: 'file' | 'directory' | undefined;
  readonly extensions?: readonly string[] | undefined;
}
interface ValueType<T = unknown> {
  readonly name: string;
  parse(text: string): T | Promise<T>;
  format?(value: T): string;
  readonly choices?: readonly string[];
  readonly fileNames?: FileNames;
  applyEnv?(text: string, env: Env): string;
  redact?(text: string): string;
}
interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
type SchemaResult<T> =
  | {
      readonly value: T;
      readonly issues?: undefined;
    }
  | { readonly issues: readonly SchemaIssue[] };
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
  readonly values: Readonly<Record<string, unknown>>;
  readonly operands: readonly string[];
  readonly env: Env;
}
interface CommonOptions {
  readonly description?: string;
  readonly defaultText?: string | undefined;
  readonly secret?: boolean;
  readonly separator?: string | false;
  readonly complete?: (
    word: string,
    context: CompletionContext,
  ) => readonly Completion[] | undefined | Promise<readonly Completion[] | undefined>;
}
type Kind =
  'string' | 'boolean' | 'count' | 'int' | 'bigint' | 'number' | 'duration' | 'choice' | 'custom';
interface Definition<T, Options> {
  readonly type: ValueType;
  readonly options: Options;
  readonly kind?: Kind;
  readonly '~value'?: T;
}
type Values<Definitions> = {
  -readonly [K in keyof Definitions]: Definitions[K] extends Definition<infer T, unknown>
    ? T
    : never;
};
type Only<Given, Allowed> = Given &
  NoInfer<Allowed> &
  NoInfer<Coherent<Given>> & {
    readonly [K in Exclude<keyof Given, keyof Allowed>]: { readonly unknownOption: K };
  };
type Coherent<Options> = Options extends {
  required: true;
  default: NonNullable<unknown>;
}
  ? { 'a required flag cannot have a default': never }
  : unknown;
type Defaulted<T, Options> = Options extends { default: infer D }
  ? undefined extends D
    ? T | undefined
    : T
  : T | undefined;
type MaybeMultiple<T, Options> = 'multiple' extends keyof Options
  ? Options['multiple'] extends false | undefined
    ? never
    : T[]
  : never;
interface Bounds<T = number | bigint> {
  readonly min?: T;
  readonly max?: T;
}
interface FlagOptions<T = unknown> extends CommonOptions {
  readonly name?: string;
  readonly alias?: Many<string>;
  readonly default?: Many<T>;
  readonly required?: boolean;
  readonly multiple?: boolean;
  readonly env?: Many<string>;
  readonly placeholder?: string;
  readonly implicit?: T;
  readonly greedy?: boolean | Bounds<number>;
  readonly optional?: boolean;
  readonly group?: string;
  readonly deprecated?: boolean | string;
  readonly hidden?: boolean;
  readonly advanced?: boolean;
}
interface Flag<T = unknown> extends Definition<T, FlagOptions & Bounds> {
  readonly builtWith?: 'flag';
}
type Flags = Readonly<Record<string, Flag>>;
type FlagInput<T> = Omit<FlagOptions<T>, 'default' | 'multiple' | 'optional'> &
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
type SwitchInput<T> = Omit<
  FlagInput<T>,
  'multiple' | 'implicit' | 'complete' | 'greedy' | 'separator'
> & { default?: T | undefined };
type FlagValue<T, O> = O extends { multiple: true }
  ? T[]
  : MaybeMultiple<T, O> | (O extends { required: true } ? T : Defaulted<T, O>);
type FlagBuilder<T, Extra = unknown> = <const O extends FlagInput<T> & Extra = None & Extra>(
  options?: Only<O, FlagInput<T> & Extra>,
) => Flag<FlagValue<T, O>>;
type SwitchBuilder<T> = <R extends boolean = false, D extends T | undefined = undefined>(
  options?: SwitchInput<T> & {
    required?: R;
    default?: D | undefined;
  } & NoInfer<
      Coherent<{
        required: R;
        default: D;
      }>
    >,
) => Flag<T>;
type OptionalBooleanBuilder = (
  options: Omit<SwitchInput<boolean>, 'default' | 'required'> & { readonly optional: boolean },
) => Flag<boolean | undefined>;
interface FlagBuilders {
  readonly string: FlagBuilder<string>;
  readonly boolean: OptionalBooleanBuilder & SwitchBuilder<boolean>;
  readonly count: SwitchBuilder<number>;
  readonly int: FlagBuilder<number, Bounds<number>>;
  readonly bigint: FlagBuilder<bigint, Bounds<bigint>>;
  readonly number: FlagBuilder<number, Bounds<number>>;
  readonly duration: FlagBuilder<number, Bounds<number>>;
  readonly choice: <const V extends string, const O extends FlagInput<NoInfer<V>> = None>(
    values: readonly V[],
    options?: Only<O, FlagInput<V>>,
  ) => Flag<FlagValue<V, O>>;
  readonly custom: <C extends Converter, const O extends FlagInput<Converted<C>> = None>(
    type: C,
    options?: Only<O, FlagInput<Converted<C>>>,
  ) => Flag<FlagValue<Converted<C>, O>>;
}
declare const flag: FlagBuilders;
interface NamedFlag extends FlagOptions, Bounds {
  readonly key: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly type: ValueType;
  readonly kind: Kind;
  readonly needsValue: boolean;
  readonly takes: Required<Bounds<number>>;
  readonly definition: Flag;
}
interface NamedArg extends ArgOptions, Bounds {
  readonly key: string;
  readonly name: string;
  readonly type: ValueType;
  readonly kind: Kind;
  readonly optional: boolean;
  readonly count: Required<Bounds<number>>;
}
interface FlagPair {
  readonly flag: NamedFlag;
  readonly text: string | undefined;
}
interface Refusal {
  readonly cause: string;
  readonly word: string;
  readonly suggest?: boolean;
  readonly mend?: string;
}
interface ParsedWords {
  readonly pairs: readonly FlagPair[];
  readonly operands: readonly string[];
  readonly terminated?: boolean;
  readonly dashesAt?: number;
  readonly refusal?: Refusal;
}
interface ParseOptions {
  readonly stopAtOperand: boolean;
  readonly strict?: boolean;
}
interface FlagParser {
  readonly supports?: readonly ('greedy' | 'afterDashes')[];
  parse(
    words: readonly string[],
    flags: ReadonlyMap<string, NamedFlag>,
    options: ParseOptions,
  ): ParsedWords;
}
interface CommandGroup<Entry = Command> {
  readonly name: string;
  readonly commands: readonly Entry[];
}
interface Arrival {
  readonly command: Command;
  readonly name: string;
  readonly typed: string;
  readonly isTypo: boolean;
  readonly isAnnounced?: boolean;
  readonly isDefault?: boolean;
  readonly deprecated?: boolean | string | undefined;
}
interface Step extends Arrival {
  readonly flags: readonly NamedFlag[];
  readonly byKey: ReadonlyMap<string, NamedFlag>;
  readonly args: readonly NamedArg[];
  readonly rules: readonly NamedRule[];
  readonly accepted: ReadonlyMap<string, NamedFlag>;
}
interface ListedCommand {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly synopsis: string;
  readonly notes: readonly string[];
  readonly command: Command;
}
interface Labels {
  readonly label: string;
  readonly defaultText: string | undefined;
  readonly notes: readonly string[];
}
interface ListedFlag extends NamedFlag, Labels {
  readonly defaultText: string | undefined;
  readonly important: boolean;
}
interface ListedRule extends NamedRule {
  readonly text: string;
}
interface ViewOptions {
  readonly width?: number;
  readonly color?: boolean;
  readonly advanced?: boolean;
  readonly stdout?: Writer;
  readonly env?: Env;
  readonly startedAs?: string | undefined;
}
interface View extends Required<Pick<ViewOptions, 'width' | 'color' | 'advanced'>> {
  readonly command: Command;
  readonly commander: Commander;
  readonly commanders: readonly Commander[];
  readonly options: CommanderOptions;
  readonly strict: boolean;
  readonly deprecated: boolean | string | undefined;
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  readonly usage: readonly string[];
  readonly groups: readonly CommandGroup<ListedCommand>[];
  readonly names: readonly string[];
  readonly args: readonly (NamedArg & Labels)[];
  readonly flags: readonly ListedFlag[];
  readonly inheritedFlags: readonly ListedFlag[];
  readonly rules: readonly ListedRule[];
  readonly envVars: readonly (EnvVar & Labels & { readonly name: string })[];
}
interface ExplainHooks {
  explain: (out: Writer, view: View) => void;
  explainGroup: (out: Writer, group: CommandGroup<ListedCommand>, view: View) => void;
  explainCommand: (out: Writer, command: Command, view: View) => void;
  explainFlags: (out: Writer, flags: readonly ListedFlag[], view: View) => void;
}
interface Candidate {
  readonly name: string;
  readonly command: Command;
}
interface Matcher {
  (
    word: string,
    candidates: readonly Candidate[],
  ): readonly Candidate[] | Promise<readonly Candidate[]>;
  readonly careful?: boolean | undefined;
}
declare const exactMatcher: Matcher;
interface FuzzyOptions {
  readonly minPrefix?: number;
  readonly typos?: boolean;
  readonly careful?: boolean;
}
type ValueSource = 'argv' | 'env' | 'config' | 'default';
interface Key<T> {
  readonly name: string;
  readonly with: (value: T) => KeyValue;
}
type KeyValue = readonly [key: object, value: unknown];
declare function key<T>(name: string): Key<T>;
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
interface Route {
  readonly steps: readonly Step[];
  readonly pairs: readonly FlagPair[];
  readonly operands: readonly string[];
  readonly dashesAt?: number | undefined;
  readonly unknown: string | undefined;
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
  readonly startedAs?: string | undefined;
}
interface Outcome {
  readonly status: ExitStatus;
  readonly error?: unknown;
}
interface EnvVar {
  readonly description?: string;
  readonly default?: string;
  readonly advanced?: boolean;
}
interface CommanderOptions<F extends Flags = Flags, A extends Args = Args>
  extends Partial<CommandSummary>, CommandText, Partial<ExplainHooks> {
  readonly name?: string;
  readonly version?: string | (() => string | Promise<string>);
  readonly versionAlias?: Many<string>;
  readonly buildInfo?: string | Readonly<Record<string, string>>;
  readonly authors?: Many<string>;
  readonly flags?: F;
  readonly args?: A;
  readonly rules?: readonly Rule<NoInfer<KeyOf<F>>>[];
  readonly flagsFirst?: boolean;
  readonly defaultCommand?: string;
  readonly strict?: boolean;
  readonly inheritFlags?: boolean;
  readonly parser?: FlagParser;
  readonly stdout?: Writer;
  readonly stderr?: Writer;
  readonly match?: Matcher;
  readonly sort?: boolean;
  readonly envVars?: Readonly<Record<string, EnvVar>>;
  readonly sources?: readonly FlagSource[];
  run?(ctx: Context<F, A>): RunResult;
  before?(ctx: Context<F>): unknown;
  after?(ctx: Context<F>, outcome: Outcome): unknown;
  rewrite?(words: string[]): readonly string[] | Promise<readonly string[]>;
  onCommandNotFound?(ctx: Context<F>, name: string): RunResult;
  onError?(error: unknown, ctx: Context): RunResult;
}
type Rule<Key extends string = string> =
  | { readonly atMostOne: readonly Key[] }
  | { readonly exactlyOne: readonly Key[] }
  | { readonly atLeastOne: readonly Key[] }
  | { readonly allOrNone: readonly Key[] }
  | {
      readonly when: Key;
      readonly requires: readonly Key[];
    };
interface NamedRule {
  readonly kind: 'atMostOne' | 'exactlyOne' | 'atLeastOne' | 'allOrNone' | 'requires';
  readonly flags: readonly NamedFlag[];
}
type RunResult = ExitStatus | void | Promise<ExitStatus | void>;
interface CommandSummary {
  readonly name: string;
  readonly synopsis?: string;
  readonly aliases?: readonly string[];
  readonly hidden?: boolean;
  readonly advanced?: boolean;
  readonly exact?: boolean;
  readonly deprecated?: boolean | string;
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
  readonly rules?: readonly Rule<NoInfer<KeyOf<F>>>[];
  readonly flagsFirst?: boolean;
  readonly raw?: boolean;
  readonly builtin?: boolean;
  readonly aliasOf?: Command;
  run?(ctx: Context<F, A>): RunResult;
}
type KeyOf<F> = `${keyof F & (string | number)}`;
type None = Record<never, never>;
declare function defineCommand<F extends Flags = None, A extends Args = None>(
  command: Command<F, A> & { readonly synopsis: string },
): Command<NoInfer<F>, NoInfer<A>>;
interface ArgOptions<T = unknown> extends CommonOptions {
  readonly optional?: boolean;
  readonly default?: Many<T>;
  readonly multiple?: boolean | Bounds<number>;
  readonly afterDashes?: boolean;
}
interface Arg<T = unknown> extends Definition<T, ArgOptions & Bounds> {
  readonly builtWith?: 'arg';
}
type Args = Readonly<Record<string, Arg>>;
type ArgInput<T> = Omit<ArgOptions, 'default' | 'multiple'> &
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
type ArgValue<T, O> = O extends { multiple: true | object }
  ? T[]
  : | MaybeMultiple<T, O>
    | (O extends { optional: false }
        ? T
        : Extract<keyof O, 'optional' | 'default'> extends never
          ? T
          : Defaulted<T, O>);
type ArgBuilder<T, Extra = unknown> = <const O extends ArgInput<T> & Extra = None & Extra>(
  options?: Only<O, ArgInput<T> & Extra>,
) => Arg<ArgValue<T, O>>;
interface ArgBuilders {
  readonly string: ArgBuilder<string>;
  readonly int: ArgBuilder<number, Bounds<number>>;
  readonly bigint: ArgBuilder<bigint, Bounds<bigint>>;
  readonly number: ArgBuilder<number, Bounds<number>>;
  readonly duration: ArgBuilder<number, Bounds<number>>;
  readonly choice: <const V extends string, const O extends ArgInput<NoInfer<V>> = None>(
    values: readonly V[],
    options?: Only<O, ArgInput<V>>,
  ) => Arg<ArgValue<V, O>>;
  readonly custom: <C extends Converter, const O extends ArgInput<Converted<C>> = None>(
    type: C,
    options?: Only<O, ArgInput<Converted<C>>>,
  ) => Arg<ArgValue<Converted<C>, O>>;
}
declare const arg: ArgBuilders;
interface Parsed extends Pick<Context, 'path' | 'flags' | 'args' | 'operands'> {
  readonly command: Command;
  readonly asks?: 'help' | 'version';
}
declare class Commander<F extends Flags = None, A extends Args = None>
  implements Command, ExplainHooks
{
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
  readonly deprecated?: NonNullable<Command['deprecated']>;
  readonly args?: NonNullable<Command['args']>;
  readonly rules?: NonNullable<Command['rules']>;
  readonly flagsFirst?: NonNullable<Command['flagsFirst']>;
  readonly version?: NonNullable<CommanderOptions['version']>;
  readonly authors?: NonNullable<CommanderOptions['authors']>;
  readonly run?: NonNullable<Command['run']>;
  explain: ExplainHooks['explain'];
  explainGroup: ExplainHooks['explainGroup'];
  explainCommand: ExplainHooks['explainCommand'];
  explainFlags: ExplainHooks['explainFlags'];
  constructor(given?: CommanderOptions<F, A>);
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
  peek(argv: readonly string[], options?: RunOptions): Promise<Record<string, unknown>>;
  view(names?: readonly string[], options?: ViewOptions): Promise<View>;
}
declare function alias(name: string, command: Command): Command;
interface LazyOptions extends CommandSummary {
  load(): Loaded | Promise<Loaded>;
}
type Loaded = Command | { readonly default: Command };
declare function lazy(options: LazyOptions): Command;
declare function fuzzyMatcher(options?: FuzzyOptions): Matcher;
declare const mriParser: FlagParser;
export {
  type Arg,
  type ArgBuilder,
  type ArgBuilders,
  type ArgInput,
  type ArgOptions,
  type ArgValue,
  type Args,
  type Arrival,
  type Bounds,
  type Candidate,
  type Coherent,
  type Command,
  type CommandGroup,
  type CommandSummary,
  type CommandText,
  Commander,
  type CommanderOptions,
  type CommonOptions,
  type Completion,
  type CompletionContext,
  type Context,
  type Converted,
  type Converter,
  type Defaulted,
  type Definition,
  DefinitionError,
  type Env,
  type EnvVar,
  ExitError,
  ExitStatus,
  type ExplainHooks,
  type FileNames,
  type Flag,
  type FlagBuilder,
  type FlagBuilders,
  type FlagInput,
  type FlagOptions,
  type FlagPair,
  type FlagParser,
  type FlagSource,
  type FlagValue,
  type Flags,
  type FuzzyOptions,
  type Key,
  type KeyOf,
  type KeyValue,
  type Kind,
  type Labels,
  type LazyOptions,
  type ListedCommand,
  type ListedFlag,
  type ListedRule,
  type Loaded,
  type Many,
  type Matcher,
  type MaybeMultiple,
  type Misspelling,
  type NamedArg,
  type NamedFlag,
  type NamedRule,
  type None,
  type Only,
  type OptionalBooleanBuilder,
  type Outcome,
  type ParseOptions,
  type Parsed,
  type ParsedWords,
  type Reader,
  type Refusal,
  type Route,
  type Rule,
  type RunOptions,
  type RunResult,
  type SchemaIssue,
  type SchemaResult,
  type SourceRequest,
  type SourceValue,
  type StandardSchema,
  type Step,
  type SwitchBuilder,
  type SwitchInput,
  UsageError,
  type UsageErrorOptions,
  type ValueSource,
  type ValueType,
  type Values,
  type View,
  type ViewOptions,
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
