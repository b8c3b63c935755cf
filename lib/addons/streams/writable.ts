import { isUtf8 } from 'node:buffer';
import { Writable } from 'node:stream';
import type { Writer } from 'subcommands';
import { mirrorTerminal } from './terminal.js';

/** A Node stream that takes bytes. On a terminal it has the methods of a `tty.WriteStream` too. */
export interface OutputStream extends Writable {
  /** True when it is a terminal. */
  readonly isTTY?: boolean | undefined;
  /** The terminal's width. */
  readonly columns?: number | undefined;
  /** The terminal's height. */
  readonly rows?: number | undefined;
}

type Done = (error?: Error | null) => void;
type Write = (chunk: Buffer, encoding: BufferEncoding, done: Done) => void;

/** `ctx.stdout` or `ctx.stderr` as a Node stream. It can still be written after it was ended. */
export function writable(writer: Writer): OutputStream {
  const write = writer instanceof Writable ? toStream(writer) : toPlainWriter(writer);
  // Each pipeline leaves its listeners behind, and one stream may serve any number of them.
  const stream = new ReusableStream({ write }).setMaxListeners(0);
  mirrorTerminal(stream, writer);
  return stream;
}

/** Written in place of an end: its callback comes after those of all earlier writes. */
const END = Buffer.alloc(0);

/** Like `process.stdout`, it emits the events of an ending and stays open for the next user. */
class ReusableStream extends Writable {
  // Keeps an old-style `pipe`, such as Inquirer's, from ending it. The `close` that followed would
  // come a tick later, and disconnect the next prompt.
  readonly _isStdio = true;

  override end(...args: unknown[]): this {
    const done = typeof args.at(-1) === 'function' ? (args.pop() as Done) : undefined;
    const [chunk, encoding] = args;
    if (chunk !== undefined && chunk !== null) this.write(chunk, encoding as BufferEncoding);
    while (this.writableCorked) this.uncork();
    // Every pipe or pipeline listens for one of these.
    const countSources = () => this.listenerCount('unpipe') + this.listenerCount('drain');
    const sources = countSources();
    this.write(END, (error) => {
      done?.(error);
      // One that began meanwhile would take this ending for its own.
      if (error || countSources() > sources) return;
      this.emit('finish');
      this.emit('close');
    });
    return this;
  }

  /** A pipeline destroys it when its source fails. Only a failure of the writer closes it. */
  override destroy(error?: Error): this {
    if (this.errored) return super.destroy(error);
    // For a moment, or Node would mark it as destroyed for good.
    this.destroyed = true;
    queueMicrotask(() => {
      this.destroyed = false;
      if (error) this.emit('error', error);
      this.emit('close');
    });
    return this;
  }
}

function toStream(target: Writable): Write {
  // It goes on at once while there is room, so that direct writes to the target keep their order.
  return (chunk, _encoding, done) => {
    if (chunk === END) return done();
    let isDone = false;
    const finish: Done = (error) => {
      if (isDone) return;
      isDone = true;
      done(error);
    };
    // Bun calls back before `write` returns, and Node after.
    if (target.write(chunk, finish)) finish();
  };
}

/** Such a writer is only sure to take text, so it gets bytes only where they are no text. */
function toPlainWriter(writer: Writer): Write {
  // The test kit's keeps bytes, and must have them all although the stream is never ended.
  const keepsBytes = 'bytes' in writer;
  let held: Buffer = Buffer.alloc(0);
  return (chunk, _encoding, done) => {
    const bytes = Buffer.concat([held, chunk]);
    const end = keepsBytes || chunk === END ? bytes.length : lastWholeCharacter(bytes);
    const whole = bytes.subarray(0, end);
    held = bytes.subarray(end);
    try {
      if (whole.length) writer.write(isUtf8(whole) ? whole.toString() : (whole as never));
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

/** Where a text's unfinished last character begins. In any other bytes, their end. */
function lastWholeCharacter(bytes: Buffer): number {
  const ends = [0, 1, 2, 3].map((cut) => bytes.length - cut);
  return ends.find((end) => end >= 0 && isUtf8(bytes.subarray(0, end))) ?? bytes.length;
}
