import { isPlain, styled } from '../shared/terminal.js';
import { COLOR_CODE, withoutColor } from '../shared/text.js';
import { cells, displayWidth } from '../shared/width.js';

const MIN_LIST_WIDTH = 20;

/** Breaks a text into lines. Its own breaks stay, and an indented line is never touched. */
export function wrap(text: string, width: number, color: boolean): string[] {
  if (!text) return [];
  if (text.length <= width && isPlain(text) && !text.endsWith(' ')) return [text];
  return lines(text, color).flatMap((line) =>
    /^\s/.test(withoutColor(line)) || displayWidth(line) <= width ? [line] : hang(line, width),
  );
}

/** Fills a line. In a list's item, the later lines start below its text. */
function hang(line: string, width: number): string[] {
  const [bullet = ''] = (width >= MIN_LIST_WIDTH && /^([-*\u2022]|\d{1,3}[.)]) /.exec(line)) || [];
  const filled = fill(line.slice(bullet.length).trimStart(), width - bullet.length);
  return filled.map((each, at) => (at ? ' '.repeat(bullet.length) : bullet) + each);
}

/** The lines of a text, made safe for a terminal, without blank ones at either end. */
export function lines(text: string, color: boolean): string[] {
  const body = trimEnd(styled(text, color).replace(/^\s*\n/, ''));
  return body ? body.split('\n').map(trimEnd) : [];
}

/** Also drops the white space before colour codes at the end. */
function trimEnd(text: string): string {
  const parts = text.split(COLOR_CODE);
  const last = parts.findLastIndex((part, at) => at % 2 === 0 && part.trim());
  return parts.map((part, at) => (at < last ? part : part.trimEnd())).join('');
}

function fill(text: string, width: number): string[] {
  const filled: string[] = [];
  let used = Infinity;
  for (const word of text.split(/[ \t]+/)) {
    pieces(word, width).forEach((piece, index) => {
      const addition = index ? piece : ` ${piece}`;
      used += displayWidth(addition);
      if (used <= width) filled[filled.length - 1] += addition;
      else {
        filled.push(piece);
        used = displayWidth(piece);
      }
    });
  }
  return filled;
}

/** Chinese and Japanese have no spaces to break at. Any other long word stays whole, to be copied. */
function pieces(word: string, width: number): string[] {
  if (word.length * 2 <= width || displayWidth(word) <= width) return [word];
  const parts: string[] = [];
  let wasWide = true;
  for (const cell of cells(word)) {
    const isClosing = parts.length > 0 && '、。，．！？：；）」』'.includes(cell.text);
    if ((wasWide || cell.width === 2) && !isClosing) parts.push(cell.text);
    else parts[parts.length - 1] += cell.text;
    wasWide = cell.width === 2;
  }
  return parts;
}
