/**
 * One file under many names.
 *
 * @module subcommands/multicall
 */
export { installCommand } from './install.js';
export { multicall } from './multicall.js';
