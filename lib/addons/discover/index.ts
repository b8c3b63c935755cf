import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Command, Commander, type CommanderOptions, lazy } from 'subcommands';
import { type Entry, scan } from './scan.js';

/**
 * Turns a folder into lazy commands, to register. A file is a command, by its default export.
 * A subfolder is a commander, which its `index` file may export or give the options of.
 */
export async function discover(directory: string | URL): Promise<Command[]> {
  const isUrl = typeof directory !== 'string' || directory.startsWith('file:');
  const { entries } = await scan(isUrl ? fileURLToPath(directory) : resolve(directory));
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

async function loadFile(path: string): Promise<Command> {
  const exported = await importDefault(path);
  const { name, synopsis, run } = (exported ?? {}) as Partial<Record<string, unknown>>;
  const isCommand = typeof name === 'string' && (synopsis !== undefined || run !== undefined);
  if (exported instanceof Commander || (typeof exported === 'object' && isCommand)) {
    return exported as Command;
  }
  throw new Error(`${path} has no command as its default export`);
}

// A module is imported once, so its commander must be given the folder's commands only once.
const filled = new WeakSet<Commander>();

async function loadFolder(name: string, path: string): Promise<Commander> {
  const { index, entries } = await scan(path);
  const exported = index === undefined ? {} : await importDefault(index);
  if (typeof exported !== 'object' || exported === null) {
    throw new Error(`${index} has neither a commander nor its options as its default export`);
  }
  try {
    const commander =
      exported instanceof Commander
        ? (exported as Commander)
        : new Commander({ ...(exported as CommanderOptions), name });
    if (!filled.has(commander)) for (const entry of entries) commander.register(toCommand(entry));
    filled.add(commander);
    return commander;
  } catch (cause) {
    throw new Error(`cannot load ${index ?? path}`, { cause });
  }
}

async function importDefault(path: string): Promise<unknown> {
  type Module = { default?: Module } | undefined;
  try {
    const exported = ((await import(pathToFileURL(path).href)) as Module)?.default;
    // A module compiled to CommonJS has its default export one level down.
    return exported?.default ?? exported;
  } catch (cause) {
    throw new Error(`cannot load ${path}`, { cause });
  }
}
