/**
 * A run's streams as Node streams.
 *
 * @module subcommands/streams
 */
export { type InputStream, readable } from './readable.js';
export { type OutputStream, writable } from './writable.js';
