// Draws docs/terminal.svg from what the built sample prints: node test/picture/draw.js
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');
export const PICTURE = join(root, 'docs/terminal.svg');

// Side by side, so that the README's first screen still has room for its commands.
const PANES = [
  { columns: 62, lines: ['--help'] },
  { columns: 74, lines: ['inti blog --kind app', '--kind app init shop', 'init shop --kind ap'] },
];
const [CHARACTER, ROW, MARGIN] = [7.2, 16, 16];
const COLORS = {
  31: '#ff7b72',
  32: '#56d364',
  33: '#e3b341',
  36: '#76e3ea',
  90: '#8b949e',
  92: '#7ee787',
};

/** The rows that a terminal shows for one line. */
function session(line, columns, cwd) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, 'dist/samples/sprout/main.js'), ...line.split(' ')],
    {
      cwd,
      env: { FORCE_COLOR: '1', COLUMNS: `${columns}` },
      encoding: 'utf8',
    },
  );
  return `\x1b[90m$\x1b[39m sprout ${line}\n${stderr}${stdout}`.split('\n');
}

/** Each word has its own place and width, so that the columns line up in any font. */
function rowOf(text, left, y) {
  let [column, fill] = [0, ''];
  const words = text.split(/\x1b\[(\d+)m/).flatMap((part, at) => {
    if (at % 2) {
      fill = COLORS[part] ? ` fill="${COLORS[part]}"` : '';
      return [];
    }
    const start = column;
    column += part.length;
    return Array.from(part.matchAll(/\S+( \S+)*/g), ({ 0: run, index }) => {
      const [x, width] = [left + (start + index) * CHARACTER, run.length * CHARACTER];
      const escaped = run.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      return `<text x="${x.toFixed(1)}" y="${y}" textLength="${width.toFixed(1)}"${fill}>${escaped}</text>`;
    });
  });
  return words.join('');
}

export function draw() {
  const cwd = mkdtempSync(join(tmpdir(), 'picture-'));
  let [left, height] = [MARGIN, 0];
  const panes = PANES.flatMap(({ columns, lines }, pane) => {
    const rows = lines.flatMap((line) => session(line, columns, cwd));
    const drawn = rows.map((row, at) => rowOf(row, left, MARGIN + 12 + at * ROW));
    if (pane) drawn.push(`<path d="M${Math.round(left - MARGIN)} 0V999" stroke="#484f58"/>`);
    left += columns * CHARACTER + 2 * MARGIN;
    height = Math.max(height, (rows.length - 1) * ROW + 2 * MARGIN);
    return drawn.filter(Boolean);
  });
  rmSync(cwd, { recursive: true });
  const width = Math.round(left - MARGIN);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    // A background of its own, with a border, suits a light page and a dark one.
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="#161b22" stroke="#484f58"/>`,
    '<g font-family="ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="12" fill="#e6edf3">',
    ...panes,
    '</g></svg>\n',
  ].join('\n');
}

if (process.argv[1] === import.meta.filename) writeFileSync(PICTURE, draw());
