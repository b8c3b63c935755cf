import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** A file or subfolder that stands for a command. */
export interface Entry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
  /** Why it cannot be a command. It is reported when it is used, so that the others still run. */
  readonly problem?: string;
}

const MODULE = /\.([cm]?[jt]s|[jt]sx)$/;
const SKIPPED = /^[_.]|^node_modules$|\.(test|spec|test-d)\.\w+$|\.d\.\w+$/;

/** Lists a folder's commands by name, and its `index` file. It imports nothing. */
export async function scan(folder: string): Promise<{ index?: string; entries: Entry[] }> {
  const byName = new Map<string, Entry>();
  const ancestors = [await realpath(folder)];
  for (const entry of await list(folder)) {
    if (entry.isFolder && !(await holdsModule(entry.path, ancestors))) continue;
    const other = byName.get(entry.name);
    if (!other) byName.set(entry.name, entry);
    else if (!isSourceOf(entry, other)) {
      byName.set(entry.name, { ...other, problem: `${entry.path} has the same name` });
    }
  }
  const index = byName.get('index');
  const isIndexFile = index && !index.isFolder;
  if (isIndexFile) byName.delete('index');
  return { index: isIndexFile ? index.path : undefined, entries: [...byName.values()] };
}

async function list(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const item of await readdir(folder, { withFileTypes: true })) {
    if (SKIPPED.test(item.name)) continue;
    const path = join(folder, item.name);
    const target = item.isSymbolicLink() ? await stat(path).catch(() => item) : item;
    const isFolder = target.isDirectory();
    if (!isFolder && !MODULE.test(item.name)) continue;
    const stem = isFolder ? item.name : item.name.replace(MODULE, '');
    const name = stem.replace(/^-|[\s\0-\x1f\x7f-\x9f]/g, '_');
    entries.push({
      name,
      path,
      isFolder,
      ...(name !== stem && { problem: 'its name cannot be typed' }),
    });
  }
  // In this order, JavaScript comes before the source that it was compiled from.
  return entries.sort((a, b) => (a.name + a.path < b.name + b.path ? -1 : 1));
}

/** The file that `tsc` makes of a source. */
export function compiledName(path: string): string {
  return path.replace(/(ts|[jt]sx)$/, 'js');
}

/** A source that was compiled in place leaves both files, and the JavaScript is the one to run. */
function isSourceOf(source: Entry, built: Entry): boolean {
  return !source.isFolder && compiledName(source.path) === built.path;
}

/** A folder of data is no command, and nor is a link back up. An unreadable one fails when used. */
async function holdsModule(folder: string, ancestors: readonly string[]): Promise<boolean> {
  try {
    const real = await realpath(folder);
    if (ancestors.includes(real)) return false;
    const entries = await list(folder);
    if (entries.some(({ isFolder }) => !isFolder)) return true;
    for (const { path } of entries) if (await holdsModule(path, [...ancestors, real])) return true;
    return false;
  } catch {
    return true;
  }
}
