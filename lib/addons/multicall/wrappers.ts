import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { phrase } from '../../english/multicall.js';
import { errorOf } from '../../model/diagnosis.js';
import { batchScript, startsSameTool } from './batch.js';
import { type Plan, exists, leadsTo, realFolder } from './links.js';
import type { Program } from './program.js';

const NO_FILE_NAME = /[/\\<>:"|?*]|^\.\.?$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** In one folder, cmd runs these before a `.cmd` file of the same name. */
const PREFERRED_EXTENSIONS = ['.com', '.exe', '.bat'];

/**
 * Plans a `.cmd` wrapper for each name, since Windows runs no script through a link. A command of
 * cmd itself, such as `echo`, always wins over its wrapper.
 */
export async function planWrappers(program: Program, folder: string, names: readonly string[]) {
  checkNames(names);
  const { file } = program;
  const home = await realFolder(folder);
  const target = home === dirname(file) ? basename(file) : file;
  const plan: Plan = { links: [], conflicts: [] };
  for (const name of names) {
    for (const other of PREFERRED_EXTENSIONS.map((extension) => join(folder, name + extension))) {
      if ((await exists(other)) && !(await leadsTo(other, file))) plan.conflicts.push(other);
    }
    const path = join(folder, `${name}.cmd`);
    const script = batchScript(program, home, name);
    if (!(await exists(path))) plan.links.push({ path, target, script });
    else if (!startsSameTool(await readFile(path, 'utf8').catch(() => ''), script)) {
      plan.conflicts.push(path);
    }
  }
  return plan;
}

function checkNames(names: readonly string[]): void {
  const byFileName = new Map<string, string>();
  for (const name of names) {
    if (NO_FILE_NAME.test(name)) throw errorOf(Error, phrase('toolIsNoFileName', { tool: name }));
    const twin = byFileName.get(name.toLowerCase());
    if (twin) throw errorOf(Error, phrase('toolsShareFileName', { tool: name, other: twin }));
    byFileName.set(name.toLowerCase(), name);
  }
}
