import { blocksOf, linesOf, oneLine } from './content.js';

const GLYPHS: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

// A URL, a host, an email address or a path, in which a hyphen at a line's end would mislead.
const ADDRESS = /[/@]|[a-z][.:][a-z]/i;

/** One line as roff text that prints as it stands. */
export function escape(line: string): string {
  const escaped = line.replace(
    /[^ \t]+/g,
    (word) => (ADDRESS.test(word) ? '\\%' : '') + glyphs(word),
  );
  // A line that starts with a dot would be a request.
  return escaped.startsWith('.') ? `\\&${escaped}` : escaped;
}

function glyphs(word: string): string {
  return word.replace(/[\\"'`^~-]|[^ -~]/gu, (character) => {
    const code = character.codePointAt(0)!;
    return GLYPHS[character] ?? `\\[u${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  });
}

/** A macro's argument. */
export const argument = (text: string) => `"${escape(oneLine(text))}"`;

/** Running text, in source lines short enough for mandoc's style check. */
export function fill(text: string): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(/ +/).filter(Boolean).map(escape)) {
    const last = lines.at(-1);
    if (last && last.length + word.length < 78) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function preformatted(texts: readonly string[]): string[] {
  const lines = linesOf(texts.join('\n').trimEnd()).map(escape);
  return lines.some(Boolean) ? ['.nf', ...lines, '.fi'] : [];
}

/** The parts that are not empty, with a macro between them. */
export function separated(parts: readonly string[][], macro: string): string[] {
  return parts.filter((part) => part.length).flatMap((part, at) => (at ? [macro, ...part] : part));
}

/** Prose that keeps its line breaks and indented blocks. */
export function prose(text: string, paragraphMacro: string): string[] {
  const blocks = blocksOf(text).map((block) =>
    block.preformatted ? preformatted(block.lines) : separated(block.lines.map(fill), '.br'),
  );
  return separated(blocks, paragraphMacro);
}
