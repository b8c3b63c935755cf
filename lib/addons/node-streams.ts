// Node streams for a library that the add-ons wrap. Unlike `subcommands/streams`, this loads nothing until it is called.
import type { Readable, Writable } from 'node:stream';
import type { Reader, Writer } from 'subcommands';
import { nodeModule } from './process.js';

// A stream reads ahead, so a second one on the same input would miss what the first had taken.
const streams = new WeakMap<Reader, Readable>();

export function byteStream(reader: Reader): Readable {
  if ('unshift' in reader) return reader as Readable;
  const { Readable } = nodeModule('node:stream');
  if (!streams.has(reader)) streams.set(reader, Readable.from(reader, { objectMode: false }));
  return streams.get(reader)!;
}

/** It passes each text on at once, and has the writer's size. */
export function textStream(writer: Writer & { readonly rows?: number }): Writable {
  const stream = new (nodeModule('node:stream').Writable)({
    decodeStrings: false,
    write: (text: string, _encoding, done) => (writer.write(text), done()),
  });
  return Object.defineProperties(stream, {
    isTTY: { get: () => writer.isTTY },
    columns: { get: () => writer.columns },
    rows: { get: () => writer.rows },
  });
}
