import type { Commander } from '../commander.js';
import type { Command } from '../define/command.js';
import type { CommandGroup } from '../define/registry.js';
import type { NamedArg, NamedFlag } from '../define/declare.js';
import type { EnvVar } from '../define/options.js';
import type { Trail } from '../route/trail.js';
import { STATE, isCommander, nearest } from '../define/state.js';
import { byName } from '../text.js';
import { listArg, listEnvVar, listFlag, usageLines } from './labels.js';
import { listGroups, namesByCommand } from './listing.js';

/** A command as an overview lists it. */
export interface ListedCommand {
  /** Its canonical name. */
  readonly name: string;
  /** Its other names, from whichever group. */
  readonly aliases: readonly string[];
  /** Its one line, or why it could not be loaded. */
  readonly synopsis: string;
  /** The command itself, which may still be lazy. */
  readonly command: Command;
}

/** What help writes for a flag, argument or variable, besides its description. */
export interface Labels {
  /** How it is typed, such as `-n, --lines <int>`. */
  readonly label: string;
  /** Its default as text, if it has one. */
  readonly defaultText: string | undefined;
  /** Short facts, such as `required` and `default: 10`. */
  readonly notes: readonly string[];
}

/** A flag as help lists it. */
export interface ListedFlag extends NamedFlag, Labels {
  /** Whether `importantFlag` named it. */
  readonly important: boolean;
}

/** How a view is to be written. */
export interface ViewOptions {
  /** The columns to wrap to. Defaults to 80. */
  readonly width?: number;
  /** Whether to use colour. Defaults to false. */
  readonly color?: boolean;
  /** Whether advanced items are listed. Defaults to false. */
  readonly advanced?: boolean;
}

/** All that help knows of one command. Hidden items are left out, and the lists are in order. */
export interface View extends Required<ViewOptions> {
  /** The command or commander being explained, loaded. */
  readonly command: Command;
  /** That commander, or the one that the command is in. */
  readonly commander: Commander;
  /** The commanders from the root down to `commander`. */
  readonly commanders: readonly Commander[];
  /** The words that reach the command, from the program's name on. */
  readonly path: readonly string[];
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Its call forms, each with the whole path. */
  readonly usage: readonly string[];
  /** Its subcommands. */
  readonly groups: readonly CommandGroup<ListedCommand>[];
  /** Its positional arguments. */
  readonly args: readonly (NamedArg & Labels)[];
  /** Its own flags. */
  readonly flags: readonly ListedFlag[];
  /** Its ancestors' flags, under the spellings that still reach them. */
  readonly inheritedFlags: readonly ListedFlag[];
  /** The `envVars` of its commanders. */
  readonly envVars: readonly (EnvVar & Labels & { readonly name: string })[];
}

export async function createView(trail: Trail, options: ViewOptions = {}): Promise<View> {
  const { width = 80, color = false, advanced = false } = options;
  const { commander, commanders, last, parent, shown } = trail;
  const { command } = last;
  const arrange = <T extends { name: string; hidden?: boolean; advanced?: boolean }>(all: T[]) => {
    const items = all.filter((item) => !item.hidden && (advanced || !item.advanced));
    return commander[STATE].options.sort === false ? items : items.sort(byName);
  };

  const important = new Set(commanders.flatMap((each) => [...each[STATE].important]));
  const hasDefaultGrammar = !nearest(commanders, 'parser');
  const listFlags = (flags: readonly NamedFlag[]) =>
    arrange(
      flags.flatMap((flag) => {
        const [name, ...aliases] = [flag.name, ...flag.aliases].filter(
          (spelling) => last.accepted.get(spelling) === flag,
        );
        return name
          ? [listFlag({ ...flag, name, aliases }, important.has(flag), hasDefaultGrammar)]
          : [];
      }),
    );
  const flags = listFlags(last.flags);
  const inheritedFlags = listFlags(parent?.flags ?? []);
  const envVars = new Map(
    commanders.flatMap((each) => Object.entries(each[STATE].options.envVars ?? {})),
  );

  return {
    command,
    commander,
    commanders,
    path: shown,
    aliases: aliasesOf(trail),
    usage: usageLines(trail, [...flags, ...inheritedFlags]),
    groups: isCommander(command) ? await listGroups(command, advanced) : [],
    args: last.args.map(listArg),
    flags,
    inheritedFlags,
    envVars: arrange([...envVars].map(([name, variable]) => listEnvVar(name, variable))),
    width,
    color,
    advanced,
  };
}

function aliasesOf({ parent, last, shown }: Trail): string[] {
  if (!parent) return [];
  const names = namesByCommand(parent.commander).get(parent.commander.findCommand(last.name)!)!;
  return names.filter((name) => name !== shown.at(-1));
}
