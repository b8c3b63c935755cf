/**
 * The commander, commands, flags, arguments, keys and errors.
 *
 * @module subcommands
 */
export { Commander } from './commander.js';
export {
  type Misspelling,
  type UsageErrorOptions,
  DefinitionError,
  ExitError,
  ExitStatus,
  UsageError,
} from './contracts/errors.js';
export { arg, defineCommand, flag, key } from './define/builders.js';
export { alias, lazy } from './define/entry.js';
export { fuzzyMatcher, exactMatcher } from './on-demand.js';
export { mriParser } from './route/mri-parser.js';
export { type Many } from './shared/lists.js';

// Every type that a public signature shows is exported, so that a user's declarations can name it.
export type * from './contracts/arg.js';
export type * from './contracts/ask.js';
export type * from './contracts/command.js';
export type * from './contracts/compatible.js';
export type * from './contracts/context.js';
export type * from './contracts/definition.js';
export type * from './contracts/flag.js';
export type * from './contracts/help.js';
export type * from './contracts/inference.js';
export type * from './contracts/io.js';
export type * from './contracts/matcher.js';
export type * from './contracts/messages.js';
export type * from './contracts/options.js';
export type * from './contracts/parser.js';
export type * from './contracts/preview.js';
export type * from './contracts/report.js';
export type * from './contracts/route.js';
export type * from './contracts/source.js';
export type * from './contracts/value-type.js';
