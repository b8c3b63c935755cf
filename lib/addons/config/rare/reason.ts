import { parseJson } from '../../json.js';

const POSITION = / at line \d+, column \d+$| \(\d+:\d+\)$/;
const QUOTED = /(?<!\w)(?:"(?:\\.|[^"\\])*"|'.*'|`.*`|<.*>)/g;
const WORD = /[\p{L}\p{N}]{2,}/gu;

/** Why a file could not be read or parsed. None of its `text` is repeated: it may be a secret. */
export function reasonOf(thrown: unknown, text = ''): string {
  if (text.trimStart().startsWith('```'))
    return 'it starts with a Markdown code fence; remove that';
  return messageWithoutExcerpts(thrown, text) + hintAtNoBreakSpace(text);
}

/** Text copied from a web page has these, and they look like the spaces that a parser wants. */
function hintAtNoBreakSpace(text: string): string {
  const at = text.split('\n').findIndex((line) => /(?:^|[:=-]) *\xa0|\xa0 ?=/.test(line));
  return at < 0 ? '' : `; line ${at + 1} has a no-break space, which may need to be a plain one`;
}

function messageWithoutExcerpts(thrown: unknown, text: string): string {
  // No instanceof, because under Jest an error may come from another realm.
  const { message, line, column } = Object(thrown) as Record<string, unknown>;
  const said = typeof message === 'string' ? message : String(thrown);
  if (said.endsWith(' is not valid JSON')) return jsonMistakeIn(text);

  // The lines after the first are an excerpt.
  const firstLine = said.split('\n', 1)[0]!.replace(/:$/, '');
  const position = POSITION.exec(firstLine)?.[0] ?? '';
  const reason = withoutExcerpts(firstLine.replace(POSITION, ''), text) + position;
  return typeof line === 'number' && typeof column === 'number' && !/\bline \d/.test(reason)
    ? `${reason} at line ${line}, column ${column}`
    : reason;
}

/** In this message `JSON.parse` gives an excerpt and no position, so ours finds the place. */
function jsonMistakeIn(text: string): string {
  try {
    parseJson(text);
    return 'not valid JSON; look for a comment or a trailing comma';
  } catch (error) {
    return `not valid JSON: ${(error as SyntaxError).message}`;
  }
}

/** A parser cites the file in quotes, or after a colon. */
function withoutExcerpts(reason: string, text: string): string {
  const colon = [...reason.matchAll(/: /g)].find(({ index }) =>
    text.includes(reason.slice(index + 2)),
  );
  return reason
    .slice(0, colon?.index)
    .replace(QUOTED, (quoted) =>
      quoted.match(WORD)?.some((word) => text.includes(word)) ? '\u2026' : quoted,
    );
}
