import { Commander, type CommonOptions, type ListedFlag, type View } from 'subcommands';
import { parameterName } from '../../model/parameters.js';
import { ENGLISH, spokenBy } from '../../model/speaker.js';
import { toArray } from '../../shared/lists.js';
import { withoutColor } from '../../shared/text.js';
import { storedDefault, storedItem } from '../stored.js';
import type {
  ArgDescription,
  CommandDescription,
  FlagDescription,
  ItemDescription,
  RuleDescription,
} from './description.js';

/** Loads the whole tree and describes it. Advanced items are included, and hidden ones are not. */
export async function describe(commander: Commander): Promise<CommandDescription> {
  async function visit(names: readonly string[], group: string): Promise<CommandDescription[]> {
    const view = await commander.view(names, { advanced: true, ...spokenBy(ENGLISH) });
    if (names.length && view.command.hidden) return [];
    const commands: CommandDescription[] = [];
    for (const { name: group, commands: listed } of view.groups) {
      for (const { name } of listed) commands.push(...(await visit([...names, name], group)));
    }
    return [describeView(view, group, commands)];
  }
  const [root] = await visit([], '');
  // As JSON, it loses the fields that do not apply.
  const uncolored = (_key: string, value: unknown) =>
    typeof value === 'string' ? withoutColor(value) : value;
  return JSON.parse(JSON.stringify(root, uncolored)) as CommandDescription;
}

function describeView(
  view: View,
  group: string,
  commands: CommandDescription[],
): CommandDescription {
  const { command, commanders, path, options } = view;
  const version = commanders
    .map((each) => each.version)
    .findLast((each) => typeof each === 'string');
  // A lazy entry may be `exact` although its command is not.
  const entry = commanders.findLast((each) => each !== command)?.findCommand(path.at(-1)!);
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
    exact: command.exact || entry?.exact || undefined,
    version,
    versionAliases: isCommander && options.versionAlias ? toArray(options.versionAlias) : undefined,
    deprecated: view.deprecated || undefined,
    flagsFirst: command.flagsFirst || undefined,
    defaultCommand: view.groups
      .flatMap((each) => each.commands)
      .find(({ name, aliases }) => [name, ...aliases].includes(options.defaultCommand ?? ''))?.name,
    rules: view.rules.length ? view.rules.map(describeRule) : undefined,
    usage: view.usage,
    args: view.args.map((arg) => ({
      ...describeValue(arg, !arg.optional, command.args![arg.key]!.options),
      afterDashes: arg.afterDashes || undefined,
      unknownFlags: arg.unknownFlags || undefined,
      verbatim: arg.isVerbatim,
    })),
    flags: view.flags.map(describeFlag),
    inheritedFlags:
      isCommander || (command.run && !command.raw) ? view.inheritedFlags.map(describeFlag) : [],
    envVars: view.envVars.map(describeItem),
    examples: toArray(command.examples),
    seeAlso: toArray(command.seeAlso),
    authors: isCommander ? toArray(command.authors) : [],
    commands,
  };
}

function describeItem(item: Omit<View['envVars'][number], 'default'>): ItemDescription {
  const { name, label, description = '', defaultText, notes } = item;
  return {
    name,
    label,
    description,
    default: defaultText,
    notes,
  };
}

function describeValue(
  parameter: ListedFlag | View['args'][number],
  required: boolean,
  options: Pick<CommonOptions, 'defaultText'>,
): ArgDescription {
  const { name: type, choices } = parameter.type;
  const multiple = Boolean(parameter.multiple);
  const { separator, trim, secret } = parameter;
  const [min, max] = [parameter.min, parameter.max].map(
    (bound) => storedItem(bound, parameter) as number | string | undefined,
  );
  // A `defaultText` stands for a value that differs from one machine to the next.
  const defaultValue = options.defaultText === undefined ? storedDefault(parameter) : undefined;
  const facts = {
    type,
    choices,
    min,
    max,
    defaultValue,
    required,
    multiple,
    separator,
    trim,
    secret,
  };
  return { ...describeItem(parameter), ...facts, prompt: parameter.prompt };
}

function describeRule({ kind, flags, members, text }: View['rules'][number]): RuleDescription {
  return { kind, flags: flags.map(({ name }) => name), members: members?.map(parameterName), text };
}

function describeFlag(flag: ListedFlag): FlagDescription {
  const { min, max } = flag.takes;
  return {
    ...describeValue(flag, Boolean(flag.required), flag.definition.options),
    aliases: flag.aliases,
    env: toArray(flag.env),
    advanced: Boolean(flag.advanced),
    group: flag.group,
    deprecated: flag.deprecated || undefined,
    greedy: flag.greedy ? { min, max: max < Infinity ? max : undefined } : undefined,
    optional: ((flag.kind === 'boolean' || flag.multiple) && flag.optional) || undefined,
    negated: flag.negated !== undefined || undefined,
    implicit: flag.definition.options.implicit !== undefined || undefined,
    argvOnly: flag.argvOnly || undefined,
    local: flag.local || undefined,
  };
}
