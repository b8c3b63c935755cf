import { Readable } from 'node:stream';
import type { Reader } from 'subcommands';

/** A Node stream of bytes, which may be a terminal. */
export interface InputStream extends Readable {
  /** True when it is a terminal. */
  readonly isTTY?: boolean | undefined;
}

// A stream reads ahead, so a second one on the same input would miss what the first had taken.
const streams = new WeakMap<Reader, InputStream>();

/** `ctx.stdin` as a Node stream, for `pipeline`, `readline` and prompt libraries. */
export function readable(reader: Reader): InputStream {
  // Only the process's own stream can go raw, and let the process end when a prompt pauses it.
  if (reader instanceof Readable && !reader.readableObjectMode) return withStandIns(reader);
  if (!streams.has(reader)) {
    const stream = Readable.from(reader, { objectMode: false });
    streams.set(reader, Object.assign(stream, { isTTY: reader.isTTY, setRawMode: () => stream }));
  }
  return withStandIns(streams.get(reader)!);
}

/** Libraries call these methods of `process.stdin` unchecked. Injected input has no use for them. */
function withStandIns(stream: InputStream): InputStream {
  for (const name of ['ref', 'unref', ...(stream.isTTY ? ['setRawMode'] : [])]) {
    if (!(name in stream)) Object.assign(stream, { [name]: () => stream });
  }
  return stream;
}
