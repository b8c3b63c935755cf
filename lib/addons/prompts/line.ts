// Reads one line, and leaves the input and the terminal as they were for whoever reads next.
import type { Readable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import type { Reader } from 'subcommands';
import { nodeModule } from '../process.js';

type Input = Readable & Partial<Pick<ReadStream, 'isRaw' | 'setRawMode'>>;

/** A line, or that Ctrl-C or the end of the input came first. */
export type Line = { readonly text: string } | 'interrupted' | 'ended';

interface Reading {
  /** Whether the terminal must not echo it. */
  readonly isHidden: boolean;
  readonly signal: AbortSignal;
  /** Writes the question, once nothing that is typed would be echoed. */
  onReady(): void;
}

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const CTRL_U = '\x15';
const CTRL_W = '\x17';

export async function readLine(reader: Reader, reading: Reading): Promise<Line> {
  const input = streamOf(reader);
  const { isRaw = false, readableFlowing } = input;
  if (reading.isHidden) input.setRawMode?.(true);
  try {
    reading.onReady();
    const typed = await readToLineEnd(input, reading.signal);
    if (typed.endsWith(CTRL_C)) return 'interrupted';
    if (typed.endsWith(CTRL_D)) return 'ended';
    const text = edited(typed);
    return text || /[\r\n]$/.test(typed) ? { text } : 'ended';
  } finally {
    if (reading.isHidden) input.setRawMode?.(isRaw);
    // A stream that stays paused would give nothing to the command's own `data` listener.
    if (readableFlowing) input.resume();
    else Object.assign(input, { readableFlowing });
  }
}

// A stream reads ahead, so a second one on the same input would miss what the first had taken.
const streams = new WeakMap<Reader, Input>();

function streamOf(reader: Reader): Input {
  if ('unshift' in reader) return reader as Input;
  if (!streams.has(reader)) streams.set(reader, nodeModule('node:stream').Readable.from(reader));
  return streams.get(reader)!;
}

/** All up to and with the key that ends the line. What follows that goes back into the stream. */
function readToLineEnd(input: Input, signal: AbortSignal): Promise<string> {
  signal.throwIfAborted();
  if (input.readableEnded || input.destroyed) return Promise.resolve('');
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    function stop() {
      input.off('data', onData).off('end', onEnd).off('close', onEnd).off('error', onError).pause();
      signal.removeEventListener('abort', onAbort);
    }
    const onEnd = () => (stop(), resolve(Buffer.concat(chunks).toString()));
    const onError = (error: Error) => (stop(), reject(error));
    const onAbort = () => onError(signal.reason as Error);
    function onData(chunk: string | Uint8Array) {
      const bytes = Buffer.from(chunk);
      const ending = new RegExp(`\r\n?|[\n${CTRL_C}${CTRL_D}]`).exec(bytes.toString('latin1'));
      const end = ending ? ending.index + ending[0].length : bytes.length;
      chunks.push(bytes.subarray(0, end));
      if (!ending) return;
      onEnd();
      const rest = bytes.subarray(end);
      if (rest.length) input.unshift(typeof chunk === 'string' ? rest.toString() : rest);
    }
    signal.addEventListener('abort', onAbort);
    input.on('end', onEnd).on('close', onEnd).on('error', onError).on('data', onData).resume();
  });
}

/**
 * In raw mode the terminal edits nothing. So this obeys Backspace, Ctrl-W and Ctrl-U. It drops the
 * arrows and the other control keys, which would hide in a secret.
 */
function edited(keys: string): string {
  let line: string[] = [];
  for (const key of keys.replace(/\x1b(\[[\d;]*|O)[a-z~]/gi, '')) {
    if (key === '\x7f' || key === '\b') line.pop();
    else if (key === CTRL_W) line = withoutLastWord(line);
    else if (key === CTRL_U) line = [];
    else if (key >= ' ' || key === '\t') line.push(key);
  }
  return line.join('');
}

function withoutLastWord(line: string[]): string[] {
  const typed = line.join('').trimEnd();
  return [...typed.slice(0, typed.lastIndexOf(' ') + 1)];
}
