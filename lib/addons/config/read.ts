import type { Stats } from 'node:fs';
import { errorOf } from '../../model/diagnosis.js';
import { nodeModule } from '../process.js';
import { loadRare, phrase } from './say.js';

/** A file up to this size is read at once, which is far quicker than waiting for Node's threads. */
const SMALL_FILE = 2 ** 20;

/** What is at a path, if anything. A place that the user did not name may be a folder, or closed. */
export async function statOf(path: string, isNamed: boolean): Promise<Stats | undefined> {
  const { statSync } = nodeModule('node:fs');
  let stats: Stats | undefined;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (isNamed && (error as NodeJS.ErrnoException).code !== 'ENOTDIR') throw error;
  }
  if (stats && !stats.isDirectory()) return stats;
  if (isNamed) throw errorOf(Error, await phrase(stats ? 'fileIsFolder' : 'fileIsMissing'));
  return undefined;
}

/** Whether Deno forbids a look at a path. Under Node's permission model, a hidden place is skipped. */
export function isForbidden(path: string): boolean {
  try {
    nodeModule('node:fs').statSync(path, { throwIfNoEntry: false });
    return false;
  } catch (error) {
    const { name } = error as Error;
    return name === 'NotCapable' || name === 'PermissionDenied';
  }
}

/** A file's text with Unix line ends, however it was saved. */
export async function readText(path: string, stats: Stats): Promise<string> {
  // A pipe may have to wait for its writer, which can be this very process.
  const bytes =
    stats.isFile() && stats.size <= SMALL_FILE
      ? nodeModule('node:fs').readFileSync(path)
      : await (await loadRare()).readBytes(path);
  return (await textOf(bytes)).replace(/\r\n?/g, '\n');
}

async function textOf(bytes: Buffer): Promise<string> {
  const text = bytes.toString();
  // A zero, a byte-order mark or a replacement character points to another encoding.
  const isPlain = !['\0', '\ufeff', '\ufffd'].some((sign) => text.includes(sign));
  return isPlain ? text : (await loadRare()).decode(bytes);
}
