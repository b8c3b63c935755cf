import {
  type Row,
  blocksOf,
  descriptionOf,
  linesOf,
  oneLine,
  pagesOf,
  ruleTexts,
  tablesOf,
} from './content.js';
import type { CommandDescription } from './description.js';

/** The anchors of the commands that have a section, by their paths. */
type Anchors = ReadonlyMap<string, string>;

/**
 * One Markdown document: a list of contents, and a section for each command with links to those
 * around it. No text of the program's is markup.
 */
export function toMarkdown(description: CommandDescription): string {
  const pages = pagesOf(description);
  const anchors = anchorsOf(pages);
  const blocks = pages.flatMap((page, at) =>
    section(page, anchors, at ? undefined : pages.slice(1)),
  );
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

const titleOf = ({ path }: Pick<CommandDescription, 'path'>) => oneLine(path.join(' '));

/** As GitHub makes them of the headings: in lower case, without punctuation, and numbered if alike. */
function anchorsOf(pages: readonly CommandDescription[]): Anchors {
  const taken = new Set<string>();
  const anchorOf = (title: string) => {
    const base = title
      .toLowerCase()
      .replace(new RegExp('[^\\p{L}\\p{M}\\p{N}_ -]', 'gu'), '')
      .replaceAll(' ', '-');
    let anchor = base;
    for (let count = 1; taken.has(anchor); count++) anchor = `${base}-${count}`;
    taken.add(anchor);
    return anchor;
  };
  return new Map(pages.map(titleOf).map((title) => [title, anchorOf(title)]));
}

/** A link to the section with this title, if there is one. `label` is Markdown already. */
function linkTo(title: string, anchors: Anchors, label = escapeInline(title)): string | undefined {
  return anchors.has(title) ? `[${label}](#${anchors.get(title)})` : undefined;
}

/** Only the first section has `contents`, which are all the others. */
function section(
  command: CommandDescription,
  anchors: Anchors,
  contents?: CommandDescription[],
): string[] {
  const { path } = command;
  const titled = (title: string, body: string) =>
    body && `### ${escape(oneLine(title))}\n\n${body}`;
  const item = (page: CommandDescription) =>
    `${'  '.repeat(page.path.length - path.length - 1)}- ${linkTo(titleOf(page), anchors)}`;
  // A related command may be named in full, or as its sibling would be.
  const related = command.seeAlso.map(oneLine).map((text) => {
    const sibling = titleOf({ path: [...path.slice(0, Math.max(path.length - 1, 1)), text] });
    return linkTo(text, anchors) ?? linkTo(sibling, anchors, escapeInline(text)) ?? escape(text);
  });
  return [
    `${contents ? '#' : '##'} ${escape(titleOf(command))}`,
    escape(oneLine(command.synopsis)),
    fence(command.usage),
    ...blocksOf(descriptionOf(command)).map(({ preformatted, lines }) =>
      preformatted ? fence(lines) : lines.map(escape).join('\\\n'),
    ),
    contents
      ? titled('Contents', contents.map(item).join('\n'))
      : `Part of ${linkTo(titleOf({ path: path.slice(0, -1) }), anchors)}.`,
    titled('Aliases', bullets(command.aliases)),
    ...tablesOf(command).map(([title, rows]) => titled(title, table(rows, anchors))),
    titled('Rules', bullets(ruleTexts(command))),
    titled('Examples', fence(command.examples, 'sh')),
    titled('See also', related.map((each) => `- ${each}`).join('\n')),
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

function table(rows: readonly Row[], anchors: Anchors): string {
  const lines = rows.map(([label, text, command]) => {
    const name = oneLine(label);
    const code = /[`\\]/.test(name) ? escapeInline(name) : codeCell(name);
    const cell = (command && linkTo(titleOf(command), anchors, code)) ?? codeCell(name);
    return `| ${cell} | ${linesOf(text).map(escape).join('<br>')} |`;
  });
  return ['| Name | Description |', '| --- | --- |', ...lines].join('\n');
}

function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${escape(oneLine(item))}`).join('\n');
}
