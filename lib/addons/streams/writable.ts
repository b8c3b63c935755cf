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
  const stream = writer instanceof Writable ? toStream(writer) : toPlainWriter(writer);
  // Getters, because a terminal can be resized.
  for (const name of ['isTTY', 'columns', 'rows'] as const) {
    Object.defineProperty(stream, name, { get: () => (writer as OutputStream)[name] });
  }
  return stream;
}

function toStream(target: Writable): Writable {
  return new Writable({
    // It goes on at once while there is room, so that direct writes to the target keep their order.
    write(chunk: Buffer, _encoding, done) {
      const hasRoom: boolean = target.write(chunk, (error) => hasRoom || done(error));
      if (hasRoom) done();
    },
  });
}

/** Such a writer is only sure to take text, so it gets bytes only where they are no text. */
function toPlainWriter(writer: Writer): Writable {
  // The test kit's keeps bytes, and must have them all although the stream is never ended.
  const keepsBytes = 'bytes' in writer;
  let held: Buffer = Buffer.alloc(0);
  const pass = (bytes: Buffer, done: (error?: Error) => void) => {
    try {
      if (bytes.length) writer.write(isUtf8(bytes) ? bytes.toString() : (bytes as never));
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      const bytes = Buffer.concat([held, chunk]);
      const end = keepsBytes ? bytes.length : lastWholeCharacter(bytes);
      held = bytes.subarray(end);
      pass(bytes.subarray(0, end), done);
    },
    final: (done) => pass(held, done),
  });
}

/** Where a text's unfinished last character begins. In any other bytes, their end. */
function lastWholeCharacter(bytes: Buffer): number {
  const ends = [0, 1, 2, 3].map((cut) => bytes.length - cut);
  return ends.find((end) => end >= 0 && isUtf8(bytes.subarray(0, end))) ?? bytes.length;
}
