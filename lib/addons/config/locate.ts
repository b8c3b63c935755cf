// Finds the file of a source, and reads it.
import { DefinitionError, type Env, type Flag, type Many, type SourceRequest } from 'subcommands';
import { isCalled } from '../../model/parameters.js';
import { toArray } from '../../shared/lists.js';
import { foreign } from '../../shared/phrases.js';
import { configHome, expandHome } from '../files.js';
import { nodeModule } from '../process.js';
import { isForbidden, readText, statOf } from './read.js';
import { badFile, loadRare, phrase } from './say.js';

/** Where a file is. */
export interface FileOptions {
  /**
   * A string flag that names the file: its definition or its key. A file so named must exist. With
   * `multiple` each is read, and a later one wins. With the flag's `negated` form, no file is read.
   */
  readonly flag?: Flag<Many<string> | boolean | null | undefined> | string;
  /**
   * Otherwise the first that exists is read: the flag's default, then these. A leading `~/` or
   * `$XDG_CONFIG_HOME/` is expanded.
   */
  readonly paths?: readonly (string | URL)[];
  /** Also looks for the relative `paths` in each parent folder, nearest first. */
  readonly upward?: boolean;
}

type Kind = 'config' | 'env';

/** A file that was read and parsed. */
export interface ParsedFile<T, Path = string> {
  readonly path: Path;
  readonly content: T;
  /** Whether it stands in a folder, as a pipe and standard input do not. */
  readonly hasFolder: boolean;
}

/** The settings of a file or of a loader, which need not tell of a file. */
export type ParsedSettings = ParsedFile<unknown, string | undefined>;

/** Reads the files that the flag names, or else the first usual one. `kind` names the source in errors. */
export async function readFiles<T>(
  kind: Kind,
  options: FileOptions,
  request: SourceRequest,
  parse: (text: string) => T,
): Promise<ParsedFile<Awaited<T>>[]> {
  async function read(path: string, isNamed: boolean) {
    let text: string | undefined;
    try {
      const stats = await statOf(path, isNamed);
      if (!stats) return [];
      text = await readText(path, stats);
      const hasFolder = stats.isFile() && !/^\/(dev\/(stdin$|fd\/)|proc\/[^/]+\/fd\/)/.test(path);
      return [{ path, content: await parse(text), hasFolder }];
    } catch (cause) {
      const values = { file: foreign(path), reason: (await loadRare()).reasonOf(cause, text) };
      const words = phrase(kind === 'env' ? 'badEnvFile' : 'badConfigFile', values);
      throw await badFile(words, { origin: path }, causeFor(cause, request));
    }
  }

  const { flag, paths = [], upward } = options;
  const toPath = (place: string | URL) =>
    typeof place === 'string'
      ? expandHome(place, request.env)
      : nodeModule('node:url').fileURLToPath(place);
  const named = flag ? await namedBy(flag, kind, request) : { places: [], isDefault: true };
  if (!named) return [];
  const files: ParsedFile<Awaited<T>>[] = [];
  const first = named.places.map(toPath);
  const listed = paths.map((place) => toPath(withConfigHome(place, request.env)));
  const usual = upward ? withParents(listed) : listed;
  for (const path of first) files.push(...(await read(path, !named.isDefault)));
  for (const path of usual) if (!files.length) files.push(...(await read(path, false)));
  // Where no file at all may be read, finding none proves nothing. So the runtime's reason is told.
  const tried = [...first, ...usual];
  const isBlind = !files.length && tried.length > 0 && [...tried, '.'].every(isForbidden);
  return isBlind ? read(tried[0]!, true) : files;
}

const CONFIG_HOME = '$XDG_CONFIG_HOME';

function withConfigHome(place: string | URL, env: Env): string | URL {
  const isInside = typeof place === 'string' && place.startsWith(`${CONFIG_HOME}/`);
  return isInside
    ? nodeModule('node:path').join(configHome(env), place.slice(CONFIG_HOME.length))
    : place;
}

/** The files that a flag names. It gives `undefined` when the flag is turned off. */
async function namedBy(flag: Flag | string, kind: Kind, { steps, get, sourceOf }: SourceRequest) {
  const definition =
    typeof flag === 'string'
      ? steps.flatMap((step) => step.flags).find((each) => isCalled(each, flag))?.definition
      : flag;
  if (!definition) throw new Error(`${kind}File: no flag ${JSON.stringify(flag)} is declared`);
  const value: unknown = get(definition);
  const source = sourceOf(definition);
  const { negated } = definition.options;
  const places = toArray(value);
  // A negated list is a copy, so it is known by being empty.
  const isOff = Array.isArray(negated) ? !places.length : value === negated;
  if (source !== 'default' && isOff) return undefined;
  if (places.some((place) => place && typeof place !== 'string' && !(place instanceof URL))) {
    throw new DefinitionError(`${kind}File`, 'its flag must be a string, or a list of them');
  }
  if (source === 'argv' && places.includes('')) {
    throw await badFile(phrase(kind === 'env' ? 'emptyEnvName' : 'emptyConfigName'), {});
  }
  return { places: places.filter(Boolean) as (string | URL)[], isDefault: source === 'default' };
}

/** Whether a file that serves this request may hold a secret. */
export const mayHoldSecret = ({ steps }: SourceRequest) =>
  steps.some(({ accepted }) => [...accepted.values()].some((flag) => flag.secret));

/** A parser's error holds an excerpt of the file, and whoever logs an error logs its cause. */
export function causeFor(cause: unknown, request: SourceRequest): { cause?: unknown } {
  return mayHoldSecret(request) ? {} : { cause };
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
