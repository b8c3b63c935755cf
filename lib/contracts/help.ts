import type { Commander } from '../commander.js';
import type { NamedArg } from './arg.js';
import type { Command, CommandGroup, NamedRule } from './command.js';
import type { HandMade } from './compatible.js';
import type { NamedFlag } from './flag.js';
import type { Env, Writer } from './io.js';
import type { CommanderOptions, EnvVar } from './options.js';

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

/** A command as an overview lists it. */
export interface ListedCommand {
  /** Its canonical name. */
  readonly name: string;
  /** Its other names, from whichever group. */
  readonly aliases: readonly string[];
  /** Its one line, or why it could not be loaded. */
  readonly synopsis: string;
  /** Short facts, such as `default` and `deprecated`. A row that the library lists has them. */
  readonly notes?: readonly string[];
  /** The command itself, which may still be lazy. */
  readonly command: Command;
}

/** What help writes for a flag, argument or variable, besides its description. `defaultText` is its default in words. */
export interface Labels {
  /** How it is typed, such as `-n, --lines <int>`. */
  readonly label: string;
  // A comment here would clash with that of the option, in the reference.
  readonly defaultText: string | undefined;
  /** Short facts, such as `required` and `default: 10`. */
  readonly notes: readonly string[];
}

/** A flag as help lists it. */
export interface ListedFlag extends NamedFlag, Labels {
  /** Its default as text, if it has one. */
  readonly defaultText: string | undefined;
  /** Whether `importantFlag` named it. */
  readonly important: boolean;
}

/** A rule as help states it. */
export interface ListedRule extends NamedRule {
  /** The rule in words. */
  readonly text: string;
}

/** How a view is to be written. */
export interface ViewOptions {
  /** The columns to wrap to. Defaults to what suits `stdout` and `env`, or else to 80. */
  readonly width?: number;
  /** Whether to use colour. Defaults to what suits `stdout` and `env`, or else to false. */
  readonly color?: boolean;
  /** Whether advanced items are listed. Defaults to false. */
  readonly advanced?: boolean;
  /** The writer that it is meant for. */
  readonly stdout?: Writer;
  /** The environment, for `COLUMNS`, the variables on colour, and a `messages` function. */
  readonly env?: Env;
  /** The command's name that the program was started under, which then begins the path. */
  readonly startedAs?: string | undefined;
}

/** All that help knows of one command. Hidden items are left out, and the lists are in order. */
export interface View extends Required<Pick<ViewOptions, 'width' | 'color' | 'advanced'>> {
  /** The command or commander being explained, loaded. */
  readonly command: Command;
  /** That commander, or the one that the command is in. */
  readonly commander: Commander;
  /** The commanders from the root down to `commander`. */
  readonly commanders: readonly Commander[];
  /** What `commander` was made from. */
  readonly options: CommanderOptions;
  /** Whether `commander` is strict, by its own option or a parent's. */
  readonly strict: boolean;
  /** The command's `deprecated`, or that of its lazy entry. */
  readonly deprecated: boolean | string | undefined;
  /** The words that reach the command, from the program's name on. */
  readonly path: readonly string[];
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Its call forms, each with the whole path. */
  readonly usage: readonly string[];
  /** Its subcommands. */
  readonly groups: readonly CommandGroup<Required<ListedCommand>>[];
  /** The names of its subcommands and their `alias` entries, as they were registered, by group. */
  readonly names: readonly string[];
  /** Its positional arguments. */
  readonly args: readonly (NamedArg & Labels)[];
  /** Its own flags. */
  readonly flags: readonly ListedFlag[];
  /** Its ancestors' flags, under the spellings that still reach them. */
  readonly inheritedFlags: readonly ListedFlag[];
  /** In a commander's view: `--help`, under the spellings that no other flag has taken. */
  readonly helpFlag?: ListedFlag | undefined;
  /** Its rules, and those of its commanders. */
  readonly rules: readonly ListedRule[];
  /** The `envVars` of its commanders. */
  readonly envVars: readonly (EnvVar & Labels & { readonly name: string })[];
  /** The view of a commander's default command, if it has one that loads. */
  readonly defaultView?: View | undefined;
  /** When advanced items are left out: the command line that lists them too. */
  readonly advancedHelp?: string | undefined;
}
