import type { PluginCommand } from '../compatible.js';
import { DefinitionError } from '../errors.js';
import { type Command, type CommandSummary, isCommand } from './command.js';
import { LOAD, type LazyCommand, PROGRESS, type Progress, loadCommand } from './load.js';

/** A command that is not loaded yet, and what is known of it meanwhile. */
export interface LazyOptions extends CommandSummary {
  /** Gives a command or commander, or a module with one as its default export. */
  load(): Loaded | Promise<Loaded>;
}

/** What the `load` of a lazy command gives. */
export type Loaded = Command | PluginCommand | { readonly default: Command | PluginCommand };

/**
 * A command or commander that is loaded once, when it is first run or explained.
 * With a `synopsis`, listing it loads nothing.
 */
export function lazy(options: LazyOptions): Command {
  const load = async () => {
    let loaded: unknown = await options.load();
    // Twice for a module compiled to CommonJS, whose default export holds another.
    for (let depth = 0; depth < 2; depth++) {
      loaded = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
    }
    if (isCommand(loaded) && loaded !== command) return loadCommand(loaded);
    throw new DefinitionError(options.name, 'load() gave neither a command nor a default export');
  };
  const progress: Progress = {};
  const command: LazyCommand = {
    ...options,
    [PROGRESS]: progress,
    [LOAD]: () =>
      (progress.loading ??= load().then(
        (loaded) => (progress.loaded = loaded),
        (error: unknown) => {
          progress.loading = undefined;
          throw error;
        },
      )),
  };
  return command;
}
