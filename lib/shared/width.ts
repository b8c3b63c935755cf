import { isPlain } from './terminal.js';
import { COLOR_CODE, withoutColor } from './text.js';

// The blocks that Unicode's East Asian Width property calls wide or full-width.
const WIDE =
  /^[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]/u;

// Slow to build, and most help is ASCII. A regex literal would be checked as the file loads.
const loadUnicode = () => ({
  segmenter: new Intl.Segmenter(),
  emoji: new RegExp(
    '^(?!\\p{RI}$)\\p{Emoji_Presentation}|\\p{Emoji}[\\ufe0f\\u20e3\\p{Emoji_Modifier}]|\\u200d\\p{Extended_Pictographic}',
    'u',
  ),
  invisible: new RegExp('[\\p{Mn}\\p{Me}\\p{Cf}\\p{Default_Ignorable_Code_Point}]', 'gu'),
  // Vowel signs of Indic scripts, and the voicing marks of half-width kana.
  spacingMark: new RegExp('[\\p{Mc}\\uff9e\\uff9f]', 'u'),
});
let unicode: ReturnType<typeof loadUnicode> | undefined;

/** What a reader sees as characters, and colour codes, each with the columns that it takes. */
export function cells(text: string): { text: string; width: number }[] {
  const { segmenter, emoji, invisible, spacingMark } = (unicode ??= loadUnicode());
  const widthOf = (character: string) => {
    const [base, ...rest] = character.replace(invisible, '');
    if (!base) return 0;
    if (emoji.test(character)) return 2;
    return (WIDE.test(base) ? 2 : 1) + rest.filter((each) => spacingMark.test(each)).length;
  };
  return text.split(COLOR_CODE).flatMap((part, at) => {
    if (at % 2) return { text: part, width: 0 };
    return Array.from(segmenter.segment(part), ({ segment: text }) => ({
      text,
      width: widthOf(text),
    }));
  });
}

export function displayWidth(text: string): number {
  if (isPlain(text)) return text.length;
  const bare = withoutColor(text);
  return isPlain(bare) ? bare.length : cells(bare).reduce((sum, cell) => sum + cell.width, 0);
}
