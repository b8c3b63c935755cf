import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { types } from 'node:util';
import type { Commander, Reader, RunOptions } from 'subcommands';
import { readable } from 'subcommands/streams';
import { splitShellLine } from '../lib/shared/shell-words.js';
import { trapConsole } from './console-trap.js';
import { BufferWriter } from './writers.js';

/** The surroundings of a test run. The input and the environment are empty by default. */
export interface TestOptions extends Omit<RunOptions, 'stdin' | 'stdout' | 'stderr'> {
  /** Standard input: text, bytes or a stream. */
  readonly stdin?: string | Uint8Array | Reader;
  /** The columns that help wraps to. Defaults to 80. */
  readonly width?: number;
  /** Makes the streams pose as a terminal. */
  readonly isTTY?: boolean;
  /**
   * What becomes of this run's `console` output: `capture` adds it to the result, `ignore` drops
   * it, and `fail` makes `run` reject. By default the console is left alone.
   */
  readonly console?: 'capture' | 'ignore' | 'fail';
}

/** How a test run ended. */
export interface TestResult<Output = string> {
  /** The exit status. */
  readonly status: number;
  /** All that was written to stdout. */
  readonly stdout: Output;
  /** All that was written to stderr. */
  readonly stderr: string;
}

/** Executes a commander in memory, and gives its `stdout` as bytes. */
export function run(
  commander: Commander,
  argv: string | readonly string[],
  options: TestOptions & { readonly bytes: true },
): Promise<TestResult<Uint8Array>>;
/**
 * Executes a commander in memory, apart from every other run.
 * A string is split into words by a shell's quoting rules, and nothing in it is expanded.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict';
 * import { Commander } from 'subcommands';
 * import { run } from 'subcommands/subcommandstest';
 *
 * const tool = new Commander({ name: 'tool', version: '1.0.0' });
 * assert.deepEqual(await run(tool, '--version'), { status: 0, stdout: 'tool 1.0.0\n', stderr: '' });
 * ```
 */
export function run(
  commander: Commander,
  argv: string | readonly string[],
  options?: TestOptions & { readonly bytes?: false },
): Promise<TestResult>;
export async function run(
  commander: Commander,
  argv: string | readonly string[],
  options: TestOptions & { readonly bytes?: boolean } = {},
): Promise<TestResult<string | Uint8Array>> {
  const { stdin = '', env = {}, width, isTTY, bytes, console: mode, ...rest } = options;
  const words = typeof argv === 'string' ? split(argv) : argv;
  const stdout = new BufferWriter({ isTTY, columns: width });
  const stderr = new BufferWriter({ isTTY, columns: width });
  const execute = () =>
    commander.execute(words, { ...rest, env, stdin: toReader(stdin, isTTY), stdout, stderr });

  const stray = new BufferWriter();
  const [out, err] = mode === 'capture' ? [stdout, stderr] : [stray, stray];
  const status = await (mode ? trapConsole(out, err, execute) : execute());
  if (mode === 'fail' && stray.text)
    throw new Error(`the run wrote to the console:\n${stray.text}`);
  return { status, stdout: bytes ? stdout.bytes : stdout.text, stderr: stderr.text };
}

function split(line: string): string[] {
  const { words, openQuote } = splitShellLine(line);
  if (openQuote) throw new Error(`unclosed ${openQuote} quote in: ${line}`);
  return words.map(({ text }) => text);
}

function toReader(stdin: string | Uint8Array | Reader, isTTY: boolean | undefined): Reader {
  // Not `instanceof Uint8Array`, which is false for a Buffer under Jest.
  if (typeof stdin === 'string' || types.isUint8Array(stdin)) {
    const bytes = Buffer.from(stdin);
    const stream = Readable.from(isTTY ? typed(bytes) : [bytes], { objectMode: false });
    return readable(Object.assign(stream, { isTTY }));
  }
  return isTTY && stdin.isTTY === undefined ? Object.assign(stdin, { isTTY }) : stdin;
}

/** On a terminal, a prompt may drop the keys that come before it is drawn, and give up at the end. */
async function* typed(keys: Buffer): AsyncGenerator<Buffer> {
  await nextTurn();
  yield keys;
  await nextTurn();
}
