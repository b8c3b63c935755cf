/**
 * Config files, `.env` files and loaders.
 *
 * @module subcommands/config
 */
import type { FlagSource, HandMade, SourceRequest, SourceValue } from 'subcommands';
import { parseJson } from '../json.js';
import { type FileOptions, readFiles } from './locate.js';
import { type SettingsOptions, valuesFromFile } from './settings.js';

export {
  type ConfigFromOptions,
  type LoadedConfig,
  type LoaderResult,
  configFrom,
} from './config-from.js';
export { envFile } from './env-file.js';
export type { FileOptions } from './locate.js';
export { settingsCommand } from './settings-command.js';
export type { SettingsOptions } from './settings.js';

/** Where a config file is, and how it is read. */
export interface ConfigOptions extends FileOptions, SettingsOptions {
  /** Turns the text into settings, as a YAML or TOML parser does. Defaults to JSON with comments. */
  readonly parse?: (text: string) => unknown;
}

/** A `FlagSource` that also takes a request made by hand. */
// A method's type, so that any other source fits a list that begins with this one.
export type ConfigSource = {
  /** Gives the file's values. */
  read(request: HandMade<SourceRequest>): ReturnType<FlagSource>;
}['read'];

/**
 * A source of flag values, for a commander's `sources`. Top-level keys set that commander's flags,
 * and an object under a command's name sets that command's.
 *
 * @example
 * ```ts
 * import { Commander, flag } from 'subcommands';
 * import { configFile } from 'subcommands/config';
 *
 * // Reads the file that --config names, or else the first of the two that exists.
 * export const tool = new Commander({
 *   flags: { config: flag.string(), region: flag.string() },
 *   sources: [configFile({ flag: 'config', paths: ['.toolrc', '~/.toolrc'] })],
 * });
 * ```
 */
export function configFile(options: ConfigOptions): ConfigSource {
  const { parse = parseJson } = options;
  return async (given) => {
    const request = given as SourceRequest;
    const files = await readFiles('config', options, request, (text) =>
      text.trim() ? parse(text) : undefined,
    );
    const byFile: SourceValue[][] = [];
    for (const file of files) byFile.push(await valuesFromFile(file, options, request));
    // The first value for a flag wins, and no section reaches from one file into another.
    return byFile
      .reverse()
      .flatMap((values, at) =>
        at ? values.map((value) => ({ ...value, section: `${at}:${value.section}` })) : values,
      );
  };
}
