import type { View } from '../contracts/help.js';
import { styled } from '../shared/terminal.js';
import { displayWidth } from '../shared/width.js';
import { type Listed, paintLabel, paintNote } from './look.js';
import { wrap } from './wrap.js';

export interface Row {
  readonly label: string;
  readonly description?: string;
  readonly notes: readonly string[];
}

const MARGIN = 2;
const STACKED_INDENT = 6;
/** Text in a narrower column than this is harder to read than text below its label. */
const MIN_TEXT_WIDTH = 24;

/** Past this share of the width, the eye loses the way from a short label to its text. */
const NEAR_SHARE = 3 / 8;

export const indent = (lines: readonly string[], by: number) =>
  lines.map((line) => (line ? `${' '.repeat(by)}${line}\n` : '\n')).join('');

/** Where the texts start: at the column that reads best, and the widest among equals. */
export function textColumn(rows: readonly Row[], { width }: View): number {
  const limit = Math.min(width - MIN_TEXT_WIDTH, width / 2);
  const starts = rows.map(({ label }) => displayWidth(styled(label, false)) + 2 * MARGIN);
  const fitting = starts.filter((start) => start <= limit);
  if (fitting.length * 2 < rows.length) return STACKED_INDENT;
  const lengths = rows.map(
    ({ description = '', notes }) => description.length + notes.join('; ').length,
  );

  // Counted in lines. A label above its text costs more than one, and so do many far-off texts.
  const costOf = (column: number) =>
    lengths.reduce((sum, length, at) => {
      const placing = starts[at]! > column ? 1.5 : Math.max(0, column - width * NEAR_SHARE) / 16;
      return length ? sum + placing + Math.ceil(length / (width - column)) : sum;
    }, 0);
  const columns = [...new Set(fitting)].sort((a, b) => b - a);
  const costs = columns.map(costOf);
  return Math.max(columns[costs.indexOf(Math.min(...costs))] ?? 0, STACKED_INDENT);
}

/** Two columns. A label that is too wide for its column has its text on the next line. */
export function table(
  rows: readonly Row[],
  listed: Listed,
  view: View,
  column = textColumn(rows, view),
): string {
  return rows.map((row) => rowText(row, listed, view, column)).join('');
}

function rowText(row: Row, listed: Listed, view: View, column: number): string {
  const { width, color } = view;
  const label = styled(row.label, color);
  const text = wrap(row.description ?? '', width - column, color);
  const lines = row.notes.length ? withNotes(text, row, width - column, view) : text;
  const end = MARGIN + displayWidth(label);
  const beside =
    end + MARGIN <= column && lines.length ? ' '.repeat(column - end) + lines.shift() : '';
  const parts = end > width && !beside ? wrap(label.trim(), width - MARGIN, color) : [label];
  const labels = parts.map((part) => paintLabel(part, listed, view) + beside);
  return indent(labels, MARGIN) + indent(lines, column);
}

/** The description's lines, and the notes in brackets after it. A short note is never broken. */
function withNotes(
  text: readonly string[],
  { description = '', notes }: Row,
  width: number,
  view: View,
) {
  const { color } = view;
  const lines = [...text];
  // After a list or an indented block, they would seem to belong to its last line.
  if (notes.length && /\n([-*\s]).*\S\s*$/.test(description)) lines.push('');
  notes.forEach((each, at) => {
    const bracketed = `${at ? '' : '('}${each}${at < notes.length - 1 ? ';' : ')'}`;
    const note = paintNote(styled(bracketed, color), view);
    const last = lines.pop();
    const joined = last ? `${last} ${note}` : note;
    if (displayWidth(note) > width) lines.push(...wrap(joined, width, color));
    else lines.push(...(displayWidth(joined) > width ? [last!, note] : [joined]));
  });
  return lines;
}
