// PowerShell finds file names only for a whole word, and cannot keep to folders or endings.
import type { FileNames } from 'subcommands';
import { byName } from '../../../shared/lists.js';
import { nodeModule } from '../../process.js';
import { fits } from './offer.js';

/** A file or folder that continues what was typed. */
interface FoundFile {
  /** The typed folder and the name. A folder's ends in a separator. */
  readonly path: string;
  readonly name: string;
  readonly isFolder: boolean;
}

/** What starts with the typed path, in any case. A folder that cannot be read holds nothing. */
export async function findFiles(typed: string, wanted: FileNames): Promise<FoundFile[]> {
  const { readdir, stat } = nodeModule('node:fs/promises');
  const { sep } = nodeModule('node:path');
  const start = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(sep)) + 1;
  const [folder, text] = [typed.slice(0, start), typed.slice(start)];
  const found: FoundFile[] = [];
  for (const entry of await readdir(folder || '.', { withFileTypes: true }).catch(() => [])) {
    const { name } = entry;
    if (!fits(name, { text, ignoresCase: true }) || (!text && name.startsWith('.'))) continue;
    const target = entry.isSymbolicLink() ? await stat(folder + name).catch(() => entry) : entry;
    const isFolder = target.isDirectory();
    if (isFolder || isWanted(name, wanted)) {
      found.push({ path: folder + name + (isFolder ? sep : ''), name, isFolder });
    }
  }
  return found.sort(byName);
}

function isWanted(name: string, { kind, extensions }: FileNames): boolean {
  if (kind === 'directory') return false;
  return !extensions?.length || extensions.some((ending) => name.endsWith(ending));
}
