import { lstat, mkdir, realpath, stat, symlink, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

export interface Link {
  readonly path: string;
  readonly target: string;
}

/** The links that are missing. It throws when another file has one of the names. */
export async function planLinks(program: string, folder: string, names: readonly string[]) {
  const real = await realpath(program);
  const { dev, ino } = await stat(real, { bigint: true });
  // Beside the program, a relative link lets the whole folder move.
  const isBeside = (await realpath(folder).catch(ignoreMissing)) === dirname(real);
  const target = isBeside ? basename(real) : real;

  const links: Link[] = [];
  const conflicts: string[] = [];
  for (const name of names) {
    if (/[/\\]|^\.\.?$/.test(name)) throw new Error(`the tool "${name}" cannot be a file's name`);
    const path = join(folder, name);
    if (!(await lstat(path).catch(ignoreMissing))) links.push({ path, target });
    else {
      const existing = await stat(path, { bigint: true }).catch(() => undefined);
      if (existing?.dev !== dev || existing.ino !== ino) conflicts.push(path);
    }
  }
  if (conflicts.length) {
    const list = conflicts.map((path) => `\n  ${path}`).join('');
    throw new Error(`nothing was linked, because these exist and are not this program:${list}`);
  }
  return links;
}

/** Makes all the links, or none. */
export async function createLinks(links: readonly Link[]): Promise<void> {
  const made: string[] = [];
  try {
    for (const { path, target } of links) {
      await mkdir(dirname(path), { recursive: true });
      await symlink(target, path);
      made.push(path);
    }
  } catch (error) {
    await Promise.allSettled(made.map((path) => unlink(path)));
    throw error;
  }
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}
