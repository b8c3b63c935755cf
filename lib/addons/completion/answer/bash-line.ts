import { splitShellLine } from '../../../shared/shell-words.js';

/** A command up to the cursor, as the program would get it. */
interface BashLine {
  /** The words, unquoted and less the redirections. The last is the one at the cursor. */
  readonly words: readonly string[];
  /** The quote that is open at the cursor, or the empty string. */
  readonly openQuote: string;
  /** Whether the cursor is in a redirection, a variable's name or a substitution. */
  readonly isForShell: boolean;
}

const BLANKS = /(?:[ \t\n]|\\\n)*/y;
const REDIRECTION = /(?:\d+|\{\w+\}|&)?(?:<<[<-]?|<[>&]?|>[>&|]?)(?!\()/y;
const WORD_END = /[ \t\n]|&>|[<>](?!\()/y;

export function readBashLine(line: string): BashLine {
  const words: string[] = [];
  let isTarget = false;
  for (let at = 0; ;) {
    at += lengthAt(BLANKS, line, at);
    const operator = lengthAt(REDIRECTION, line, at);
    if (operator) {
      at += operator;
      isTarget = true;
      continue;
    }
    const { end, closers, endsInVariable } = scanWord(line, at);
    if (!isTarget) words.push(unquote(line.slice(at, end)));
    if (end === line.length) {
      const openQuote = closers.find((closer) => `'"`.includes(closer)) ?? '';
      const isInSubstitution = closers.some((closer) => closer !== openQuote);
      return { words, openQuote, isForShell: isTarget || endsInVariable || isInSubstitution };
    }
    at = end;
    isTarget = false;
  }
}

/** One word without its quoting. A substitution in it stays as text. */
export function unquote(word: string): string {
  const { words } = splitShellLine(word);
  return words.map(({ text }) => text).join(' ');
}

/** Finds where a word ends, and what is still to be closed there. */
function scanWord(line: string, start: number) {
  const closers: string[] = [];
  let dollarAt: number | undefined;
  let at = start;
  for (; at < line.length && (closers.length || !lengthAt(WORD_END, line, at)); at++) {
    const character = line.charAt(at);
    const closer = closers.at(-1);
    const followsDollar = dollarAt === at - 1;
    if (character === closer) closers.pop();
    else if (closer === "'") continue;
    else if (character === '\\') at++;
    else if (character === '$') dollarAt = at;
    else if (character === '{' && followsDollar) closers.push('}');
    else if (character === '(' && (followsDollar || closer !== '"')) closers.push(')');
    else if (character === '`' || (closer !== '"' && `'"`.includes(character))) {
      closers.push(character);
    }
  }
  const end = Math.min(at, line.length);
  const endsInVariable = dollarAt !== undefined && /^\w*$/.test(line.slice(dollarAt + 1, end));
  return { end, closers, endsInVariable };
}

function lengthAt(pattern: RegExp, line: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0].length ?? 0;
}
