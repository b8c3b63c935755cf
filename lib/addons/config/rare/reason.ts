import { jsonPhrase, phrase } from '../../../english/config.js';
import { diagnosisOf } from '../../../model/diagnosis.js';
import { type Text, foreign } from '../../../shared/phrases.js';
import { parseJson } from '../../json.js';

const POSITION = / at line \d+, column \d+$| \(\d+:\d+\)$/;
export const QUOTED = /(?<!\w)(?:"(?:\\.|[^"\\])*"|'.*'|`.*`|<.*>)/g;
const WORD = '[\\p{L}\\p{N}]{2,}';

/** Why a file could not be read or parsed. None of its `text` is repeated: it may be a secret. */
export function reasonOf(thrown: unknown, text = ''): Text {
  if (text.trimStart().startsWith('```')) return phrase('codeFence');
  const reason = diagnosisOf(thrown).words ?? messageWithoutExcerpts(thrown, text);
  // Text copied from a web page has no-break spaces, which look like those that a parser wants.
  const at = text.split('\n').findIndex((line) => /(?:^|[:=-]) *\xa0|\xa0 ?=/.test(line));
  if (at < 0) return reason;
  return jsonPhrase('reasonWithHint', { reason, hint: phrase('noBreakSpace', { line: at + 1 }) });
}

function messageWithoutExcerpts(thrown: unknown, text: string): Text {
  // No instanceof, because under Jest an error may come from another realm.
  const { message, line, column } = Object(thrown) as Record<string, unknown>;
  const said = typeof message === 'string' ? message : String(thrown);
  if (said.endsWith(' is not valid JSON')) return jsonMistakeIn(text);

  // The lines after the first are an excerpt.
  const firstLine = said.split('\n', 1)[0]!.replace(/:$/, '');
  const position = POSITION.exec(firstLine)?.[0] ?? '';
  const reason = withoutExcerpts(firstLine.replace(POSITION, ''), text) + position;
  return typeof line === 'number' && typeof column === 'number' && !/\bline \d/.test(reason)
    ? jsonPhrase('reasonAt', { reason: foreign(reason), line, column })
    : foreign(reason);
}

/** In this message `JSON.parse` gives an excerpt and no position, so ours finds the place. */
function jsonMistakeIn(text: string): Text {
  try {
    parseJson(text);
    return phrase('notStrictJson');
  } catch (error) {
    return phrase('notJson', { reason: diagnosisOf(error).words! });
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
      quoted.match(new RegExp(WORD, 'gu'))?.some((word) => text.includes(word)) ? '\u2026' : quoted,
    );
}
