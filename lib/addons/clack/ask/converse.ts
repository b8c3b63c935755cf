// Gives one widget the keys on a stream of its own. It would take all that was typed ahead, and wait for
// ever after Ctrl-D.
import type { Readable, Writable } from 'node:stream';
import { ExitError, type Question, type UncheckedContext } from 'subcommands';
import { inputEnded } from '../../answers.js';
import { interrupt } from '../../interrupt.js';
import { CTRL_C, CTRL_D, dropPaste, readKeys, withKeyboard } from '../../keyboard.js';
import { textStream } from '../../node-streams.js';
import { nodeModule } from '../../process.js';

export type Answer = string | string[] | boolean | undefined;

export interface WidgetStreams {
  readonly input: Readable;
  readonly output: Writable;
  /** Closes the widget. */
  readonly signal: AbortSignal;
}

const KEY = /\r\n?|./gs;
const isEnter = (key: string) => /^[\r\n]/.test(key);

/** The widget's answer, and whether Enter was its only key. It throws if the user cancels. */
export async function converse(
  { name, secret }: Question,
  { stdin, stderr, signal }: UncheckedContext,
  show: (streams: WidgetStreams) => Promise<Answer | symbol>,
) {
  signal.throwIfAborted();
  const input = new (nodeModule('node:stream').PassThrough)();
  const over = new AbortController();
  const cancel = new AbortController();
  const onAbort = () => over.abort(signal.reason);
  let [lastKey, keyCount] = ['', 0];

  function type(keys: Buffer): number | undefined {
    const text = keys.toString('latin1');
    for (const { 0: key, index } of text.matchAll(KEY)) {
      [lastKey, keyCount] = [key, keyCount + 1];
      if (key === CTRL_C || key === CTRL_D) return index + 1;
      input.emit('data', Buffer.from(isEnter(key) ? '\r' : key, 'latin1'));
      if (input.listenerCount('keypress')) continue;
      // A "y" needs no Enter. One that comes with it must not answer the next question.
      const end = index + key.length;
      return isEnter(key) ? end : end + /^\r?\n?/.exec(text.slice(end))![0].length;
    }
    return undefined;
  }

  const answer = await withKeyboard(stdin, true, async (keyboard) => {
    signal.addEventListener('abort', onAbort);
    // Escape closes it from a timer, and not at a key.
    const shown = show({ input, output: textStream(stderr), signal: cancel.signal }).finally(() =>
      over.abort(),
    );
    try {
      if (!(await readKeys(keyboard, over.signal, type))) lastKey = CTRL_D;
    } catch (error) {
      if (!over.signal.aborted) throw error;
    } finally {
      signal.removeEventListener('abort', onAbort);
      if (input.listenerCount('keypress')) cancel.abort();
    }
    if (secret) await dropPaste(keyboard, lastKey);
    return shown;
  });
  signal.throwIfAborted();
  if (lastKey === CTRL_C) return interrupt(stdin);
  if (lastKey === CTRL_D) throw inputEnded(name);
  if (typeof answer === 'symbol') throw new ExitError(130);
  return { answer, isUntouched: keyCount === 1 && isEnter(lastKey) };
}
