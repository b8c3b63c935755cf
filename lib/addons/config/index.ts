import { fileURLToPath } from 'node:url';
import { type Flag, type FlagSource, UsageError } from 'subcommands';
import { parseJson } from './json.js';
import { readText } from './read.js';
import { valuesFromSettings } from './settings.js';

/** Where a config file is, and how it is read. */
export interface ConfigOptions {
  /** A string flag that names the file: its definition or its key. A file so named must exist. */
  readonly flag?: Flag<string | undefined> | string;
  /** Otherwise the first that exists is read: the flag's default, then these. */
  readonly paths?: readonly (string | URL)[];
  /** Turns the file's text into settings, as a YAML or TOML parser does. Defaults to JSON. */
  readonly parse?: (text: string) => unknown;
}

/**
 * A source of flag values, for a commander's `sources`. Top-level keys set that commander's flags,
 * and an object under a command's name sets that command's.
 */
export function configFile({ flag, paths = [], parse = parseJson }: ConfigOptions): FlagSource {
  return async (request) => {
    const { steps, get, sourceOf } = request;
    const definition =
      typeof flag === 'string'
        ? steps.flatMap((step) => step.flags).find(({ key, name }) => [key, name].includes(flag))
            ?.definition
        : flag;
    if (flag && !definition)
      throw new Error(`configFile: no flag ${JSON.stringify(flag)} is declared`);
    const named = definition && (get(definition) as string | undefined);
    const source = definition && sourceOf(definition);
    if (named === '' && source === 'argv') throw new UsageError("the config file's name is empty");

    for (const place of named ? [named, ...paths] : paths) {
      const path = typeof place === 'string' ? place : fileURLToPath(place);
      const mustExist = place === named && source !== 'default';
      let settings: unknown;
      try {
        const text = await readText(path);
        if (text === undefined && mustExist) throw new Error('no such file');
        if (text === undefined) continue;
        settings = text.trim() ? await parse(text) : undefined;
      } catch (cause) {
        throw new UsageError(`config file ${path}: ${reasonOf(cause)}`, { cause });
      }
      return valuesFromSettings(settings ?? {}, path, request);
    }
    return [];
  };
}

function reasonOf(cause: unknown): string {
  if (!(cause instanceof Error)) return String(cause);
  // Parsers follow the reason with an excerpt, which could put a secret in a log.
  const reason = cause.message.split('\n', 1)[0]!.replace(/:$/, '');
  const { line, column } = cause as { line?: number; column?: number };
  return line && column && !/\bline \d/.test(reason)
    ? `${reason} at line ${line}, column ${column}`
    : reason;
}
