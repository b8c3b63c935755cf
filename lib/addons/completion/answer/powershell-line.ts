// How the PowerShell script describes a line, and how a text is put back on that line.

/** What joins a piece to the one before: a space, a list's comma, or nothing, written as `+`. */
type Joint = ' ' | ',' | '+';

/** A command up to the cursor. */
interface PowerShellLine {
  /** The words after the program's name. The last is the one at the cursor. */
  readonly words: readonly string[];
  /** The start of that word, which stays: PowerShell replaces only the last piece. */
  readonly kept: string;
  /** What precedes that piece. */
  readonly joint: Joint;
}

/** PowerShell cuts `--tags=a,b` and `-o=a.txt` into pieces. Each comes as its joint and its text. */
export function readPowerShellLine(pieces: readonly string[]): PowerShellLine {
  const words: string[] = [];
  let joint: Joint = ' ';
  let kept = '';
  for (const piece of pieces) {
    joint = piece.charAt(0) as Joint;
    kept = joint === ' ' ? '' : (words.pop() ?? '') + (joint === ',' ? ',' : '');
    words.push(kept + piece.slice(1));
  }
  return { words, kept, joint };
}

const PLAIN = '^(?![@#])[\\p{L}\\p{N}\\p{M}_./\\\\~:=+%@#-]+$';
/** PowerShell would cut these in two, or take them for its own. */
const SPECIAL = /^-(?!-).*[.:]|^--%?$/;

/** Whether a word reaches the program as it is, without quotes. */
export function isPlain(text: string): boolean {
  return new RegExp(PLAIN, 'u').test(text) && !SPECIAL.test(text);
}

/** What to put on the line after the joint, so that the program gets the text. Nothing, if none would do. */
export function spell(text: string, joint: Joint): string | undefined {
  // A quote keeps `-o=a'.txt'` in one piece.
  if (joint !== '+' && isPlain(text)) return text;
  // A program gets a list as it was typed, with any quotes in it.
  if (joint === ',') return undefined;
  // The curly quotes end a string too.
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
