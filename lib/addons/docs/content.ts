// What Markdown and man pages both say, before either escapes it.
import { deprecation, groupTitle, phrase } from '../../english/help.js';
import { flagSections } from '../../model/listing.js';
import { present } from '../../shared/lists.js';
import { type Text, inEnglish } from '../../shared/phrases.js';
import { escapeControls, withoutColor } from '../../shared/text.js';
import type { CommandDescription, ItemDescription } from './description.js';

/** A row of a subcommand has that command too. */
export type Row = readonly [label: string, text: string, command?: CommandDescription];

/** The command and all below it that get a page. A builtin gets only a row in its parent's. */
export function pagesOf(command: CommandDescription): CommandDescription[] {
  return [command, ...command.commands.filter(({ kind }) => kind !== 'builtin').flatMap(pagesOf)];
}

/** A page's two-column lists, by title. */
export function tablesOf(command: CommandDescription): [title: string, rows: Row[]][] {
  const tables = new Map<string, Row[]>();
  const add = (heading: Text, row: Row) => {
    const title = inEnglish(heading);
    if (!tables.has(title)) tables.set(title, []);
    tables.get(title)!.push(row);
  };
  for (const each of command.commands) {
    const { group, name, aliases, synopsis, deprecated } = each;
    const notes = present([
      name === command.defaultCommand && phrase('defaultCommandNote'),
      deprecation('deprecatedNote', deprecated),
    ]).map(inEnglish);
    const [label, text] = toRow({
      label: [name, ...aliases].join(', '),
      description: synopsis,
      notes,
    });
    add(groupTitle(group), [label, text, each]);
  }
  // A line that names no command is for the default one, so its arguments and flags are here too.
  const runs = commandThatRuns(command);
  for (const arg of runs.args) add(phrase('argumentsTitle'), toRow(arg));
  const labels = new Set([...command.flags, ...command.inheritedFlags].map(({ label }) => label));
  const byDefault = runs.flags.filter(({ label }) => !labels.has(label));
  // A description keeps the order of help, but not whether that was sorted.
  const local = command.commands.length ? command.flags.filter((flag) => flag.local) : [];
  const others = command.flags.filter((flag) => !local.includes(flag));
  for (const { name, flags } of [
    ...flagSections(
      titled(phrase('defaultFlagsTitle', { command: runs.name })),
      byDefault,
      [],
      false,
    ),
    ...flagSections(titled(phrase('localFlagsTitle')), local, [], false),
    ...flagSections(titled(phrase('flagsTitle')), others, command.inheritedFlags, false),
  ]) {
    for (const flag of flags) add(name, toRow(flag));
  }
  if (command.kind !== 'topic')
    for (const each of command.envVars) add(phrase('environmentTitle'), toRow(each));
  return [...tables];
}

const titled = (own: Text) => ({
  own: inEnglish(own),
  inherited: inEnglish(phrase('inheritedFlagsTitle')),
});

/** The command that runs when no other is named: a commander's default, or else itself. */
function commandThatRuns(command: CommandDescription): CommandDescription {
  const next = command.commands.find(({ name }) => name === command.defaultCommand);
  return next ? commandThatRuns(next) : command;
}

/** A page's long explanation, after what a reader must know first. */
export function descriptionOf({ deprecated, description }: CommandDescription): string {
  const warning = deprecation('deprecatedPage', deprecated);
  return warning ? `${inEnglish(warning)}\n\n${description}` : description;
}

export const ruleTexts = (command: CommandDescription) =>
  (commandThatRuns(command).rules ?? []).map(({ text }) => text);

function toRow({ label, description, notes }: Omit<ItemDescription, 'name'>): Row {
  return [label, `${description.trimEnd()} ${notes.length ? `(${notes.join('; ')})` : ''}`.trim()];
}

/** A text's lines, without colour and with every other control character escaped. */
export function linesOf(text: string): string[] {
  return withoutColor(text)
    .split(/\r?\n/)
    .map((line) => escapeControls(line).trimEnd());
}

export const oneLine = (text: string) => linesOf(text).join(' ').replaceAll('\t', ' ').trim();

/** A text's paragraphs and, where lines are indented, its preformatted blocks. */
export function blocksOf(text: string): { preformatted: boolean; lines: string[] }[] {
  const blocks: { preformatted: boolean; lines: string[] }[] = [];
  let isOpen = false;
  for (const line of linesOf(text)) {
    const preformatted = /^\s/.test(line);
    const last = blocks.at(-1);
    if (line && isOpen && last?.preformatted === preformatted) last.lines.push(line);
    else if (line) blocks.push({ preformatted, lines: [line] });
    isOpen = line !== '';
  }
  return blocks;
}
