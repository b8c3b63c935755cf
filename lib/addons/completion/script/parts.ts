// What the shells' scripts have in common.
import { END } from '../shells.js';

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
