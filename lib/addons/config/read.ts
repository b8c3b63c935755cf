import { nodeModule } from '../process.js';

/** A file up to this size is read at once, which is far quicker than waiting for Node's threads. */
const SMALL_FILE = 2 ** 20;

/** A file's text with Unix line ends, however it was saved, or `undefined` when there is no such file. */
export async function readText(path: string): Promise<string | undefined> {
  try {
    const { readFileSync, statSync } = nodeModule('node:fs');
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    // A pipe may have to wait for its writer, which can be this very process.
    const bytes =
      stats.isFile() && stats.size <= SMALL_FILE
        ? readFileSync(path)
        : await (await import('./rare/index.js')).readBytes(path);
    return (await textOf(bytes)).replace(/\r\n?/g, '\n');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw code === 'EISDIR' ? new Error('it is a folder', { cause }) : cause;
  }
}

async function textOf(bytes: Buffer): Promise<string> {
  const text = bytes.toString();
  // A zero, a byte-order mark or a replacement character points to another encoding.
  const isPlain = !['\0', '\ufeff', '\ufffd'].some((sign) => text.includes(sign));
  return isPlain ? text : (await import('./rare/index.js')).decode(bytes);
}
