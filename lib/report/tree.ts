import type { Commander } from '../commander.js';
import type { Arg } from '../contracts/arg.js';
import type { Command } from '../contracts/command.js';
import type { Flag, NamedFlag } from '../contracts/flag.js';
import { nameArg, nameFlag } from '../define/declare.js';
import { LOAD, type LazyCommand, PROGRESS, loadCommand } from '../define/entry.js';
import { STATE, isCommander } from '../define/state.js';
import type { Parameter } from '../model/parameters.js';
import { toArray } from '../shared/lists.js';
import type { Line } from './echo.js';

/** A command somewhere below a commander. */
export interface Descendant {
  /** The names that lead to it. */
  readonly path: readonly string[];
  /** As it was registered. */
  readonly entry: LazyCommand;
  /** The same, or what it gave if it has been loaded. */
  readonly command: Command;
  /** Whether it, or a commander on the way, is hidden. */
  readonly hidden: boolean;
}

/** What a lazy entry gave, if it has been loaded. */
export const asLoaded = (entry: LazyCommand): Command => entry[PROGRESS]?.loaded ?? entry;

/** All that is known below a commander without loading anything, by every name, nearest first. */
export function descendantsOf(top: Commander): Descendant[] {
  const all: Descendant[] = [];
  const ways = new Map([[top, { path: [] as string[], hidden: false }]]);
  for (const [commander, way] of ways) {
    commander[STATE].registry.commands.forEach((entry, name) => {
      const command = asLoaded(entry);
      const path = way.path.concat(name);
      const hidden = Boolean(way.hidden || entry.hidden || command.hidden);
      all.push({ path, entry, command, hidden });
      if (isCommander(command) && !ways.has(command)) ways.set(command, { path, hidden });
    });
  }
  return all;
}

const isBuilt = ([, definition]: [string, Flag | Arg]) => definition?.type && definition.options;

/** A command's own flags. Nothing has checked them yet. */
export function flagsOf(command: Command): readonly NamedFlag[] {
  if (isCommander(command)) return command[STATE].flags.list;
  return Object.entries(command.flags ?? {})
    .filter(isBuilt)
    .map(([key, definition]) => nameFlag(key, definition));
}

/** A command's own flags and arguments. */
export function parametersOf(command: Command): Parameter[] {
  const args = Object.entries(command.args ?? {}).filter(isBuilt);
  return [...flagsOf(command), ...args.map(([key, definition]) => nameArg(key, definition))];
}

/** The commands that a line may be meant for: those that a word names besides the ones it reached. */
export function namedCommands({ trail, argv, nearMisses }: Line): Command[] {
  const names = new Set([...argv, ...nearMisses]);
  for (const { typed, isDefault } of trail.steps.slice(1)) if (!isDefault) names.delete(typed);
  return descendantsOf(trail.commanders[0]!)
    .filter(
      ({ path, entry }) =>
        names.has(path.at(-1)!) || toArray(entry.formerly).some((name) => names.has(name)),
    )
    .map(({ command }) => command);
}

/** Loads those commands, since only then do they tell of their secrets. */
export async function loadNamedCommands(line: Line, tried = new Set<Command>()): Promise<void> {
  const entries = namedCommands(line).filter((each) => LOAD in each && !tried.has(each));
  if (!entries.length) return;
  await Promise.allSettled(entries.map(async (entry) => loadCommand(entry)));
  // One of them may be a commander, of which the line names a command too.
  await loadNamedCommands(line, new Set([...tried, ...entries]));
}
