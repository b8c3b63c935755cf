// Every type that a public signature shows is exported, so that a user's declarations can name it.
export type { Ask, Question } from './ask/question.js';
export { Commander } from './commander.js';
export type { HandMade, NarrowedAfter, PluginCommand } from './compatible.js';
export { type Arg, type ArgBuilders, type ArgOptions, type Args, arg } from './define/arg.js';
export {
  type Command,
  type CommandDefinition,
  type CommandSummary,
  type CommandText,
  type None,
  type RunResult,
  defineCommand,
} from './define/command.js';
export type { NamedArg, NamedFlag } from './define/declare.js';
export type {
  CommonOptions,
  Completion,
  CompletionContext,
  Definition,
  HeldOptions,
  Kind,
  TabContext,
  ValueOf,
  Values,
} from './define/definition.js';
export { type LazyOptions, type Loaded, alias, lazy } from './define/entry.js';
export {
  type Flag,
  type FlagBuilders,
  type FlagOptions,
  type Flags,
  type LocalFlag,
  type RequiredFlag,
  flag,
} from './define/flag.js';
export type { Bounds } from './define/numbers.js';
export type {
  CommanderDefinition,
  CommanderInput,
  CommanderOptions,
  EnvVar,
} from './define/options.js';
export type { CommandGroup } from './define/registry.js';
export type { NamedRule, Rule } from './define/rules.js';
export type { Converted, Converter, FileNames, ValueType } from './define/value-type.js';
export type { SchemaIssue, SchemaResult, StandardSchema } from './define/value-type.js';
export {
  type Misspelling,
  type UsageErrorOptions,
  DefinitionError,
  ExitError,
  ExitStatus,
  UsageError,
} from './errors.js';
export type { FlagReading, Parsed, Preview, PreviewOptions } from './inspect.js';
export type { ExplainHooks, ExplainMethods } from './help/hooks.js';
export { fuzzyMatcher } from './on-demand.js';
export type { Labels, ListedCommand, ListedFlag, ListedRule } from './help/view.js';
export type { View, ViewOptions } from './help/view.js';
export type { Env, Reader, Writer } from './io.js';
export type { AllMessages, Messages, MessagesPicker, Styles } from './messages.js';
export type { ValueSource } from './resolve/settings.js';
export type { FlagSource, SourceRequest, SourceValue } from './resolve/sources.js';
export { type Candidate, type FuzzyOptions, type Matcher, exactMatcher } from './route/matcher.js';
export { mriParser } from './route/mri-parser.js';
export type { FlagPair, FlagParser, ParseOptions, ParsedWords, Refusal } from './route/parser.js';
export type { Route } from './route/route.js';
export type { Arrival, Step } from './route/trail.js';
export {
  type Context,
  type Key,
  type KeyOptions,
  type KeyValue,
  type UncheckedContext,
  key,
} from './run/context.js';
export type { ErrorReport, FullReport } from './run/handle.js';
export type { Outcome } from './run/hooks.js';
export type { RunOptions } from './run/run.js';
export type { Many } from './shared/lists.js';

// Not for direct use: see that file.
export type {
  ArgBuilder,
  ArgBuilderInput,
  ArgInput,
  Completing,
  FlagBuilderInput,
  ArgValue,
  Coherent,
  Defaulted,
  Fitting,
  FlagBuilder,
  FlagInput,
  FlagOf,
  FlagTraits,
  FlagValue,
  KeyOf,
  LocalValues,
  MaybeMultiple,
  Only,
  OptionalBooleanBuilder,
  PlainOptions,
  RuleKey,
  SwitchBuilder,
  SwitchInput,
  TraitsBy,
  ValueOptions,
} from './define/inference.js';
