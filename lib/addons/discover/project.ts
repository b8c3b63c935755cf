// What the package.json and the tsconfig.json above a folder mean for a module that is written there.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ignoreMissing } from '../files.js';
import { parseJson } from '../json.js';

/** The fields of those files that matter here. `parseJson` gives `true` as text. */
interface Settings {
  readonly type?: string;
  readonly tsconfig?: string;
  readonly extends?: string | readonly string[];
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

/** Whether `.js` and `.ts` files must be CommonJS. Without a `type`, Node goes by their syntax. */
export async function isCommonJs(folder: string): Promise<boolean> {
  const path = await findUp(folder, 'package.json');
  return path !== undefined && (await readSettings(path)).type === 'commonjs';
}

/**
 * Whether a TypeScript file is imported by its own name, as Node and Deno need it. Where `tsc` is in
 * charge and does not allow that, it goes by the name that it compiles to.
 */
export async function importsTsByName(folder: string): Promise<boolean> {
  const path = await findUp(folder, 'tsconfig.json');
  if (path === undefined) return true;
  const options = await compilerOptionsOf(path);
  return [options.allowImportingTsExtensions, options.rewriteRelativeImportExtensions].includes(
    'true',
  );
}

async function compilerOptionsOf(path: string, seen: readonly string[] = []) {
  if (seen.includes(path)) throw new Error(`${path} extends itself`);
  const { extends: bases, compilerOptions } = await readSettings(path);
  const options: Record<string, unknown> = {};
  for (const base of [bases ?? []].flat()) {
    Object.assign(options, await compilerOptionsOf(await findBase(base, path), [...seen, path]));
  }
  return { ...options, ...compilerOptions };
}

/** As `tsc` does: a file, with or without its ending, or else a package's own tsconfig. */
async function findBase(base: string, from: string): Promise<string> {
  const find = (specifier: string) => {
    try {
      return createRequire(from).resolve(specifier);
    } catch {
      return undefined;
    }
  };
  const manifest = find(`${base}/package.json`);
  const own = (manifest && (await readSettings(manifest)).tsconfig) ?? 'tsconfig.json';
  const found = [base, `${base}.json`, `${base}/${own}`].map(find);
  // `require` may find a package's code first.
  const path = found.find((each) => each && !/\.[cm]?[jt]s$/.test(each));
  if (!path) throw new Error(`${from} extends ${JSON.stringify(base)}, which cannot be found`);
  return path;
}

async function findUp(folder: string, name: string): Promise<string | undefined> {
  const path = join(folder, name);
  if (await readFile(path).catch(ignoreMissing)) return path;
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), name);
}

async function readSettings(path: string): Promise<Settings> {
  try {
    return parseJson(await readFile(path, 'utf8')) ?? {};
  } catch (cause) {
    throw new Error(`cannot read ${path}`, { cause });
  }
}
