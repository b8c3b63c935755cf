// Reads one line of an answer.
import type { Reader, Writer } from 'subcommands';
import { isRealTerminal, suspend } from '../interrupt.js';
import { CTRL_C, CTRL_D, type Keyboard, dropPaste, readKeys, withKeyboard } from '../keyboard.js';
import { startEditor } from './editor.js';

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

const CTRL_U = '\x15';
const CTRL_W = '\x17';

export function readLine(reader: Reader, reading: Reading): Promise<Line> {
  const isEdited = !reading.isHidden && reading.canEdit && isRealTerminal(reader);
  const read = isEdited ? readEdited : readUnedited;
  return withKeyboard(reader, reading.isHidden || isEdited, (input) => read(input, reading));
}

async function readUnedited(
  input: Keyboard,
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
  if (isHidden) await dropPaste(input, ending);
  const text = edited(Buffer.concat(chunks).toString());
  const isOver = ending === CTRL_C || ending === CTRL_D || (!ending && !text);
  // The terminal has echoed no line end.
  if (isHidden || isOver) screen.write('\n');
  if (isOver) return ending === CTRL_C ? 'interrupted' : 'ended';
  return { text };
}

async function readEdited(input: Keyboard, { prompt, screen, signal }: Reading): Promise<Line> {
  const editor = startEditor(prompt, screen, () => suspend(input));
  try {
    const ending = await readUpTo(/\r\n?|[\n\x03]/, input, signal, (keys) => {
      editor.type(keys);
      return editor.isClosed();
    });
    if (editor.isClosed() || !ending) {
      screen.write('\n');
      return 'ended';
    }
    const text = editor.enter();
    return ending === CTRL_C ? 'interrupted' : { text };
  } finally {
    editor.close();
  }
}

/**
 * Hands on the keys before the `ending`, and gives that. It gives the empty text if the input ends
 * first, or if `onKeys` returns true.
 */
async function readUpTo(
  ending: RegExp,
  input: Keyboard,
  signal: AbortSignal,
  onKeys: (keys: Buffer) => boolean | undefined,
): Promise<string> {
  let ended = '';
  await readKeys(input, signal, (keys) => {
    const found = ending.exec(keys.toString('latin1'));
    if (onKeys(keys.subarray(0, found?.index))) return keys.length;
    ended = found?.[0] ?? '';
    return found ? found.index + ended.length : undefined;
  });
  return ended;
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
