// Reads a pipe or a device, and decodes a file that is not plain UTF-8.
import { phrase } from '../../../english/config.js';
import { errorOf } from '../../../model/diagnosis.js';
import { bisect } from '../../../shared/lists.js';
import { nodeModule } from '../../process.js';

const MAX_MIB = 8;

/** Counts as it reads, because a pipe or a device does not know its size. */
export async function readBytes(path: string): Promise<Buffer> {
  const file = await nodeModule('node:fs/promises').open(path);
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size <= MAX_MIB * 2 ** 20;) {
      const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(2 ** 16) });
      if (!bytesRead) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, bytesRead)));
      size += bytesRead;
    }
    throw errorOf(Error, phrase('fileTooLarge', { max: MAX_MIB }));
  } finally {
    await file.close();
  }
}

/** UTF-16 shows in its byte-order mark, or in the zero half of a first character in ASCII. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const decodeUpTo = (end: number, stream: boolean) => {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, end), {
        stream,
      });
      return text.includes('\0') ? undefined : text;
    } catch {
      return undefined;
    }
  };
  const text = decodeUpTo(bytes.length, false);
  if (text !== undefined) return text;

  // The decoder does not say where it stopped, so bisect for the longest start that it accepts.
  const good = bisect(bytes.length, (end) => decodeUpTo(end, true) !== undefined);
  const line = decodeUpTo(good, true)!.split(/\r\n?|\n/).length;
  throw errorOf(Error, phrase('badEncoding', { line, encoding: encoding.toUpperCase() }));
}
