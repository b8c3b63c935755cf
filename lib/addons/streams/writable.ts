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
  const stream =
    writer instanceof Writable
      ? new PassingStream(writer)
      : new ReusableStream({ write: toPlainWriter(writer) });
  // Each pipeline leaves its listeners behind, and one stream may serve any number of them.
  stream.setMaxListeners(0);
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

/**
 * Hands each chunk to a Node stream at once. If it waited here, a direct write to that stream would
 * overtake it, and `process.exit` would lose it. Only the callbacks wait until the stream has room.
 */
class PassingStream extends ReusableStream {
  private encoding: BufferEncoding = 'utf8';
  private written = 0;
  private isFull = false;
  private waiting: Done | undefined;
  /** What has been written since `cork`. */
  private readonly held: Uint8Array[] = [];
  private readonly onDrain: () => void;

  constructor(private readonly target: Writable) {
    super();
    this.onDrain = this.resume.bind(this);
  }

  override setDefaultEncoding(encoding: BufferEncoding): this {
    this.encoding = encoding;
    return super.setDefaultEncoding(encoding);
  }

  override write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : this.encoding;
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
    if (ArrayBuffer.isView(bytes) && bytes !== END && !this.destroyed) {
      if (this.writableCorked) this.held.push(bytes);
      else this.pass(bytes);
    }
    return super.write(bytes, rest.find((each) => typeof each === 'function') as Done);
  }

  override uncork(): void {
    if (this.writableCorked === 1 && this.held.length)
      this.pass(Buffer.concat(this.held.splice(0)));
    super.uncork();
  }

  override _write(_chunk: Buffer, _encoding: BufferEncoding, done: Done): void {
    if (!this.isFull) return done();
    this.waiting = done;
    // A wrapper of the stream's `write` may have dropped the callback.
    this.target.once('drain', this.onDrain);
  }

  private pass(bytes: Uint8Array): void {
    const count = ++this.written;
    // Before the write, since Bun calls back before that returns.
    this.isFull = true;
    const hasRoom = this.target.write(bytes, (error) => {
      if (error ?? count === this.written) this.resume(error);
    });
    if (hasRoom !== false) this.resume();
  }

  private resume(error?: Error | null): void {
    const { waiting } = this;
    this.isFull = false;
    this.waiting = undefined;
    if (waiting) this.target.off('drain', this.onDrain);
    waiting?.(error);
  }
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
