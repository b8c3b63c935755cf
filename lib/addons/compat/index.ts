/**
 * The habits of yargs and cac.
 *
 * @module subcommands/compat
 */
export { type LooseFlags, type LooseValue, looseFlags } from './loose-flags.js';
export { yargsParser } from './yargs-parser.js';
