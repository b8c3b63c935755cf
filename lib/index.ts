export { Commander } from './commander.js';
export { alias } from './define/alias.js';
export { arg } from './define/arg.js';
export { defineCommand } from './define/command.js';
export { flag } from './define/flag.js';
export { lazy } from './define/lazy.js';
export { DefinitionError, ExitError, ExitStatus, UsageError } from './errors.js';
export { fuzzyMatcher } from './explain/load.js';
export { exactMatcher } from './route/matcher.js';
export { mriParser } from './route/mri-parser.js';
export { key } from './run/key.js';

// Every type that a public signature shows, so that a user's declarations can name it.
export type { HandMade, PluginCommand } from './compatible.js';
export type {
  Arg,
  ArgBuilder,
  ArgBuilders,
  ArgInput,
  ArgOptions,
  ArgValue,
  Args,
} from './define/arg.js';
export type {
  Command,
  CommandDefinition,
  CommandSummary,
  CommandText,
  KeyOf,
  None,
  RuleKey,
  RunResult,
} from './define/command.js';
export type { NamedArg, NamedFlag } from './define/declare.js';
export type {
  Coherent,
  CommonOptions,
  Completion,
  CompletionContext,
  Defaulted,
  Definition,
  Fitting,
  HeldOptions,
  Kind,
  MaybeMultiple,
  Only,
  ValueOf,
  ValueOptions,
  Values,
} from './define/definition.js';
export type {
  Flag,
  FlagBuilder,
  FlagBuilders,
  FlagInput,
  FlagOf,
  FlagOptions,
  FlagValue,
  FlagValueBy,
  Flags,
  Marked,
  OptionalBooleanBuilder,
  RequiredFlag,
  SwitchBuilder,
  SwitchInput,
} from './define/flag.js';
export type { LazyOptions, Loaded } from './define/lazy.js';
export type { Bounds } from './define/numbers.js';
export type { CommanderDefinition, CommanderOptions, EnvVar } from './define/options.js';
export type { CommandGroup } from './define/registry.js';
export type { NamedRule, Rule } from './define/rules.js';
export type {
  Converted,
  Converter,
  FileNames,
  SchemaIssue,
  SchemaResult,
  StandardSchema,
  ValueType,
} from './define/value-type.js';
export type { Misspelling, UsageErrorOptions } from './errors.js';
export type { Parsed } from './execute.js';
export type { ExplainHooks, ExplainMethods } from './explain/hooks.js';
export type {
  Labels,
  ListedCommand,
  ListedFlag,
  ListedRule,
  View,
  ViewOptions,
} from './explain/view.js';
export type { Env, Reader, Writer } from './io.js';
export type { Many } from './many.js';
export type { ValueSource } from './resolve/settings.js';
export type { FlagSource, SourceRequest, SourceValue } from './resolve/sources.js';
export type { Candidate, FuzzyOptions, Matcher } from './route/matcher.js';
export type { FlagPair, FlagParser, ParseOptions, ParsedWords, Refusal } from './route/parser.js';
export type { Route } from './route/route.js';
export type { Arrival, Step } from './route/trail.js';
export type { Context, UncheckedContext } from './run/context.js';
export type { Outcome } from './run/hooks.js';
export type { Key, KeyValue } from './run/key.js';
export type { RunOptions } from './run/run.js';
