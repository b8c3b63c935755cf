import { CONTROL } from '../../../shared/text.js';
import { readBashLine } from './bash-line.js';
import { replacedPart } from './bash-word.js';
import { type Candidate, NOTHING, type Offer, isUnfinished } from './offer.js';
import { type Complete, type Shell, fileLines, markedReply, unmarkedReply } from './reply.js';

// Values of COMP_TYPE, which is a character's code. In other modes a candidate goes on the line.
const LISTS = '?';
const LISTS_AND_INSERTS = ['!', '@'];

export const bash: Shell = {
  async answer([line = '', passed = '', letterCase, type, columns, compopt, breaks], complete) {
    const replaced = replacedPart(line, passed, breaks);
    const { offer, lead, texts, words } = await find(
      line,
      replaced,
      letterCase === 'any',
      complete,
    );
    const { candidates, files, isOrdered } = offer;
    // A saved script does not say. Bash 4 brought `COMP_TYPE` along with `compopt`.
    const lacksCompopt = (compopt ?? type) === '';
    // Among file names, readline does the quoting, once `compopt` has told it to.
    if (files && !lacksCompopt) {
      const part = replaced === passed || CONTROL.test(replaced) ? [] : [`replaced ${replaced}`];
      return markedReply([...part, ...fileLines(offer, lead), ...texts.map(asWord)]);
    }

    const mode = String.fromCharCode(Number(type));
    const width = Number(columns) || 80;
    let shown = words;
    if (words.length > 1 && mode === LISTS) {
      shown = described(
        candidates.map(({ value }) => value),
        candidates,
        width,
      );
    } else if (words.length > 1 && LISTS_AND_INSERTS.includes(mode)) {
      const lines = described(words, candidates, width);
      if (!sharePadding(lines, words)) shown = lines;
    } else if (lacksCompopt && words.length === 1 && isUnfinished(texts[0]!)) {
      // Of two candidates, readline inserts what they share and adds no space.
      shown = [...words, `${words[0]} `];
    }
    return markedReply([
      ...(isOrdered ? ['option nosort'] : []),
      ...(texts.length && texts.every(isUnfinished) ? ['option nospace'] : []),
      ...shown.map(asWord),
    ]);
  },

  async answerUnmarked([line = '', passed = ''], complete) {
    const { offer, words } = await find(line, replacedPart(line, passed), false, complete);
    return unmarkedReply(offer, words);
  },
};

const asWord = (text: string) => `word ${text}`;

/** The offer, and what readline is to put in place of `replaced`: as `texts`, and quoted as `words`. */
async function find(line: string, replaced: string, ignoresCase: boolean, complete: Complete) {
  const { words, isForShell } = readBashLine(line);
  const found: Offer = isForShell
    ? { ...NOTHING, files: {} }
    : await complete(words.slice(1), ignoresCase);
  const before = readBashLine(line.slice(0, line.length - replaced.length));
  const kept = before.words.at(-1) ?? '';
  // What readline keeps cannot change its case.
  const candidates = found.candidates.filter(({ value }) =>
    (found.prefix + value).startsWith(kept),
  );
  const texts = candidates.map(({ value }) => (found.prefix + value).slice(kept.length));
  return {
    offer: { ...found, candidates },
    lead: found.prefix.slice(kept.length),
    texts,
    words: texts.map((text) => escape(text, before.openQuote)),
  };
}

/** Makes a text stay text when it is put on the line, inside the quote that is open there. */
function escape(text: string, quote: string): string {
  if (!quote) return text.replace(/(?!^~\/)[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&');
  const escaped =
    quote === "'"
      ? text.replaceAll("'", "'\\''")
      : text.replace(/["$`\\]/g, '\\$&').replaceAll('!', '"\\!"');
  // Readline takes a quote at either end for the opening or closing one.
  return (
    (escaped.startsWith(quote) ? quote : '') + escaped + (escaped.endsWith(quote) ? quote : '')
  );
}

/** Bash has no place for descriptions, so they pose as parts of the candidates. */
function described(words: readonly string[], candidates: readonly Candidate[], columns: number) {
  const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
  const room = columns - longest - '  () '.length;
  return words.map((word, at) => {
    const characters = [...candidates[at]!.description];
    if (!characters.length || room < 8) return word;
    const text = characters.length > room ? [...characters.slice(0, room - 3), '...'] : characters;
    return `${word.padEnd(longest)}  (${text.join('')})`;
  });
}

/** Whether the start that all lines share, which readline inserts, runs past a word's end. */
function sharePadding(lines: readonly string[], words: readonly string[]): boolean {
  const shortest = words.reduce((least, word) => (word.length < least.length ? word : least));
  return lines.every((line) => line.toLowerCase().startsWith(`${shortest.toLowerCase()} `));
}
