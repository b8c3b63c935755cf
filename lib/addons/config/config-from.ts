import type { FlagSource, SourceRequest } from 'subcommands';
import { causeFor, mayHoldSecret } from './locate.js';
import { badFile, loadRare } from './say.js';
import { type SettingsOptions, valuesFromFile } from './settings.js';

/** What a loader found, in the terms of lilconfig and cosmiconfig. */
export interface LoadedConfig {
  /** The settings. */
  readonly config?: unknown;
  /** The file that they are from. */
  readonly filepath: string;
}

/** All that a loader may give. c12 calls the file `configFile`, and a loader need not name one. */
export type LoaderResult =
  | LoadedConfig
  | {
      readonly config: unknown;
      readonly configFile?: string | undefined;
      readonly filepath?: string | undefined;
    }
  | null
  | void;

/** How the result of a loader is read. */
export interface ConfigFromOptions extends SettingsOptions {
  /** Calls the loader at a Tab too. Leave it off if that may run code from the current folder. */
  readonly atTab?: boolean;
}

/**
 * A source that takes its settings from any loader, so that `tool.config.js` and a key of
 * `package.json` work. They are read as the content of a `configFile` is.
 *
 * @example
 * ```ts
 * import { lilconfig } from 'lilconfig';
 * import { Commander, flag } from 'subcommands';
 * import { configFrom } from 'subcommands/config';
 *
 * export const tool = new Commander({
 *   flags: { region: flag.string() },
 *   sources: [configFrom(() => lilconfig('tool').search(), { ownKeys: ['plugins'] })],
 * });
 * ```
 */
export function configFrom(
  load: (request: SourceRequest) => LoaderResult | Promise<LoaderResult>,
  options: ConfigFromOptions = {},
): FlagSource {
  return async (request) => {
    if (request.isAtTab && !options.atTab) return [];
    let loaded;
    try {
      loaded = await load(request);
    } catch (cause) {
      const { words, file } = (await loadRare()).loaderFailure(cause, mayHoldSecret(request));
      throw await badFile(words, { origin: file }, causeFor(cause, request));
    }
    if (!loaded) return [];
    const path = loaded.filepath ?? ('configFile' in loaded ? loaded.configFile : undefined);
    const file = { path, content: loaded.config, hasFolder: true };
    return valuesFromFile(file, options, request);
  };
}
