// What the package.json and the tsconfig.json above a folder mean for a module that is written there.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ignoreMissing } from '../files.js';
import { readSettings } from './settings.js';
import { findBase } from './tsconfig-base.js';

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
    const file = await findBase(base, path);
    if (!file) throw new Error(`${path} extends ${JSON.stringify(base)}, which cannot be found`);
    Object.assign(options, await compilerOptionsOf(file, [...seen, path]));
  }
  return { ...options, ...compilerOptions };
}

async function findUp(folder: string, name: string): Promise<string | undefined> {
  const path = join(folder, name);
  if (await readFile(path).catch(ignoreMissing)) return path;
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), name);
}
