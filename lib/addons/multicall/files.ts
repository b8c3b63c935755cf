import { lstat, realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { ignoreMissing } from '../missing.js';

/** Whether anything has this name, even a dangling link. */
export async function exists(path: string): Promise<boolean> {
  return (await lstat(path).catch(ignoreMissing)) !== undefined;
}

/** Whether `path` is `file`, or a link of either kind to it. */
export async function leadsTo(path: string, file: string): Promise<boolean> {
  const { dev, ino } = await stat(file, { bigint: true });
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found?.dev === dev && found.ino === ino;
}

/** The folder with its links resolved, if it is there yet. */
export async function realFolder(folder: string): Promise<string> {
  return (await realpath(folder).catch(ignoreMissing)) ?? resolve(folder);
}
