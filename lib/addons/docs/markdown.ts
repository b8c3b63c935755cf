import {
  type Row,
  blocksOf,
  descriptionOf,
  linesOf,
  oneLine,
  pagesOf,
  rulesOf,
  tablesOf,
} from './content.js';
import type { CommandDescription } from './description.js';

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
    ...blocksOf(descriptionOf(command)).map(({ preformatted, lines }) =>
      preformatted ? fence(lines) : lines.map(escape).join('\\\n'),
    ),
    titled('Aliases', bullets(command.aliases)),
    ...tablesOf(command).map(([title, rows]) => titled(title, table(rows))),
    titled('Rules', bullets(rulesOf(command))),
    titled('Examples', fence(command.examples, 'sh')),
    titled('See also', bullets(command.seeAlso)),
    titled('Authors', bullets(command.authors)),
  ];
}

// GitHub makes a link of a bare address, with any backslashes in or after it. So each address is
// written as a link, which shows where it ends: before punctuation, or a bracket it did not open.
const URL_PART = /[^\s<>"`\\()[\]]|\([^\s<>"`\\()]*\)|\[[^\s<>"`\\[\]]*\]/.source;
const WEB = `(?<![a-z\\d])(?:(?:https?|ftp)://|www\\.)(?:${URL_PART})+(?<![?!.,:;*_~'])`;
const EMAIL = /(?<![\w.+-])[\w.+-]+@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z]+(?![\w@-]|\.\w)/.source;
const ADDRESS = new RegExp(`(${WEB}|${EMAIL})`, 'i');

function escape(line: string): string {
  const parts = line.split(ADDRESS).map((part, at) => (at % 2 ? link(part) : escapeInline(part)));
  // A ! before a link would make it an image.
  return parts
    .map((part, at) => (parts[at + 1]?.startsWith('[') ? part.replace(/!$/, '\\!') : part))
    .join('')
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

function escapeInline(text: string): string {
  return text
    .replace(/[\\`*_[\]|~#$]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function link(address: string): string {
  const target = /^www\./i.test(address) ? `http://${address}` : address;
  // Between angle brackets nothing can be escaped, yet a bar ends a cell and an entity may be read.
  if (target === address && !/\||&#?\w+;/.test(address)) return `<${address}>`;
  return `[${escapeInline(address)}](<${target.replaceAll('&', '&amp;').replaceAll('|', '%7C')}>)`;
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
