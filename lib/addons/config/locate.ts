// Finds the file of a source, and reads it.
import { DefinitionError, type Flag, type SourceRequest, type Step, UsageError } from 'subcommands';
import { expandHome } from '../files.js';
import { nodeModule } from '../process.js';
import { readText } from './read.js';

/** Where a file is. */
export interface FileOptions {
  /**
   * A string flag that names the file: its definition or its key. A file so named must exist.
   * With the flag's `negated` form, no file is read.
   */
  readonly flag?: Flag<string | boolean | null | undefined> | string;
  /** Otherwise the first that exists is read: the flag's default, then these. `~/` is expanded. */
  readonly paths?: readonly (string | URL)[];
  /** Also looks for the relative `paths` in each parent folder, nearest first. */
  readonly upward?: boolean;
}

/** Reads and parses the first of the files that exists. `kind` names the source in errors. */
export async function readFirst<T>(
  kind: 'config' | 'env',
  options: FileOptions,
  request: SourceRequest,
  parse: (text: string) => T,
): Promise<{ path: string; content: Awaited<T> } | undefined> {
  for (const { path, mustExist } of placesToTry(kind, options, request)) {
    let text: string | undefined;
    try {
      text = await readText(path);
      if (text !== undefined) return { path, content: await parse(text) };
      if (mustExist) throw new Error('no such file');
    } catch (cause) {
      // A parser's error holds an excerpt of the file, and whoever logs an error logs its cause.
      const options = request.steps.some(hasSecret) ? {} : { cause };
      const { reasonOf } = await import('./rare/index.js');
      throw new UsageError(`${kind} file ${path}: ${reasonOf(cause, text)}`, options);
    }
  }
  return undefined;
}

function placesToTry(
  kind: string,
  { flag, paths = [], upward }: FileOptions,
  { steps, env, get, sourceOf }: SourceRequest,
): { path: string; mustExist?: boolean }[] {
  const toPath = (place: string | URL) =>
    typeof place === 'string'
      ? expandHome(place, env)
      : nodeModule('node:url').fileURLToPath(place);
  const usual = (upward ? withParents(paths.map(toPath)) : paths.map(toPath)).map((path) => ({
    path,
  }));
  if (!flag) return usual;

  const definition =
    typeof flag === 'string'
      ? steps.flatMap((step) => step.flags).find(({ key, name }) => [key, name].includes(flag))
          ?.definition
      : flag;
  if (!definition) throw new Error(`${kind}File: no flag ${JSON.stringify(flag)} is declared`);
  const named: unknown = get(definition);
  const source = sourceOf(definition);
  if (source === 'argv' && named === definition.options.negated) return [];
  if (
    definition.options.multiple ||
    (named && typeof named !== 'string' && !(named instanceof URL))
  ) {
    throw new DefinitionError(`${kind}File`, 'its flag must be a string that is not `multiple`');
  }
  if (named === '' && source === 'argv') throw new UsageError(`the ${kind} file's name is empty`);
  return named
    ? [{ path: toPath(named as string | URL), mustExist: source !== 'default' }, ...usual]
    : usual;
}

function hasSecret({ accepted }: Step): boolean {
  return [...accepted.values()].some((flag) => flag.secret);
}

/**
 * The paths, and the relative ones again in each parent folder, nearest first. Those come right
 * after the last relative path, so that a project's file beats a fallback in the home folder.
 */
function withParents(paths: readonly string[]): string[] {
  const nodePath = nodeModule('node:path');
  const isRelative = (path: string) => !nodePath.isAbsolute(path);
  const relative = paths.filter(isRelative);
  const above = parentsOf(nodePath.resolve()).flatMap((folder) =>
    relative.map((path) => nodePath.resolve(folder, path)),
  );
  const end = paths.findLastIndex(isRelative) + 1;
  return [...paths.slice(0, end), ...above, ...paths.slice(end)];
}

function parentsOf(folder: string): string[] {
  const parent = nodeModule('node:path').dirname(folder);
  return parent === folder ? [] : [parent, ...parentsOf(parent)];
}
