import type { Command, CommanderOptions, ListedFlag, View } from 'subcommands';
import { defaultString, goQuote } from './format.js';

type Hooks = Pick<CommanderOptions, 'explain' | 'explainGroup' | 'explainCommand' | 'explainFlags'>;

/** Go compares strings as UTF-8 bytes. */
const sorted = <T extends { name: string }>(items: readonly T[]) =>
  [...items].sort((a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)));

const GO_TYPES = new Map([
  ['string', 'string'],
  ['int', 'int'],
  ['bigint', 'int'],
  ['number', 'float'],
  ['duration', 'duration'],
  ['boolean', ''],
  ['count', ''],
]);

/** The help of google/subcommands, byte for byte. */
export const goLayout: Required<Hooks> = {
  explain(out, view) {
    const program = view.path.join(' ');
    out.write(`Usage: ${program} <flags> <subcommand> <subcommand args>\n\n`);
    for (const group of view.groups) view.commander.explainGroup(out, group, view);

    const important = sorted(view.flags.filter((flag) => flag.important));
    if (important.length) {
      out.write(`\nTop-level flags (use "${program} flags" for a full list):\n`);
    } else if (view.flags.length) {
      out.write(`\nUse "${program} flags" for a list of top-level flags\n`);
    }
    for (const flag of important) {
      out.write(`  -${flag.name}=${defaultString(flag)}: ${flag.description ?? ''}\n`);
    }
  },

  explainGroup(out, group, view) {
    out.write(group.name ? `Subcommands for ${group.name}:\n` : 'Subcommands:\n');
    const here = namesIn(group.name, view);
    for (const { name, aliases, synopsis } of group.commands) {
      // Go lists an alias only beside its command, and only when both are in one group.
      if (here.get(name)?.aliasOf) continue;
      const beside = sorted(aliases.filter((each) => here.has(each)).map((name) => ({ name })));
      const names = [name, ...beside.map((each) => each.name)].join(', ');
      out.write(`\t${names}${' '.repeat(Math.max(0, 15 - [...names].length))}  ${synopsis}\n`);
    }
    out.write('\n');
  },

  explainCommand(out, command, view) {
    if (typeof command.usage === 'string') out.write(command.usage);
    else {
      const forms = command.usage ?? view.usage;
      const text = (command.description ?? command.synopsis ?? '').replace(/^/gm, '\t');
      out.write(`${[...forms, text].join('\n')}\n`);
    }
    view.commander.explainFlags(out, view.flags, view);
  },

  explainFlags(out, flags) {
    const spellings = flags.flatMap((flag) =>
      [flag.name, ...flag.aliases].map((name) => ({ ...flag, name })),
    );
    for (const flag of sorted(spellings)) out.write(flagEntry(flag));
  },
};

function namesIn(groupName: string, { commander }: View): Map<string, Command> {
  const names = new Map<string, Command>();
  commander.visitCommands((group, entry) => {
    if (group.name !== groupName) return;
    for (const name of [entry.name, ...(entry.aliases ?? [])]) names.set(name, entry);
  });
  return names;
}

function flagEntry(flag: ListedFlag): string {
  const { type, description = '' } = flag;
  // As in Go, a word in backquotes names the value.
  const backquoted = /`([^`]*)`/.exec(description);
  const value = backquoted?.[1] ?? flag.placeholder ?? GO_TYPES.get(type.name) ?? 'value';
  const head = `  -${flag.name}${value && ` ${value}`}`;
  const usage = description.replace(/`([^`]*)`/, '$1').replaceAll('\n', '\n    \t');

  const text = defaultString(flag);
  const isZero = text === defaultString({ ...flag, default: undefined, defaultText: undefined });
  const note = isZero ? '' : ` (default ${type.name === 'string' ? goQuote(text) : text})`;
  return `${head}${Buffer.byteLength(head) <= 4 ? '\t' : '\n    \t'}${usage}${note}\n`;
}
