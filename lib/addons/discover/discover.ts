import { type Command, Commander, lazy } from 'subcommands';
import { folderOf, loadFile, loadFolderIndex } from './modules.js';
import { type Entry, scan } from './scan.js';

/**
 * Turns a folder into lazy commands, to register. A file is a command, by its default export.
 * A subfolder is a commander, which its `index` file may export or give the options of.
 */
export async function discover(directory: string | URL): Promise<Command[]> {
  const { entries } = await scan(folderOf(directory));
  return entries.map(toCommand);
}

function toCommand({ name, path, isFolder, problem }: Entry): Command {
  return lazy({
    name,
    load() {
      if (problem) throw new Error(`cannot load ${path}: ${problem}`);
      return isFolder ? loadFolder(name, path) : loadFile(path);
    },
  });
}

// A module is imported once, so its commander must be given the folder's commands only once.
const filled = new WeakSet<Commander>();

async function loadFolder(name: string, path: string): Promise<Commander> {
  const { index, entries } = await scan(path);
  const exported = await loadFolderIndex(index);
  try {
    const commander =
      exported instanceof Commander ? exported : new Commander({ ...exported, name });
    if (!filled.has(commander)) for (const entry of entries) commander.register(toCommand(entry));
    filled.add(commander);
    return commander;
  } catch (cause) {
    throw new Error(`cannot load ${index ?? path}`, { cause });
  }
}
