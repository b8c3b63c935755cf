import { styled } from './terminal.js';
import type { View } from './view.js';
import { displayWidth } from './width.js';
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

export const bold = (text: string, { color }: View) => (color ? `\x1b[1m${text}\x1b[22m` : text);
const cyan = (text: string, { color }: View) => (color ? `\x1b[36m${text}\x1b[39m` : text);

export const indent = (lines: readonly string[], by: number) =>
  lines.map((line) => (line ? `${' '.repeat(by)}${line}\n` : '\n')).join('');

/** Where the texts start: after the widest label that leaves them room. */
export function textColumn(rows: readonly Row[], { width }: View): number {
  const limit = Math.min(width - MIN_TEXT_WIDTH, width / 2);
  const starts = rows.map(({ label }) => displayWidth(styled(label, false)) + 2 * MARGIN);
  const fitting = starts.filter((start) => start <= limit);
  if (fitting.length * 2 < rows.length) return STACKED_INDENT;
  return fitting.reduce((a, b) => Math.max(a, b), STACKED_INDENT);
}

/** Two columns. A label that is too wide for its column has its text on the next line. */
export function table(rows: readonly Row[], view: View, column = textColumn(rows, view)): string {
  return rows.map((row) => rowText(row, view, column)).join('');
}

function rowText(row: Row, view: View, column: number): string {
  const { width, color } = view;
  const label = styled(row.label, color);
  const text = wrap(row.description ?? '', width - column, color);
  const lines = row.notes.length ? withNotes(text, row.notes, width - column, color) : text;
  const end = MARGIN + displayWidth(label);
  const beside =
    end + MARGIN <= column && lines.length ? ' '.repeat(column - end) + lines.shift() : '';
  const parts = end > width && !beside ? wrap(label.trim(), width - MARGIN, color) : [label];
  const labels = parts.map((part) => cyan(part, view) + beside);
  return indent(labels, MARGIN) + indent(lines, column);
}

/** Notes follow the text when they fit on its last line whole, and otherwise start a new one. */
function withNotes(lines: string[], notes: readonly string[], width: number, color: boolean) {
  const whole = `(${notes.join('; ')})`;
  const more = wrap(
    displayWidth(whole) > width ? whole.replaceAll('; ', ';\n') : whole,
    width,
    color,
  );
  const joined = `${lines.at(-1)} ${more[0]}`;
  const fits = lines.length > 0 && more.length === 1 && displayWidth(joined) <= width;
  return fits ? [...lines.slice(0, -1), joined] : [...lines, ...more];
}
