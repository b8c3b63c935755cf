import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Command, Commander, type CommanderOptions } from 'subcommands';

export function folderOf(directory: string | URL): string {
  const isUrl = typeof directory !== 'string' || directory.startsWith('file:');
  return isUrl ? fileURLToPath(directory) : resolve(directory);
}

const asUrl = (path: string) => pathToFileURL(path).href;

export async function loadFile(path: string, toUrl = asUrl): Promise<Command> {
  const exported = await importDefault(path, toUrl);
  const { name, synopsis, run } = (exported ?? {}) as Partial<Record<string, unknown>>;
  const isCommand = typeof name === 'string' && (synopsis !== undefined || run !== undefined);
  if (exported instanceof Commander || (typeof exported === 'object' && isCommand)) {
    return exported as Command;
  }
  throw new Error(`${path} has no command as its default export`);
}

/** What a subfolder's `index` file exports, if it has one. */
export async function loadFolderIndex(
  path: string | undefined,
  toUrl = asUrl,
): Promise<Commander | CommanderOptions> {
  const exported = path === undefined ? {} : await importDefault(path, toUrl);
  if (typeof exported === 'object' && exported !== null) return exported;
  throw new Error(`${path} has neither a commander nor its options as its default export`);
}

async function importDefault(path: string, toUrl: typeof asUrl): Promise<unknown> {
  type Module = { default?: Module } | undefined;
  try {
    const exported = ((await import(toUrl(path))) as Module)?.default;
    // A module compiled to CommonJS has its default export one level down.
    return exported?.default ?? exported;
  } catch (cause) {
    throw new Error(`cannot load ${path}`, { cause });
  }
}
