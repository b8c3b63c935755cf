// What may be registered in the place of a command: an alias, or a lazy entry.
import type { Command, LazyOptions } from '../contracts/command.js';
import type { PluginCommand } from '../contracts/compatible.js';
import { DefinitionError } from '../contracts/errors.js';

/** All that a command must be. */
export function isNamedObject(value: unknown): value is Command {
  return typeof value === 'object' && typeof (value as Command | null)?.name === 'string';
}

/** Another name for a command, a commander or an alias, to register in any group. */
export function alias(name: string, command: Command | PluginCommand): Command {
  return { name, synopsis: command.synopsis, aliasOf: dealias(command as Command) };
}

export function dealias(command: Command): Command {
  return command.aliasOf ?? command;
}

// Registered symbols, so that every copy of the package shares them.
export const LOAD: unique symbol = Symbol.for('subcommands.load');
export const PROGRESS: unique symbol = Symbol.for('subcommands.progress');

/** How far a lazy command has come. It is empty before the first load, and after a failed one. */
interface Progress {
  loading?: Promise<Command>;
  loaded?: Command;
  /** The command that `load` gave, which may be lazy in its turn. */
  given?: Command;
}

export interface LazyCommand extends Command {
  readonly [LOAD]?: () => Promise<Command>;
  readonly [PROGRESS]?: Progress;
}

/** The real command behind an alias or a lazy entry. */
export function loadCommand(entry: Command): Command | Promise<Command> {
  const command: LazyCommand = dealias(entry);
  return command[LOAD]?.() ?? command;
}

/**
 * A command or commander that is loaded once, when it is first run or explained.
 * With a `synopsis`, listing it loads nothing.
 *
 * @example
 * ```ts
 * import { Commander, lazy } from 'subcommands';
 *
 * export const tool = new Commander({ name: 'tool' }).register(
 *   lazy({ name: 'dump', synopsis: 'print it all', load: () => import('./dump.js') }),
 * );
 * ```
 */
export function lazy(options: LazyOptions): Command {
  const load = async () => {
    let loaded: unknown = await options.load();
    // Twice for a module compiled to CommonJS, whose default export holds another.
    for (let depth = 0; depth < 2; depth++) {
      loaded = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
    }
    if (!isNamedObject(loaded) || loaded === command) {
      throw new DefinitionError(options.name, 'load() gave neither a command nor a default export');
    }
    if (leadsTo(loaded, command)) {
      throw new DefinitionError(
        options.name,
        `load() gave "${loaded.name}", which loads it in turn`,
      );
    }
    return loadCommand((progress.given = loaded));
  };
  const progress: Progress = {};
  const command: LazyCommand = {
    ...options,
    [PROGRESS]: progress,
    [LOAD]: () =>
      (progress.loading ??= load().then(
        (loaded) => (progress.loaded = loaded),
        (error: unknown) => {
          progress.loading = progress.given = undefined;
          throw error;
        },
      )),
  };
  return command;
}

function leadsTo(entry: Command | undefined, wanted: Command): boolean {
  const command: LazyCommand | undefined = entry && dealias(entry);
  return command === wanted || (command !== undefined && leadsTo(command[PROGRESS]?.given, wanted));
}
