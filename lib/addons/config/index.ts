import { type FlagSource, type HandMade, type SourceRequest, type SourceValue } from 'subcommands';
import { itemsOf, parameterName } from '../../shared/parameters.js';
import { phraseBehind } from '../../shared/phrases.js';
import { inJson } from '../../shared/text.js';
import { bareFormOf } from '../../shared/variables.js';
import { parseJson } from '../json.js';
import { nodeModule } from '../process.js';
import { type FileOptions, type ParsedFile, readFiles } from './locate.js';
import { badFile, phrase } from './say.js';
import { isBlank, valuesFromSettings } from './settings.js';

export { envFile } from './env-file.js';
export type { FileOptions } from './locate.js';

/** Where a config file is, and how it is read. */
export interface ConfigOptions extends FileOptions {
  /** Turns the text into settings, as a YAML or TOML parser does. Defaults to JSON with comments. */
  readonly parse?: (text: string) => unknown;
  /** Resolves a relative value of a `path` flag against the file's folder, not the current one. */
  readonly relativePaths?: boolean;
}

/** A `FlagSource` that also takes a request made by hand. */
// A method's type, so that any other source fits a list that begins with this one.
export type ConfigSource = {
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
  const { parse = parseJson, relativePaths } = options;
  return async (given) => {
    const request = given as SourceRequest;
    const files = await readFiles('config', options, request, (text) =>
      text.trim() ? parse(text) : undefined,
    );
    const byFile: SourceValue[][] = [];
    for (const file of files.filter(({ content }) => !isBlank(content))) {
      const values = await valuesFromSettings(file.content, file.path, request);
      byFile.push(
        relativePaths ? await Promise.all(values.map((value) => besideFile(value, file))) : values,
      );
    }
    // The first value for a flag wins, and no section reaches from one file into another.
    return byFile
      .reverse()
      .flatMap((values, at) =>
        at ? values.map((value) => ({ ...value, section: `${at}:${value.section}` })) : values,
      );
  };
}

async function besideFile(
  value: SourceValue,
  { path, hasFolder }: ParsedFile<unknown>,
): Promise<SourceValue> {
  const { type, separator } = value.flag;
  if (!type.isPath || bareFormOf(value)) return value;
  const nodePath = nodeModule('node:path');
  const folder = nodePath.resolve(hasFolder ? nodePath.dirname(path) : '.');
  if (separator && folder.includes(separator)) {
    const values = { origin: phraseBehind(value, value.origin), separator: inJson(separator) };
    const facts = { origin: path, parameters: [parameterName(value.flag)] };
    throw await badFile(phrase('separatorInFolder', values), facts);
  }
  // The empty path is refused later, `-` is a stream, and `~/` is the home folder.
  const isRelative = (path: string) => !/^(-|~|~[\\/].*)?$/s.test(path);
  const paths = value.texts.flatMap((text) => itemsOf(text, value.flag));
  return {
    ...value,
    texts: paths.map((path) => (isRelative(path) ? nodePath.resolve(folder, path) : path)),
  };
}
