// Reads the text of a `.env` file, alike on every runtime and in linear time. What dotenv,
// python-dotenv and a shell agree on is the rule. Where they differ, a value comes with a doubt.
import type { Env } from 'subcommands';
import type { configEntries } from '../../english/config.js';
import { readEnv } from '../../model/variables.js';

const MAX_FAULTS = 10;
const ESCAPES: Record<string, string> = { '\\n': '\n', '\\"': '"' };

const ASSIGNMENT = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)[^\S\n]*=/y;
/** Nothing, or only a comment, up to the end of a line. */
const LINE_REST = /[^\S\n]*(?:#|\n|$)/y;
const COMMENT = /[^\S\n]*#/y;
const OPENING_QUOTE = /[^\S\n]*["'`]/y;
/** Inner quotes that a shell reads as the end of one value and the start of more. */
const SHELL_JOINT = /["']\s*(?:;|\/\/)\s|["']\s+[\w.-]+=["']|'"'"'/;
const EXPANSION = /\$(?:[{(]|[A-Z_][A-Z\d_]*\b)/;
const ANY_NAME = /(?<=\$)[a-z_]\w*/gi;

/** The key of a warning. None of them quotes a value. */
type Warning = Extract<keyof typeof configEntries, `env${string}`>;

interface Remark {
  readonly line: number;
  readonly key: Warning;
}

/** One assignment's value, and the index of the end of its last line. */
interface Reading {
  readonly value: string;
  readonly end: number;
  /** Why other tools would read another value. It matters only if the variable is used. */
  readonly doubt?: Warning | undefined;
  /** Whether a shell would put variables into it. */
  readonly expands?: boolean;
  readonly isQuoted?: boolean;
  /** What is wrong with the line, whichever variable it sets. */
  readonly fault?: Warning | undefined;
}

/** The values of the `wanted` variables, those that are set to `""`, and what to warn of. */
export function parseEnv(text: string, wanted: ReadonlySet<string>, env: Env) {
  const values = new Map<string, string>();
  const cleared = new Set<string>();
  const assigned = new Set<string>();
  const isSet = (name: string) => assigned.has(name) || readEnv(env, name) !== undefined;
  const doubts = new Map<string, Remark>();
  const faults: Remark[] = [];
  for (let start = 0, line = 1; start < text.length; line++) {
    const [head = '', name] = matchAt(ASSIGNMENT, text, start) ?? [];
    const reading = name ? readValue(text, start + head.length) : skipLine(text, start);
    const { value, end, fault } = reading;
    if (fault && faults.length < MAX_FAULTS) faults.push({ line, key: fault });
    if (name && wanted.has(name)) {
      values.set(name, value);
      if (reading.isQuoted && !value) cleared.add(name);
      else cleared.delete(name);
      const doubt = reading.doubt ?? (reading.expands && doubtOfExpansion(value, isSet));
      if (doubt) doubts.set(name, { line, key: doubt });
      else doubts.delete(name);
    }
    if (name) assigned.add(name);
    for (let at = endOfLine(text, start); at < end; at = endOfLine(text, at + 1)) line++;
    start = end + 1;
  }
  const remarks = [...faults, ...doubts.values()];
  return { variables: Object.fromEntries(values), cleared, remarks };
}

function skipLine(text: string, start: number): Reading {
  const fault = matchAt(LINE_REST, text, start) ? undefined : 'envSkipped';
  return { value: '', end: endOfLine(text, start), fault };
}

function readValue(text: string, afterEquals: number): Reading {
  const end = endOfLine(text, afterEquals);
  const written = text.slice(afterEquals, end);
  const open = end - written.trimStart().length;
  if (/["'`]/.test(text.charAt(open))) return readQuoted(text, open, end);

  const [beforeHash = ''] = written.split('#', 1);
  const value = beforeHash.trim();
  const isCut = beforeHash !== written && !/\s/.test(beforeHash.slice(-1));
  const doubt = isCut ? 'envComment' : undefined;
  const fault = /^[\u2018-\u201f]/.test(value) ? 'envStrayQuote' : undefined;
  return { value, end, doubt, fault, expands: true };
}

/** A quote closes a value only where nothing but a comment follows it. */
function readQuoted(text: string, open: number, lineEnd: number): Reading {
  const quote = text.charAt(open);
  const all = quotesBetween(text, quote, open + 1, lineEnd);
  const quotes = all.filter((at) => !isEscaped(text, at));
  const isCloser = (at: number) => closesAt(text, at, at === all[0] || at === quotes[0]);
  const mayBeOver = quotes.length > 0 || all.some(isCloser);
  // Inner quotes mostly come in pairs, and the last quote of "C:\dir\" only looks escaped.
  const close =
    quotes.find((at, count) => count % 2 === 0 && isCloser(at)) ??
    (quotes.some(isCloser) ? undefined : laterCloser(text, quote, lineEnd, mayBeOver)) ??
    all.find(isCloser);
  if (close !== undefined) {
    const inner = unescape(text.slice(open + 1, close), quote);
    const fault = close > lineEnd && mayOpenValue(text, close) ? 'envSwallowedLine' : undefined;
    return { ...inner, end: endOfLine(text, close), isQuoted: true, expands: quote === '"', fault };
  }
  if (quotes[0] === undefined) {
    return { value: text.slice(open, lineEnd).trimEnd(), end: lineEnd, fault: 'envStrayQuote' };
  }
  const { value } = unescape(text.slice(open + 1, quotes[0]), quote);
  return { value, end: lineEnd, doubt: 'envAfterQuote' };
}

/** Whether a closing quote could as well open the value of its own line, as in `B=" #c"`. */
function mayOpenValue(text: string, close: number): boolean {
  const start = text.lastIndexOf('\n', close) + 1;
  if (!followsEquals(text, start, close)) return false;
  const later = quotesBetween(text, text.charAt(close), close + 1, endOfLine(text, close));
  return later.some((at) => closesAt(text, at, true));
}

/** Whether the line at `start` is an assignment, with only spaces between its `=` and `at`. */
function followsEquals(text: string, start: number, at: number): boolean {
  const head = matchAt(ASSIGNMENT, text, start)?.[0];
  return head !== undefined && !text.slice(start + head.length, at).trim();
}

/** A comment may touch only the first quote: in `"{"color":"#fff"}"`, the `#` is text. */
function closesAt(text: string, at: number, isFirst: boolean): boolean {
  return matchAt(LINE_REST, text, at + 1) !== null && (isFirst || text[at + 1] !== '#');
}

/**
 * Where a value of several lines ends. The search stops at a quote of a later assignment or comment,
 * so that a quote which was left open swallows nothing. If the value `mayBeOver` on its first line,
 * the search stops at any such line.
 */
function laterCloser(text: string, quote: string, lineEnd: number, mayBeOver: boolean) {
  for (let start = lineEnd + 1; start < text.length; start = endOfLine(text, start) + 1) {
    const { quotes, close } = quotesOfLine(text, quote, start);
    const isStatement = matchAt(ASSIGNMENT, text, start) ?? matchAt(COMMENT, text, start);
    if (!isStatement && close !== undefined) return close;
    if (!isStatement || (!quotes.length && !mayBeOver)) continue;
    if (mayBeOver || close === undefined || close !== quotes[0]) return undefined;
    // In `B="#fff"` the first quote opens a value, and no comment follows it.
    if (text[close + 1] === '#' && quotes.length > 1) return undefined;
    // `B="` may open the next value, or be the padded end of a text in base64.
    const mayOpen = followsEquals(text, start, close);
    return mayOpen && hasStrayCloser(text, quote, endOfLine(text, start)) ? undefined : close;
  }
  return undefined;
}

/** Whether, before the next quoted value, there is a line that makes sense only as the end of one. */
function hasStrayCloser(text: string, quote: string, lineEnd: number): boolean {
  for (let start = lineEnd + 1; start < text.length; start = endOfLine(text, start) + 1) {
    const head = matchAt(ASSIGNMENT, text, start)?.[0];
    if (head !== undefined && matchAt(OPENING_QUOTE, text, start + head.length)) return false;
    if (head !== undefined || matchAt(LINE_REST, text, start)) continue;
    if (quotesOfLine(text, quote, start).close !== undefined) return true;
  }
  return false;
}

/** The quotes of a line inside a value, and the one of them that would close it. */
function quotesOfLine(text: string, quote: string, start: number) {
  const all = quotesBetween(text, quote, start, endOfLine(text, start));
  const quotes = all.filter((at) => !isEscaped(text, at));
  return {
    quotes,
    close: quotes.find((at, count) => count % 2 === 0 && closesAt(text, at, !count)),
  };
}

/** Between double quotes, `\n` is a line break and `\"` a quote. Any other backslash stays. */
function unescape(inner: string, quote: string): Pick<Reading, 'value' | 'doubt'> {
  const hasInnerQuote = inner.replaceAll('\\"', '').includes(quote);
  if (hasInnerQuote && SHELL_JOINT.test(inner)) {
    return { value: inner, doubt: 'envInnerQuotes' };
  }
  if (quote !== '"')
    return { value: inner, doubt: inner.includes(`\\${quote}`) ? 'envBackslash' : undefined };
  const value = inner.replace(/\\[\\"n]/g, (escape) => ESCAPES[escape] ?? escape);
  const isUnclear = /\\[\\$rt]/.test(inner) || (/^[a-z]:\\/i.test(inner) && inner.includes('\\n'));
  return {
    value,
    doubt: isUnclear ? 'envEscape' : undefined,
  };
}

/** `pa$s` is more likely a password than a variable, unless one of that name is set. */
function doubtOfExpansion(value: string, isSet: (name: string) => boolean): Warning | undefined {
  return EXPANSION.test(value) || value.match(ANY_NAME)?.some(isSet) ? 'envDollar' : undefined;
}

function quotesBetween(text: string, quote: string, start: number, end: number): number[] {
  const found: number[] = [];
  for (let at = start; at < end; at++) if (text[at] === quote) found.push(at);
  return found;
}

/** Only a double quote can be escaped, by an odd number of backslashes. */
function isEscaped(text: string, at: number): boolean {
  let start = at;
  while (text[start - 1] === '\\') start--;
  return text[at] === '"' && (at - start) % 2 === 1;
}

function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
