import { readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type CommandSummary, DefinitionError } from 'subcommands';
import { withoutColor } from '../../shared/text.js';
import { ignoreMissing } from '../files.js';
import { type Listing, indexText } from './index-text.js';
import { folderOf, loadFile, loadFolderIndex } from './modules.js';
import { importsTsByName, isCommonJs } from './project.js';
import { type Entry, compiledName, scan } from './scan.js';

/** How `writeIndex` works. */
export interface IndexOptions {
  /** Writes nothing, and rejects when the index is missing or stale. */
  readonly check?: boolean;
  /**
   * How the index imports a TypeScript file: `ts` by its own name, as Node's type stripping needs,
   * or `js` by the name that it compiles to. By default the nearest `tsconfig.json` decides.
   */
  readonly extension?: 'js' | 'ts' | undefined;
}

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;

/**
 * Writes an index in a folder of commands, and gives its path: `_index.js`, or `_index.ts` among
 * TypeScript sources, and `.mjs` or `.mts` in a CommonJS package. Its default export is what
 * `discover` gives, but help and completion then import no command, and a bundler sees them all.
 * A module that cannot be loaded rejects.
 */
export async function writeIndex(
  directory: string | URL,
  { check, extension }: IndexOptions = {},
): Promise<string> {
  if (![undefined, 'js', 'ts'].includes(extension)) {
    throw new DefinitionError('writeIndex', 'extension is either "js" or "ts"');
  }
  const top = folderOf(directory);
  const modules: string[] = [];
  let tsByName = extension && extension === 'ts';

  /** A file as an `import()` in the index names it. A `.jsx` keeps its name, which a build may change. */
  async function specifierOf(file: string): Promise<string> {
    const isCompiled = TYPESCRIPT.test(file) && !(tsByName ??= await importsTsByName(top));
    const parts = relative(top, isCompiled ? compiledName(file) : file).split(sep);
    return `./${parts.map((part) => part.replace(/[%#?\\]/g, encodeURIComponent)).join('/')}`;
  }

  async function list(entries: readonly Entry[]): Promise<Listing[]> {
    const listings: Listing[] = [];
    for (const { name, path, isFolder, problem } of entries) {
      if (problem) throw new Error(`cannot load ${path}: ${problem}`);
      const { index: file, entries: inside } = isFolder ? await scan(path) : { index: path };
      const exported = await (isFolder ? loadFolderIndex(file, afresh) : loadFile(path, afresh));
      if (file) modules.push(file);
      listings.push({
        summary: summaryOf(name, exported),
        specifier: file && (await specifierOf(file)),
        commands: inside && (await list(inside)),
      });
    }
    refuseNamesakes(listings, entries);
    return listings;
  }

  const listings = await list((await scan(top)).entries);
  const ending = modules.some((path) => TYPESCRIPT.test(path)) ? 'ts' : 'js';
  const [plain, esm] = [join(top, `_index.${ending}`), join(top, `_index.m${ending}`)];
  // What compiles `.ts` commands to CommonJS does so for an `_index.ts` too, so that keeps its name.
  const isCompiled = modules.some((path) => /\.tsx?$/.test(path)) && isIndex(await read(plain));
  const [path, other] = !isCompiled && (await isCommonJs(top)) ? [esm, plain] : [plain, esm];
  await update(path, listings, check);
  // A program may still import one that was written under the other name.
  if (isIndex(await read(other))) await update(other, listings, check);
  return path;
}

const read = (path: string) => readFile(path, 'utf8').catch(ignoreMissing);
const isIndex = (text = '') => text.includes('writeIndex()');

async function update(path: string, listings: readonly Listing[], check?: boolean): Promise<void> {
  const text = indexText(listings, path);
  const old = await read(path);
  // Git may have checked it out with other line ends.
  if (old?.replaceAll('\r\n', '\n') === text) return;
  if (old && !isIndex(old)) {
    throw new Error(`${path} was not written by writeIndex(), so it is left alone`);
  }
  if (check) throw new Error(`${path} is ${old ? 'stale' : 'missing'}: run writeIndex() again`);
  // So that a program which starts meanwhile never imports half a file.
  await writeFile(`${path}.tmp`, text);
  await rename(`${path}.tmp`, path);
}

/** A URL that is in no cache, since a watcher may call `writeIndex` again after an edit. */
function afresh(path: string): string {
  const require = createRequire(path);
  delete require.cache[require.resolve(path)];
  return `${pathToFileURL(path).href}?${crypto.randomUUID()}`;
}

function summaryOf(name: string, command: Partial<CommandSummary>): CommandSummary {
  // Whether a text has colour depends on the terminal that it was made on.
  const { synopsis = '', deprecated } = command;
  const aliases = [command.aliases ?? []].flat().filter((alias) => alias !== name);
  return {
    name,
    synopsis: withoutColor(synopsis),
    aliases: aliases.length ? aliases : undefined,
    formerly: command.formerly,
    hidden: command.hidden || undefined,
    advanced: command.advanced || undefined,
    exact: command.exact || undefined,
    deprecated: typeof deprecated === 'string' ? withoutColor(deprecated) : deprecated || undefined,
  };
}

/** Under `discover` an alias has no effect, so here is where two can first clash. */
function refuseNamesakes(listings: readonly Listing[], entries: readonly Entry[]): void {
  const owners = new Map<string, string>();
  listings.forEach(({ summary: { name, aliases = [], formerly = [] } }, at) => {
    const { path } = entries[at]!;
    for (const each of [name, ...aliases].concat(formerly)) {
      if (owners.has(each)) throw new Error(`${owners.get(each)} and ${path} both go by "${each}"`);
      owners.set(each, path);
    }
  });
}
