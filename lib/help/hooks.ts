import type { HandMade } from '../compatible.js';
import type { Command } from '../define/command.js';
import type { CommandGroup } from '../define/registry.js';
import type { Writer } from '../io.js';
import type { ListedCommand, ListedFlag, View } from './view.js';

/** The functions that write help. The defaults call each other through `view.commander`. */
export interface ExplainHooks {
  /** Writes a commander's overview. */
  explain: (out: Writer, view: View) => void;
  /** Writes one group of an overview. */
  explainGroup: (out: Writer, group: CommandGroup<Required<ListedCommand>>, view: View) => void;
  /** Writes the page of a command or help topic. */
  explainCommand: (out: Writer, command: Command, view: View) => void;
  /** Writes a list of flags, without a heading. */
  explainFlags: (out: Writer, flags: readonly ListedFlag[], view: View) => void;
}

/** The same functions as they are called: with what the library gave, or with a value made by hand. */
export interface ExplainMethods {
  /** Writes a commander's overview. */
  explain(this: void, out: Writer, view: HandMade<View>): void;
  /** Writes one group of an overview. */
  explainGroup(
    this: void,
    out: Writer,
    group: CommandGroup<ListedCommand>,
    view: HandMade<View>,
  ): void;
  /** Writes the page of a command or help topic. */
  explainCommand(this: void, out: Writer, command: Command, view: HandMade<View>): void;
  /** Writes a list of flags, without a heading. */
  explainFlags(this: void, out: Writer, flags: HandMade<ListedFlag[]>, view: HandMade<View>): void;
}
