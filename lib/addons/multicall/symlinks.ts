import { basename, dirname, join } from 'node:path';
import { exists, leadsTo, realFolder } from './files.js';
import type { Plan } from './links.js';
import type { Program } from './program.js';

/** Plans a symlink for each name. */
export async function planSymlinks({ file }: Program, folder: string, names: readonly string[]) {
  // Beside the program, a relative link lets the whole folder move.
  const target = (await realFolder(folder)) === dirname(file) ? basename(file) : file;
  const plan: Plan = { links: [], conflicts: [] };
  for (const name of names) {
    if (/[/\\]|^\.\.?$/.test(name)) throw new Error(`the tool "${name}" cannot be a file's name`);
    const path = join(folder, name);
    if (!(await exists(path))) plan.links.push({ path, target });
    else if (!(await leadsTo(path, file))) plan.conflicts.push(path);
  }
  return plan;
}
