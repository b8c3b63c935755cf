// Reads one line, and leaves the input and the terminal as they were for whoever reads next.
import type { Readable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import type { Reader, Writer } from 'subcommands';
import { isRealTerminal, signalFrom } from '../interrupt.js';
import { nodeModule } from '../process.js';
import { startEditor } from './editor.js';

type Input = Readable & Partial<Pick<ReadStream, 'isRaw' | 'setRawMode'>>;

/** A line, or that Ctrl-C or the end of the input came first. */
export type Line = { readonly text: string } | 'interrupted' | 'ended';

interface Reading {
  readonly prompt: string;
  readonly screen: Writer;
  /** Whether the terminal must not echo it. */
  readonly isHidden: boolean;
  /** Whether the terminal can move its cursor. */
  readonly canEdit: boolean;
  readonly signal: AbortSignal;
}

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const CTRL_U = '\x15';
const CTRL_W = '\x17';

/** The lines of one paste arrive within this time of each other. */
const PASTE_MS = 25;

export async function readLine(reader: Reader, reading: Reading): Promise<Line> {
  const input = streamOf(reader);
  const { isRaw = false, readableFlowing } = input;
  const isEdited = !reading.isHidden && reading.canEdit && isRealTerminal(reader);
  // Before the question is shown, so that nothing that is typed for it is echoed by the terminal.
  const goesRaw = reading.isHidden || isEdited;
  if (goesRaw) input.setRawMode?.(true);
  try {
    return await (isEdited ? readEdited(input, reading, isRaw) : readUnedited(input, reading));
  } finally {
    if (goesRaw) input.setRawMode?.(isRaw);
    // A stream that stays paused would give nothing to the command's own `data` listener.
    if (readableFlowing) input.resume();
    else Object.assign(input, { readableFlowing });
  }
}

async function readUnedited(
  input: Input,
  { prompt, screen, isHidden, signal }: Reading,
): Promise<Line> {
  screen.write(prompt);
  const chunks: Buffer[] = [];
  const ending = await readUpTo(
    /\r\n?|[\n\x03\x04]/,
    input,
    signal,
    (keys) => void chunks.push(keys),
  );
  // The other lines of a pasted secret must not answer the next question, unseen.
  if (isHidden && ending === '\r' && isRealTerminal(input)) await dropPaste(input);
  const text = edited(Buffer.concat(chunks).toString());
  const isOver = ending === CTRL_C || ending === CTRL_D || (!ending && !text);
  // The terminal has echoed no line end.
  if (isHidden || isOver) screen.write('\n');
  if (isOver) return ending === CTRL_C ? 'interrupted' : 'ended';
  return { text };
}

async function readEdited(
  input: Input,
  { prompt, screen, signal }: Reading,
  wasRaw: boolean,
): Promise<Line> {
  const editor = startEditor(prompt, screen, () => {
    input.setRawMode!(false);
    signalFrom(input, 'SIGTSTP');
    input.setRawMode!(true);
  });
  try {
    const ending = await readUpTo(/\r\n?|[\n\x03]/, input, signal, (keys) => {
      editor.type(keys);
      return editor.isClosed();
    });
    if (editor.isClosed() || !ending) return (screen.write('\n'), 'ended');
    const text = editor.enter();
    if (!wasRaw) cookRest(input);
    return ending === CTRL_C ? 'interrupted' : { text };
  } finally {
    editor.close();
  }
}

/** What was typed ahead came in raw mode too. Whoever reads next expects line feeds, and an end at Ctrl-D. */
function cookRest(input: Input): void {
  if (!input.readableLength) return;
  const rest = input.read(input.readableLength) as Buffer | string;
  const [lines, afterEnd] = Buffer.from(rest).toString('latin1').split(CTRL_D);
  const bytes = Buffer.from(lines!.replace(/\r\n?/g, '\n'), 'latin1');
  input.unshift(typeof rest === 'string' ? bytes.toString() : bytes);
  if (afterEnd !== undefined) input.push(null);
}

function dropPaste(input: Input): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => (input.off('data', wait).pause(), resolve()), PASTE_MS);
    const wait = () => timer.refresh();
    input.on('data', wait).resume();
  });
}

// A stream reads ahead, so a second one on the same input would miss what the first had taken.
const streams = new WeakMap<Reader, Input>();

function streamOf(reader: Reader): Input {
  if ('unshift' in reader) return reader as Input;
  if (!streams.has(reader)) streams.set(reader, nodeModule('node:stream').Readable.from(reader));
  return streams.get(reader)!;
}

/**
 * Hands on the keys before the `ending`, and gives that. What follows it goes back into the stream.
 * It gives the empty text if the input ends first, or if `onKeys` returns true.
 */
function readUpTo(
  ending: RegExp,
  input: Input,
  signal: AbortSignal,
  onKeys: (keys: Buffer) => boolean | undefined,
): Promise<string> {
  signal.throwIfAborted();
  if (input.readableEnded || input.destroyed) return Promise.resolve('');
  return new Promise((resolve, reject) => {
    function stop() {
      input.off('data', onData).off('end', onEnd).off('close', onEnd).off('error', onError).pause();
      signal.removeEventListener('abort', onAbort);
    }
    const onEnd = () => (stop(), resolve(''));
    const onError = (error: Error) => (stop(), reject(error));
    const onAbort = () => onError(signal.reason as Error);
    function onData(chunk: string | Uint8Array) {
      const bytes = Buffer.from(chunk);
      const found = ending.exec(bytes.toString('latin1'));
      if (onKeys(bytes.subarray(0, found?.index))) return onEnd();
      if (!found) return;
      stop();
      const rest = bytes.subarray(found.index + found[0].length);
      if (rest.length) input.unshift(typeof chunk === 'string' ? rest.toString() : rest);
      resolve(found[0]);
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
