import { Commander, type ListedFlag, type View } from 'subcommands';

/** What flags, arguments and variables have in common. */
export interface ItemDescription {
  /** Its name, without dashes or brackets. */
  readonly name: string;
  /** How it is typed, such as `-n, --lines <int>`. */
  readonly label: string;
  /** What it is for. */
  readonly description: string;
  /** Its default as text, if it has one. */
  readonly default?: string;
  /** The short facts that help puts after the description. */
  readonly notes: readonly string[];
}

/** A positional argument. */
export interface ArgDescription extends ItemDescription {
  /** The name of its value type. */
  readonly type: string;
  /** The texts that it accepts, if they are few. */
  readonly choices?: readonly string[];
  /** Whether it must be given. */
  readonly required: boolean;
  /** Whether it takes several values. */
  readonly multiple: boolean;
}

/** A flag. */
export interface FlagDescription extends ArgDescription {
  /** Its other spellings. */
  readonly aliases: readonly string[];
  /** The variables that set it. */
  readonly env: readonly string[];
  /** Whether only `help --advanced` lists it. */
  readonly advanced: boolean;
}

/** A command and all below it, as plain JSON. */
export interface CommandDescription {
  /** Its canonical name. */
  readonly name: string;
  /** The names from the program down to it. */
  readonly path: readonly string[];
  /** What it is. A topic has only help; a builtin is about the program itself. */
  readonly kind: 'commander' | 'command' | 'topic' | 'builtin';
  /** The group that it is registered in. */
  readonly group: string;
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Its one line. */
  readonly synopsis: string;
  /** Its long explanation. */
  readonly description: string;
  /** Whether only `help --advanced` lists it. */
  readonly advanced: boolean;
  /** The nearest version that is a string. */
  readonly version?: string;
  /** Its call forms, each with the whole path. */
  readonly usage: readonly string[];
  /** Its positional arguments. */
  readonly args: readonly ArgDescription[];
  /** Its own flags. */
  readonly flags: readonly FlagDescription[];
  /** The flags that it accepts from its ancestors. */
  readonly inheritedFlags: readonly FlagDescription[];
  /** The `envVars` of its commanders. */
  readonly envVars: readonly ItemDescription[];
  /** Its example command lines. */
  readonly examples: readonly string[];
  /** Related commands, pages or addresses. */
  readonly seeAlso: readonly string[];
  /** A commander's authors. */
  readonly authors: readonly string[];
  /** Its subcommands, in the order of help. */
  readonly commands: readonly CommandDescription[];
}

/** Loads the whole tree and describes it. Advanced items are included, and hidden ones are not. */
export async function describe(commander: Commander): Promise<CommandDescription> {
  async function visit(names: readonly string[], group: string): Promise<CommandDescription[]> {
    const view = await commander.view(names, { advanced: true });
    if (names.length && view.command.hidden) return [];
    const commands: CommandDescription[] = [];
    for (const { name: group, commands: listed } of view.groups) {
      for (const { name } of listed) commands.push(...(await visit([...names, name], group)));
    }
    return [describeView(view, group, commands)];
  }
  return (await visit([], ''))[0]!;
}

const list = (many: string | readonly string[] | undefined) => [many ?? []].flat();

function describeView(
  view: View,
  group: string,
  commands: CommandDescription[],
): CommandDescription {
  const { command, commanders, path } = view;
  const version = commanders
    .map((each) => each.version)
    .findLast((each) => typeof each === 'string');
  const isCommander = command instanceof Commander;
  const leafKind = command.builtin ? 'builtin' : command.run ? 'command' : 'topic';
  return {
    name: path.at(-1)!,
    path,
    kind: isCommander ? 'commander' : leafKind,
    group,
    aliases: view.aliases,
    synopsis: command.synopsis ?? '',
    description: command.description ?? '',
    advanced: Boolean(command.advanced),
    ...(version !== undefined && { version }),
    usage: view.usage,
    args: view.args.map((arg) => describeValue(arg, !arg.optional)),
    flags: view.flags.map(describeFlag),
    inheritedFlags:
      isCommander || (command.run && !command.raw) ? view.inheritedFlags.map(describeFlag) : [],
    envVars: view.envVars.map(describeItem),
    examples: list(command.examples),
    seeAlso: list(command.seeAlso),
    authors: isCommander ? list(command.authors) : [],
    commands,
  };
}

function describeItem(item: Omit<View['envVars'][number], 'default'>): ItemDescription {
  const { name, label, description = '', defaultText, notes } = item;
  return {
    name,
    label,
    description,
    ...(defaultText !== undefined && { default: defaultText }),
    notes,
  };
}

function describeValue(
  holder: ListedFlag | View['args'][number],
  required: boolean,
): ArgDescription {
  const { name: type, choices } = holder.type;
  const multiple = Boolean(holder.multiple);
  return { ...describeItem(holder), type, ...(choices && { choices }), required, multiple };
}

function describeFlag(flag: ListedFlag): FlagDescription {
  return {
    ...describeValue(flag, Boolean(flag.required)),
    aliases: flag.aliases,
    env: list(flag.env),
    advanced: Boolean(flag.advanced),
  };
}
