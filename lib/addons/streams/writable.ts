import { isUtf8 } from 'node:buffer';
import { Writable } from 'node:stream';
import type { Writer } from 'subcommands';

/** A Node stream that takes bytes, and may be a terminal. */
export interface OutputStream extends Writable {
  /** True when it is a terminal. */
  readonly isTTY?: boolean | undefined;
  /** The terminal's width. */
  readonly columns?: number | undefined;
  /** The terminal's height. */
  readonly rows?: number | undefined;
}

/** `ctx.stdout` or `ctx.stderr` as a Node stream. Ending it leaves the writer open. */
export function writable(writer: Writer): OutputStream {
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      try {
        if (writer instanceof Writable) forward(chunk, writer, done);
        else {
          // A plain writer is sure to take text. Bytes that are no text go to it as they are.
          writer.write(isUtf8(chunk) ? chunk.toString() : (chunk as never));
          done();
        }
      } catch (error) {
        done(error as Error);
      }
    },
  });
  // Getters, because a terminal can be resized.
  for (const name of ['isTTY', 'columns', 'rows'] as const) {
    Object.defineProperty(stream, name, { get: () => (writer as OutputStream)[name] });
  }
  return stream;
}

/** Goes on at once while there is room, so that direct writes to the target keep their order. */
function forward(chunk: Buffer, target: Writable, done: (error?: Error | null) => void): void {
  const hasRoom: boolean = target.write(chunk, (error) => hasRoom || done(error));
  if (hasRoom) done();
}
