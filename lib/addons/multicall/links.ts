import { lstat, mkdir, open, realpath, stat, symlink, unlink } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { phrase } from '../../english/multicall.js';
import { errorOf } from '../../model/diagnosis.js';
import { ignoreMissing } from '../files.js';
import type { Program } from './program.js';

/** A file that starts the program under a tool's name. */
export interface Link {
  readonly path: string;
  readonly target: string;
  /** The text of a wrapper. Without it, the link is a symlink. */
  readonly script?: string;
}

/** The links that are missing, and the other files that stand in the way. */
export interface Plan {
  readonly links: Link[];
  readonly conflicts: string[];
}

/** Makes all the links, or none. */
export async function createLinks(links: readonly Link[]): Promise<void> {
  const made: string[] = [];
  try {
    for (const { path, target, script } of links) {
      await mkdir(dirname(path), { recursive: true });
      if (script === undefined) {
        await symlink(target, path);
        made.push(path);
      } else {
        const file = await open(path, 'wx');
        made.push(path);
        await file.writeFile(script).finally(() => file.close());
      }
    }
  } catch (error) {
    await Promise.allSettled(made.map((path) => unlink(path)));
    throw error;
  }
}

/** Plans a symlink for each name. */
export async function planSymlinks({ file }: Program, folder: string, names: readonly string[]) {
  // Beside the program, a relative link lets the whole folder move.
  const target = (await realFolder(folder)) === dirname(file) ? basename(file) : file;
  const plan: Plan = { links: [], conflicts: [] };
  for (const name of names) {
    if (/[/\\]|^\.\.?$/.test(name))
      throw errorOf(Error, phrase('toolIsNoFileName', { tool: name }));
    const path = join(folder, name);
    if (!(await exists(path))) plan.links.push({ path, target });
    else if (!(await leadsTo(path, file))) plan.conflicts.push(path);
  }
  return plan;
}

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
