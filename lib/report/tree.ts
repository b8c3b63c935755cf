import type { Commander } from '../commander.js';
import type { Command } from '../define/command.js';
import { type NamedFlag, nameFlag } from '../define/declare.js';
import { type LazyCommand, PROGRESS } from '../define/entry.js';
import { STATE, isCommander } from '../define/state.js';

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
    for (const [name, entry] of commander[STATE].registry.commands) {
      const command = asLoaded(entry);
      const path = [...way.path, name];
      const hidden = Boolean(way.hidden || entry.hidden || command.hidden);
      all.push({ path, entry, command, hidden });
      if (isCommander(command) && !ways.has(command)) ways.set(command, { path, hidden });
    }
  }
  return all;
}

/** A command's own flags. Nothing has checked them yet. */
export function flagsOf(command: Command): readonly NamedFlag[] {
  if (isCommander(command)) return command[STATE].flags.list;
  return Object.entries(command.flags ?? {})
    .filter(([, definition]) => definition?.type && definition.options)
    .map(([key, definition]) => nameFlag(key, definition));
}
