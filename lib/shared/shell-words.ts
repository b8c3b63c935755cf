// How a shell makes the words that a program gets.

/** One word of a command line. */
export interface ShellWord {
  /** The word without its quoting. */
  text: string;
  /** Whether it is a pipe, separator or redirection. */
  readonly isOperator?: boolean;
}

/** A command line in words, and the state that it ends in. */
interface ShellLine {
  readonly words: readonly ShellWord[];
  /** The quote that is still open, or the empty string. */
  readonly openQuote: string;
  /** Whether one more character would extend the last word. */
  readonly endsInWord: boolean;
}

/**
 * Splits a line by a POSIX shell's quoting rules, and expands nothing. As a `script`, it may also
 * hold comments, operators and command substitutions.
 */
export function splitShellLine(line: string, { script = false } = {}): ShellLine {
  const words: ShellWord[] = [];
  let word: ShellWord | undefined;
  let quote = '';
  const append = (text: string) => {
    if (!word) words.push((word = { text: '' }));
    word.text += text;
  };
  const syntax = /(?<comment>#.*)|(?<operator>\d?[<>]+&?|[|&;\n]+)|\$\([^)]*\)/y;

  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    syntax.lastIndex = at;
    const special = script && !quote && !(word && /[#\d]/.test(character)) && syntax.exec(line);
    if (special) {
      at = syntax.lastIndex - 1;
      if (special.groups?.operator) {
        words.push({ text: special[0], isOperator: true });
        word = undefined;
      } else if (!special.groups?.comment) append(special[0]);
    } else if (character === '\\' && quote !== "'") {
      const next = line.charAt(++at);
      if (next !== '\n') append(quote && !'"\\$`'.includes(next) ? character + next : next);
    } else if (quote ? character === quote : character === '"' || character === "'") {
      quote = quote ? '' : character;
      append('');
    } else if (!quote && ' \t\n'.includes(character)) word = undefined;
    else append(character);
  }
  return { words, openQuote: quote, endsInWord: word !== undefined };
}
