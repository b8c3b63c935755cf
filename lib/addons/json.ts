import { jsonPhrase } from '../english/config.js';
import { errorOf } from '../model/diagnosis.js';
import type { Phrase } from '../shared/phrases.js';
import { jsonText } from '../shared/text.js';

const MAX_NESTING = 512;
const BARE = /true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;

// What people bring from other languages, by what stands where the parser stopped.
const HINTS = [
  [/^['\u2018-\u201f]/, 'jsonQuotesHint'],
  [/^#/, 'jsonCommentHint'],
  [/^(NaN|-?Infinity)\b/, 'jsonNumberHint'],
  [/^(True|False|None)\b/, 'jsonWordsHint'],
] as const;

/** The text that each object and array was read from. */
const written = new WeakMap<object, string>();

/** An object as plain JSON. If `parseJson` gave it, its numbers and booleans get their types back. */
export function asJsonText(value: object): string {
  const text = written.get(value);
  return jsonText(text ? parseJson(text, JSON.parse) : value);
}

/**
 * JSON with comments and trailing commas, as in tsconfig.json, and each number kept as its text.
 * `JSON.parse` would round a long integer and turn 1.10 into 1.1, and it does not always say where
 * a mistake is.
 */
export function parseJson(text: string, readBare: (token: string) => unknown = String): unknown {
  let at = 0;

  function fail(problem: Phrase): never {
    const lines = text.slice(0, at).split('\n');
    const place = { line: lines.length, column: lines.at(-1)!.length + 1 };
    const reason = jsonPhrase('reasonAt', { reason: problem, ...place });
    const hint = HINTS.find(([start]) => start.test(text.slice(at)))?.[1];
    throw errorOf(
      SyntaxError,
      hint ? jsonPhrase('reasonWithHint', { reason, hint: jsonPhrase(hint) }) : reason,
    );
  }

  function skipPast(closer: string): boolean {
    const found = text.indexOf(closer, at + 2);
    if (found >= 0) at = found + closer.length;
    return found >= 0;
  }

  function skipBlanks(): void {
    while (at < text.length) {
      if (!text.charAt(at).trim()) at++;
      else if (text.startsWith('//', at)) {
        if (!skipPast('\n')) at = text.length;
      } else if (text.startsWith('/*', at)) {
        if (!skipPast('*/')) fail(jsonPhrase('jsonOpenComment'));
      } else return;
    }
  }

  function take(token: string): boolean {
    skipBlanks();
    const isNext = text.startsWith(token, at);
    if (isNext) at += token.length;
    return isNext;
  }

  function bare(): string | undefined {
    BARE.lastIndex = at;
    const token = BARE.exec(text)?.[0];
    at += token?.length ?? 0;
    return token;
  }

  function isAtEnd(): boolean {
    skipBlanks();
    return at >= text.length;
  }

  function string(): string | undefined {
    if (!take('"')) return undefined;
    const start = at - 1;
    while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    try {
      return JSON.parse(text.slice(start, ++at)) as string;
    } catch {
      at = start;
      return fail(jsonPhrase('jsonBadString'));
    }
  }

  function list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    do {
      if (take(closer)) return items;
      items.push(item());
    } while (take(','));
    return take(closer) ? items : fail(jsonPhrase('jsonNoComma', { closer }));
  }

  function member(depth: number): [string, unknown] {
    const key = string() ?? fail(jsonPhrase('jsonNoKey'));
    return take(':') ? [key, value(depth)] : fail(jsonPhrase('jsonNoColon'));
  }

  function value(depth: number): unknown {
    if (depth > MAX_NESTING) fail(jsonPhrase('jsonTooDeep', { max: MAX_NESTING }));
    const start = at;
    const noted = (whole: object) => (written.set(whole, text.slice(start, at)), whole);
    if (take('{')) return noted(Object.fromEntries(list('}', () => member(depth + 1))));
    if (take('[')) return noted(list(']', () => value(depth + 1)));
    if (take('null')) return null;
    const quoted = string();
    return quoted ?? readBare(bare() ?? fail(jsonPhrase('jsonNoValue')));
  }

  if (isAtEnd()) return undefined;
  const result = value(0);
  return isAtEnd() ? result : fail(jsonPhrase('jsonNoEnd'));
}
