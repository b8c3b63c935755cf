import type { Offer } from './complete.js';

/** One shell's two halves: the script, and the reply to what that script asks. */
export interface Shell {
  /** `path` leads from the program to the completion command. */
  script(program: string, path: readonly string[]): string;
  answer(
    question: readonly string[],
    complete: (words: readonly string[]) => Promise<Offer>,
  ): Promise<string>;
}

// A reply starts with one of these lines. The scripts skip whatever the program printed before it.
export const WORDS = ':words:';
export const FILES = ':files:';

export function reply({ filesAfter }: Offer, lines: readonly string[]): string {
  const body = filesAfter === undefined ? [WORDS, ...lines] : [FILES + filesAfter];
  return `\n${body.join('\n')}\n`;
}

/** The name of the script's function. `a-b` and `a_b` get different ones. */
export function functionName(program: string): string {
  const safe = program.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);
  return `_complete_${safe}`;
}

/** One word for bash or zsh. */
export function posixQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
