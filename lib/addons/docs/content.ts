// What Markdown and man pages both say, before either escapes it.
import { escapeControls } from '../controls.js';
import type { CommandDescription, ItemDescription } from './describe.js';

export type Row = readonly [label: string, text: string];

/** The command and all below it that get a page. A builtin gets only a row in its parent's. */
export function pagesOf(command: CommandDescription): CommandDescription[] {
  return [command, ...command.commands.filter(({ kind }) => kind !== 'builtin').flatMap(pagesOf)];
}

/** A page's two-column lists, by title. */
export function tablesOf(command: CommandDescription): [title: string, rows: Row[]][] {
  const tables = new Map<string, Row[]>();
  for (const { group, name, aliases, synopsis } of command.commands) {
    const title = group ? `Subcommands for ${group}` : 'Subcommands';
    if (!tables.has(title)) tables.set(title, []);
    tables.get(title)!.push([[name, ...aliases].join(', '), synopsis]);
  }
  tables.set('Arguments', command.args.map(toRow));
  tables.set('Flags', command.flags.map(toRow));
  tables.set('Inherited flags', command.inheritedFlags.map(toRow));
  tables.set('Environment', command.kind === 'topic' ? [] : command.envVars.map(toRow));
  return [...tables].filter(([, rows]) => rows.length);
}

function toRow({ label, description, notes }: ItemDescription): Row {
  return [label, `${description.trimEnd()} ${notes.length ? `(${notes.join('; ')})` : ''}`.trim()];
}

/** A text's lines, with each control character written out. */
export function linesOf(text: string): string[] {
  return text.split(/\r?\n/).map((line) => escapeControls(line).trimEnd());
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
