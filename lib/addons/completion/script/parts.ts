import type { Offer } from './offer.js';
import { END } from './reply.js';

/** What a script completes, and whom it asks. */
export interface Target {
  /** The names to complete. The first names the script's functions. */
  readonly names: readonly [string, ...string[]];
  /** What to run when the word that was typed is no file, as with an alias. */
  readonly program: string;
  /** The words that lead from the program to the completion command. */
  readonly path: readonly string[];
  /** Those of the names that stand for one of the program's commands. */
  readonly tools: readonly string[];
  /** What to run for those: under a tool's name, the program would run the tool. */
  readonly toolbox: string;
}

/** Completes the last of the words that follow the program's name. */
export type Complete = (words: readonly string[], ignoresCase: boolean) => Promise<Offer>;

type Answer = (question: readonly string[], complete: Complete) => Promise<string>;

/** One shell's two halves: the script, and the reply to what that script asks. */
export interface Shell {
  script(target: Target): string;
  readonly answer: Answer;
  /** Only for a shell that once had a script without marks, since users may have saved it. */
  readonly answerUnmarked?: Answer;
}

/** Keeps only the script, out of all that the program prints. */
export const SCRIPT_FILTER = "sed '1,/^#BEGIN$/d;/^#END$/,$d'";

/**
 * Puts a script between the marks. The heading comes first with or without the filter, as zsh
 * needs, and ends any line that a banner left open.
 */
export function markedScript(heading: string, body: string): string {
  return `${heading}\n#BEGIN\n${heading}\n${body}#END\n`;
}

/**
 * POSIX shell code that runs its arguments and passes on their output up to the end mark. The
 * program cannot time itself out while it is blocked, and its children may keep the pipe open.
 */
export const ASK = `{ {
    "$@" & asked=$!
    { sleep 5; kill -9 $asked; } & timer=$!
    wait $asked; kill -9 $timer; echo; echo ${END}
  } & } 2>/dev/null </dev/null | LC_ALL=C sed "/^${END}/q"`;

/** The name of the script's function. `a-b` and `a_b` get different ones. */
export function functionName(program: string): string {
  const safe = program.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);
  return `_complete_${safe}`;
}

/** One word for bash or zsh. */
export function posixQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Words for bash or zsh. */
export function posixWords(words: readonly string[]): string {
  return words.map(posixQuote).join(' ');
}
