import { dirname, isAbsolute, resolve } from 'node:path';

/**
 * The paths, and the relative ones again in each parent folder, nearest first. Those come right
 * after the last relative path, so that a project's file beats a fallback in the home folder.
 */
export function withParents(paths: readonly string[]): string[] {
  const isRelative = (path: string) => !isAbsolute(path);
  const relative = paths.filter(isRelative);
  const above = parentsOf(resolve()).flatMap((folder) =>
    relative.map((path) => resolve(folder, path)),
  );
  const end = paths.findLastIndex(isRelative) + 1;
  return [...paths.slice(0, end), ...above, ...paths.slice(end)];
}

function parentsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [] : [parent, ...parentsOf(parent)];
}
