// Lets `node:readline` edit a line. It gets the keys on a stream of its own, and so reads nothing ahead.
import type { Writer } from 'subcommands';
import { textStream } from '../node-streams.js';
import { nodeModule } from '../process.js';

export interface Editor {
  type(keys: Buffer): void;
  /** Whether Ctrl-D on an empty line has ended the input. */
  isClosed(): boolean;
  /** Moves below the line, and gives it. */
  enter(): string;
  close(): void;
}

/** `onSuspend` stops the program at Ctrl-Z, and returns once it goes on. */
export function startEditor(prompt: string, screen: Writer, onSuspend: () => void): Editor {
  const input = new (nodeModule('node:stream').PassThrough)();
  const output = textStream(screen);
  const lines = nodeModule('node:readline').createInterface({
    input,
    output,
    prompt,
    terminal: true,
  });
  let isClosed = false;
  lines.on('close', () => (isClosed = true));
  lines.on('SIGTSTP', () => (onSuspend(), lines.prompt(true)));
  lines.prompt();
  return {
    type(keys) {
      // Node 20 puts a run of characters at the line's end, wherever the cursor is. A paste at the
      // end stays one run, since each single key measures the whole line.
      for (const [run] of keys.toString('latin1').matchAll(/[^\0-\x1f\x7f]+|./gs)) {
        const atEnd = lines.cursor === lines.line.length && run.length > MAX_SEQUENCE;
        for (const part of atEnd ? [run] : run)
          if (!isClosed) input.emit('data', Buffer.from(part, 'latin1'));
      }
    },
    isClosed: () => isClosed,
    enter() {
      const { line } = lines;
      lines.write(null, { name: 'return' });
      return line;
    },
    close: () => lines.close(),
  };
}

/** No key sends more characters than this after its escape. */
const MAX_SEQUENCE = 8;
