// Reads the keys for one question, and leaves the input and the terminal as they were for whoever reads next.
import type { Readable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import type { Reader } from 'subcommands';
import { isRealTerminal } from './interrupt.js';
import { byteStream } from './node-streams.js';

export type Keyboard = Readable & Partial<Pick<ReadStream, 'isRaw' | 'setRawMode'>>;

export const CTRL_C = '\x03';
export const CTRL_D = '\x04';

/** The lines of one paste arrive within this time of each other. */
const PASTE_MS = 25;

/** Raw mode begins before `read` shows its question, so that the terminal echoes nothing of the answer. */
export async function withKeyboard<T>(
  reader: Reader,
  goesRaw: boolean,
  read: (input: Keyboard) => Promise<T>,
): Promise<T> {
  const input: Keyboard = byteStream(reader);
  const { isRaw = false, readableFlowing } = input;
  if (goesRaw) input.setRawMode?.(true);
  try {
    return await read(input);
  } finally {
    if (goesRaw) input.setRawMode?.(isRaw);
    if (goesRaw && !isRaw && isRealTerminal(reader)) cookRest(input);
    // A stream that stays paused would give nothing to the command's own `data` listener.
    if (readableFlowing) input.resume();
    else Object.assign(input, { readableFlowing });
  }
}

/**
 * Hands each chunk to `onKeys`, until that gives the number of its bytes that completed the answer. The
 * others go back into the stream. It gives false if the input ends first.
 */
export function readKeys(
  input: Keyboard,
  signal: AbortSignal,
  onKeys: (keys: Buffer) => number | undefined,
): Promise<boolean> {
  signal.throwIfAborted();
  if (input.readableEnded || input.destroyed) return Promise.resolve(false);
  return new Promise((resolve, reject) => {
    function stop() {
      input.off('data', onData).off('end', onEnd).off('close', onEnd).off('error', onError).pause();
      signal.removeEventListener('abort', onAbort);
    }
    const onEnd = () => (stop(), resolve(false));
    const onError = (error: Error) => (stop(), reject(error));
    const onAbort = () => onError(signal.reason as Error);
    function onData(chunk: string | Uint8Array) {
      const bytes = Buffer.from(chunk);
      const used = onKeys(bytes);
      if (used === undefined) return;
      stop();
      const rest = bytes.subarray(used);
      if (rest.length) input.unshift(typeof chunk === 'string' ? rest.toString() : rest);
      resolve(true);
    }
    signal.addEventListener('abort', onAbort);
    input.on('end', onEnd).on('close', onEnd).on('error', onError).on('data', onData).resume();
  });
}

/** What was typed ahead came in raw mode too. Whoever reads next expects line feeds, and an end at Ctrl-D. */
function cookRest(input: Keyboard): void {
  if (!input.readableLength) return;
  const rest = input.read(input.readableLength) as Buffer | string;
  const [lines, afterEnd] = Buffer.from(rest).toString('latin1').split(CTRL_D);
  const bytes = Buffer.from(lines!.replace(/\r\n?/g, '\n'), 'latin1');
  input.unshift(typeof rest === 'string' ? bytes.toString() : bytes);
  if (afterEnd !== undefined) input.push(null);
}

/**
 * After a secret's `ending`: the other lines of a paste must not answer the next question, unseen. A
 * terminal ends those in CR, and a script in LF.
 */
export async function dropPaste(input: Keyboard, ending: string): Promise<void> {
  if (ending !== '\r' || !isRealTerminal(input)) return;
  return new Promise((resolve) => {
    const timer = setTimeout(() => (input.off('data', wait).pause(), resolve()), PASTE_MS);
    const wait = () => timer.refresh();
    input.on('data', wait).resume();
  });
}
