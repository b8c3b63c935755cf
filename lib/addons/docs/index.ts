/**
 * Man pages, Markdown and JSON from the definitions.
 *
 * @module subcommands/docs
 */
export { describe } from './describe.js';
export type {
  ArgDescription,
  CommandDescription,
  FlagDescription,
  ItemDescription,
  RuleDescription,
} from './description.js';
export { toManPages } from './man.js';
export { toMarkdown } from './markdown.js';
export { toJsonSchema } from './schema.js';
