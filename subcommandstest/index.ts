/**
 * Runs and checks for tests.
 *
 * @module subcommands/subcommandstest
 */
export { check } from './check.js';
export { type TestOptions, type TestResult, run } from './run.js';
export { BufferWriter, throwingWriter } from './writers.js';
