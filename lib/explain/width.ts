// The blocks that Unicode's East Asian Width property calls wide or full-width.
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]/u;

// Slow to build, and most help is ASCII. A regex literal would be checked as the file loads.
let unicode: { segmenter: Intl.Segmenter; emoji: RegExp; invisible: RegExp } | undefined;

/** What a reader sees as characters, each with the columns that it takes in a terminal. */
export function cells(text: string): { text: string; width: number }[] {
  const { segmenter, emoji, invisible } = (unicode ??= {
    segmenter: new Intl.Segmenter(),
    emoji: new RegExp('\\p{Emoji_Presentation}|\\p{Emoji}\\ufe0f', 'u'),
    invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}]+$', 'u'),
  });
  return Array.from(segmenter.segment(text), ({ segment }) => ({
    text: segment,
    width: invisible.test(segment) ? 0 : WIDE.test(segment) || emoji.test(segment) ? 2 : 1,
  }));
}

export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return cells(text).reduce((sum, cell) => sum + cell.width, 0);
}
