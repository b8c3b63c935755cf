import { type Row, blocksOf, linesOf, oneLine, pagesOf, tablesOf } from './content.js';
import type { CommandDescription } from './describe.js';

/** One Markdown document, with a section for each command. No text of the program's is markup. */
export function toMarkdown(description: CommandDescription): string {
  const blocks = pagesOf(description).flatMap((page) => section(page, page === description));
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function section(command: CommandDescription, isFirst: boolean): string[] {
  const level = isFirst ? '#' : '##';
  const titled = (title: string, body: string) =>
    body && `### ${escape(oneLine(title))}\n\n${body}`;
  return [
    `${level} ${escape(oneLine(command.path.join(' ')))}`,
    escape(oneLine(command.synopsis)),
    fence(command.usage),
    ...blocksOf(command.description).map(({ preformatted, lines }) =>
      preformatted ? fence(lines) : lines.map(escape).join('\\\n'),
    ),
    titled('Aliases', bullets(command.aliases)),
    ...tablesOf(command).map(([title, rows]) => titled(title, table(rows))),
    titled('Examples', fence(command.examples, 'sh')),
    titled('See also', bullets(command.seeAlso)),
    titled('Authors', bullets(command.authors)),
  ];
}

function escape(line: string): string {
  return line
    .replace(/[\\`*_[\]|~#$]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

function fence(texts: readonly string[], language = 'text'): string {
  const body = texts.flatMap(linesOf).join('\n');
  let marks = '```';
  while (body.includes(marks)) marks += '`';
  return body && `${marks}${language}\n${body}\n${marks}`;
}

function codeCell(text: string): string {
  // In a table, no escape keeps a backslash before a bar inside code.
  if (/[`\\]/.test(text)) return escape(text);
  return `\`${text.replaceAll('|', '\\|')}\``;
}

function table(rows: readonly Row[]): string {
  const lines = rows.map(
    ([label, text]) =>
      `| ${codeCell(oneLine(label))} | ${linesOf(text).map(escape).join('<br>')} |`,
  );
  return ['| Name | Description |', '| --- | --- |', ...lines].join('\n');
}

function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${escape(oneLine(item))}`).join('\n');
}
