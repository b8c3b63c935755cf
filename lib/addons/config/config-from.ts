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
  load: (
    request: SourceRequest,
  ) => LoadedConfig | null | void | Promise<LoadedConfig | null | void>,
  options: ConfigFromOptions = {},
): FlagSource {
  return async (request) => {
    if (request.isAtTab && !options.atTab) return [];
    let loaded;
    try {
      loaded = await load(request);
    } catch (cause) {
      const { filepath } = Object(cause) as Partial<LoadedConfig>;
      const origin = typeof filepath === 'string' ? filepath : undefined;
      throw await badFile(
        (await loadRare()).loaderFailure(cause, mayHoldSecret(request)),
        { origin },
        causeFor(cause, request),
      );
    }
    if (!loaded) return [];
    const file = { path: loaded.filepath, content: loaded.config, hasFolder: true };
    return valuesFromFile(file, options, request);
  };
}
