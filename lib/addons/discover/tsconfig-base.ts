// Finds the file that a tsconfig `extends`. `tsc` looks for it by other rules than `require`.
import { realpath, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { readSettings } from './settings.js';

/** The conditions of `exports` that `tsc` follows to a tsconfig. */
const CONDITIONS = ['types', 'require', 'node', 'default'];

/** A file, with or without its ending, or else a package's own tsconfig. */
export async function findBase(base: string, from: string): Promise<string | undefined> {
  const specifier = base.replaceAll('\\', '/');
  if (isAbsolute(specifier) || /^\.\.?(\/|$)/.test(specifier)) {
    const found = await firstFile(meanings(resolve(dirname(from), specifier)));
    return found && realpath(found);
  }
  const [, name = '', subpath = ''] = /^((?:@[^/]*\/)?[^/]*)(.*)/s.exec(specifier)!;
  for (const folder of packageFolders(name, from)) {
    const found = await firstFile(await placesIn(folder, subpath));
    // Its own bases lie beside the real file, where pnpm has linked the package.
    if (found) return realpath(found);
  }
  return requiredJson(specifier, from);
}

const meanings = (path: string) => [path, `${path}.json`, join(path, 'tsconfig.json')];

function packageFolders(name: string, from: string): string[] {
  const folder = dirname(from);
  return folder === from
    ? []
    : [join(folder, 'node_modules', name), ...packageFolders(name, folder)];
}

/** Where a package may keep a tsconfig. Its `main` does not count. */
async function placesIn(folder: string, subpath: string): Promise<string[]> {
  const manifest = await firstFile([join(folder, 'package.json')]);
  const { exports, tsconfig } = manifest ? await readSettings(manifest) : {};
  if (exports) {
    const targets = exported(exports, `.${subpath}`).filter((each) => each.endsWith('.json'));
    return targets.map((target) => join(folder, target));
  }
  const own = tsconfig && !subpath ? meanings(join(folder, tsconfig)) : [];
  return [...own, ...meanings(join(folder, subpath))];
}

/** The targets that `exports` has for a subpath, the best first. */
function exported(exports: NonNullable<unknown>, subpath: string): string[] {
  const entries = Object.entries(exports);
  const bySubpath = entries.some(([key]) => key.startsWith('.'))
    ? entries
    : [['.', exports] as const];
  const exact = bySubpath.find(([key]) => key === subpath);
  if (exact) return targetsOf(exact[1]);
  for (const [key, value] of bySubpath.toSorted(([a], [b]) => b.indexOf('*') - a.indexOf('*'))) {
    const [start = '', end] = key.split('*');
    if (end === undefined || !subpath.startsWith(start) || !subpath.endsWith(end)) continue;
    const middle = subpath.slice(start.length, subpath.length - end.length);
    return targetsOf(value).map((target) => target.split('*').join(middle));
  }
  return [];
}

function targetsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Object.entries(value ?? {})
    .filter(([condition]) => Array.isArray(value) || CONDITIONS.includes(condition))
    .flatMap(([, each]) => targetsOf(each));
}

/** For what is in no `node_modules`, as under Yarn's Plug'n'Play. */
async function requiredJson(specifier: string, from: string): Promise<string | undefined> {
  const find = (each: string) => {
    try {
      return createRequire(from).resolve(each);
    } catch {
      return undefined;
    }
  };
  const manifest = find(`${specifier}/package.json`);
  const own = (manifest && (await readSettings(manifest)).tsconfig) ?? 'tsconfig.json';
  const found = [`${specifier}/${own}`, specifier, `${specifier}.json`].map(find);
  return found.find((each) => each && !/\.[cm]?[jt]s$/.test(each));
}

async function firstFile(paths: readonly string[]): Promise<string | undefined> {
  for (const path of paths) {
    if ((await stat(path).catch(() => undefined))?.isFile()) return path;
  }
  return undefined;
}
