// What may be said of an error that a loader threw. None of the file's text is repeated.
import { jsonPhrase, phrase } from '../../../english/config.js';
import { causesOf } from '../../../model/thrown.js';
import { present } from '../../../shared/lists.js';
import { composed, foreign } from '../../../shared/phrases.js';
import { QUOTED } from './reason.js';

/** What a loader threw. The lines after the first quote the file, and so does `JSON.parse` in that one. */
export function loaderFailure(thrown: unknown, mayHoldSecret: boolean) {
  const { message = thrown } = Object(thrown) as { message?: unknown };
  const said = String(message).replace(
    /Unexpected token .*? is not valid JSON|".*" is not valid JSON/s,
    '',
  );
  const line = said.trim().split('\n', 1)[0]!.replace(/:? *$/, '');
  const first = foreign(mayHoldSecret ? withoutCitations(line) : line);
  const notJson = phrase('notJsonAtAll');
  const reason =
    said === String(message)
      ? first
      : composed([first, notJson], (parts) => present(parts).join(': '));
  const { file, line: row, column } = placeOf(thrown);
  // The first line may have told some of that already.
  const hasFile = !file || line.includes(file);
  const hasPosition = !row || new RegExp(`\\bline ${row}\\b|[(:]${row}:\\d`).test(line);
  let placed = reason;
  if (row && column && !hasPosition) placed = jsonPhrase('reasonAt', { reason, line: row, column });
  const where = row && !column && !hasPosition ? `${file}:${row}` : !hasFile && file;
  if (where && file) placed = composed([foreign(where), placed], (parts) => parts.join(': '));
  return { words: phrase('loaderFailed', { reason: placed }), file };
}

interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** A line that starts with a full path and a position, as from jiti, esbuild and Node's own `require`. */
const PLACE_LINE = /^\s*((?:file:\/\/|[a-z]:)?[\\/][^\n"'|]*?\.\w+):(\d+)(?::(\d+))?(?::|\s*$)/im;

/** Where the mistake is, as far as an error or its causes tell. */
function placeOf(thrown: unknown): Place {
  const places = causesOf(thrown).flatMap(placesIn);
  const file = places.map((each) => each.file).find((each) => typeof each === 'string');
  const { line, column } = places.find((each) => typeof each.line === 'number') ?? {};
  return { file, line, column: typeof column === 'number' ? column : undefined };
}

/** The fields of cosmiconfig, js-yaml, yaml, smol-toml, json5, Babel, Rollup and esbuild. */
interface LoaderError extends Place, Partial<Error> {
  filepath?: string;
  lineNumber?: number;
  columnNumber?: number;
  mark?: { line: number; column: number };
  linePos?: { line: number; col: number }[];
  loc?: Place;
  location?: Place;
}

function placesIn(thrown: unknown): Place[] {
  const error = Object(thrown) as LoaderError;
  const { filepath, lineNumber, columnNumber, mark, linePos, loc, location, message, stack } =
    error;
  const [, file, line, column] = PLACE_LINE.exec(`${message}\n${stack}`) ?? [];
  return [
    { file: filepath },
    { file, line: Number(line) || undefined, column: Number(column) || undefined },
    // js-yaml counts from 0.
    mark ? { line: mark.line + 1, column: mark.column + 1 } : {},
    { line: linePos?.[0]?.line, column: linePos?.[0]?.col },
    { line: lineNumber, column: columnNumber },
    loc ?? location ?? {},
    // Under Bun every error has a line, which is that of the code that threw it.
    'originalLine' in error ? {} : error,
  ];
}

/** The loader's file is not at hand, so any word that it may have cited goes. A file's path stays. */
function withoutCitations(reason: string): string {
  return reason
    .replace(/\S+(?= is not defined)/, '\u2026')
    .replace(QUOTED, (quoted) => (/\.([cm]?[jt]s|json|ya?ml).$/.test(quoted) ? quoted : '\u2026'));
}
