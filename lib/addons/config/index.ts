import { fileURLToPath } from 'node:url';
import {
  DefinitionError,
  type Flag,
  type FlagSource,
  type HandMade,
  type SourceRequest,
  type Step,
  UsageError,
} from 'subcommands';
import { expandHome } from '../files.js';
import { parseJson } from '../json.js';
import { readText, withParents } from './read.js';
import { reasonOf } from './reason.js';
import { isBlank, valuesFromSettings } from './settings.js';

/** Where a config file is, and how it is read. */
export interface ConfigOptions {
  /** A string flag that names the file: its definition or its key. A file so named must exist. */
  readonly flag?: Flag<string | undefined> | string;
  /** Otherwise the first that exists is read: the flag's default, then these. `~/` is expanded. */
  readonly paths?: readonly (string | URL)[];
  /** Also looks for the relative `paths` in each parent folder, nearest first. */
  readonly upward?: boolean;
  /** Turns the text into settings, as a YAML or TOML parser does. Defaults to JSON with comments. */
  readonly parse?: (text: string) => unknown;
}

/**
 * A source of flag values, for a commander's `sources`. Top-level keys set that commander's flags,
 * and an object under a command's name sets that command's.
 */
export function configFile({
  flag,
  paths = [],
  upward,
  parse = parseJson,
}: ConfigOptions): (request: HandMade<SourceRequest>) => ReturnType<FlagSource> {
  return async (given) => {
    const request = given as SourceRequest;
    const { steps, env, get, sourceOf } = request;
    const definition =
      typeof flag === 'string'
        ? steps.flatMap((step) => step.flags).find(({ key, name }) => [key, name].includes(flag))
            ?.definition
        : flag;
    if (flag && !definition)
      throw new Error(`configFile: no flag ${JSON.stringify(flag)} is declared`);
    const named = definition && (get(definition) as string | undefined);
    if (definition?.options.multiple || !isOneFile(named)) {
      throw new DefinitionError('configFile', 'its flag must be a string that is not `multiple`');
    }
    const source = definition && sourceOf(definition);
    if (named === '' && source === 'argv') throw new UsageError("the config file's name is empty");

    const toPath = (place: string | URL) =>
      typeof place === 'string' ? expandHome(place, env) : fileURLToPath(place);
    const namedPath = named && toPath(named);
    const fallbacks = upward ? withParents(paths.map(toPath)) : paths.map(toPath);

    for (const path of namedPath ? [namedPath, ...fallbacks] : fallbacks) {
      const mustExist = path === namedPath && source !== 'default';
      let text: string | undefined;
      let settings: unknown;
      try {
        text = await readText(path);
        if (text === undefined && mustExist) throw new Error('no such file');
        if (text === undefined) continue;
        settings = text.trim() ? await parse(text) : undefined;
      } catch (cause) {
        // A parser's error holds an excerpt of the file, and whoever logs an error logs its cause.
        const options = steps.some(hasSecret) ? {} : { cause };
        throw new UsageError(`config file ${path}: ${reasonOf(cause, text)}`, options);
      }
      return valuesFromSettings(isBlank(settings) ? {} : settings, path, request);
    }
    return [];
  };
}

function isOneFile(value: unknown): boolean {
  return !value || typeof value === 'string' || value instanceof URL;
}

function hasSecret({ accepted }: Step): boolean {
  return [...accepted.values()].some((flag) => flag.secret);
}
