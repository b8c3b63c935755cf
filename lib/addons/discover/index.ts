/**
 * Commands from a folder.
 *
 * @module subcommands/discover
 */
export { discover } from './discover.js';
export { type IndexOptions, writeIndex } from './write-index.js';
