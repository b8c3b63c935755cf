import type { Commander } from '../commander.js';
import type { Command } from '../define/command.js';
import type { CommandGroup } from '../define/registry.js';
import type { Writer } from '../io.js';
import type * as Pages from './pages.js';
import type { ListedCommand, ListedFlag, View } from './view.js';

/** The functions that write help. The defaults call each other through `view.commander`. */
export interface ExplainHooks {
  /** Writes a commander's overview. */
  explain: (out: Writer, view: View) => void;
  /** Writes one group of an overview. */
  explainGroup: (out: Writer, group: CommandGroup<ListedCommand>, view: View) => void;
  /** Writes the page of a command or help topic. */
  explainCommand: (out: Writer, command: Command, view: View) => void;
  /** Writes a list of flags, without a heading. */
  explainFlags: (out: Writer, flags: readonly ListedFlag[], view: View) => void;
}

let pages: typeof Pages | undefined;

/** Loads all the code that only help needs. */
export async function loadPages(): Promise<typeof Pages> {
  return (pages ??= await import('./pages.js'));
}

/** Whose hooks a commander uses when it has none: its parent's in this view, or the defaults. */
export function hooksAbove(commander: Commander, view: View): ExplainHooks {
  // Views are made by the pages, so with a view in hand they are loaded.
  return view.commanders[view.commanders.indexOf(commander) - 1] ?? pages!.layout;
}
