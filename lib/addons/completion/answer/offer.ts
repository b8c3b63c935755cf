import type { FileNames } from 'subcommands';
import { type Speaker, sayFor } from '../../../model/speaker.js';
import type { Phrase, Text } from '../../../shared/phrases.js';
import { CONTROL, withoutColor } from '../../../shared/text.js';

export interface Candidate {
  readonly value: string;
  /** It is empty while there is a `phrase`. */
  readonly description: string;
  /** A description of the library's, still to be put into the run's language. */
  readonly phrase?: Phrase;
}

/** What may stand in place of the word at the cursor. */
export interface Offer {
  /** What stays of the word, such as `--tag=` or the earlier items of a list. */
  readonly prefix: string;
  /** What may follow the prefix. */
  readonly candidates: readonly Candidate[];
  /** The file names that may follow it too. The shell finds them. */
  readonly files?: FileNames | undefined;
  /** Whether the author chose the order of the candidates. */
  readonly isOrdered?: boolean;
}

/** The part of a word that is to be completed. */
export interface Typed {
  readonly text: string;
  readonly ignoresCase: boolean;
}

export const NOTHING: Offer = { prefix: '', candidates: [] };

export function offerOf(candidates: readonly Candidate[]): Offer {
  return { prefix: '', candidates };
}

export function candidate(value: string, description: Text = ''): Candidate {
  if (typeof description !== 'string') return { value, description: '', phrase: description };
  const [firstLine = ''] = withoutColor(description).trim().split('\n', 1);
  return { value, description: firstLine.split(CONTROL).join(' ').trimEnd() };
}

/** An offer with each description in words. */
export async function inWords(offer: Offer, speaker?: Speaker): Promise<Offer> {
  const say = await sayFor(
    speaker,
    offer.candidates.map(({ phrase }) => phrase),
  );
  const said = (each: Candidate) => (each.phrase ? candidate(each.value, say(each.phrase)) : each);
  return { ...offer, candidates: offer.candidates.map(said) };
}

export function fits(value: string, { text, ignoresCase }: Typed): boolean {
  if (!value || CONTROL.test(value)) return false;
  return ignoresCase ? value.toLowerCase().startsWith(text.toLowerCase()) : value.startsWith(text);
}

/** The name if it fits, or else the aliases that do. With both, Tab would stop at the shorter. */
export function nameOrAliases([name = '', ...aliases]: readonly string[], typed: Typed): string[] {
  // The exact case comes first, since the shell may yet drop what fits only in another.
  for (const way of [{ ...typed, ignoresCase: false }, typed]) {
    const fitting = fits(name, way) ? [name] : aliases.filter((alias) => fits(alias, way));
    if (fitting.length) return fitting;
  }
  return [];
}

/** One offer for a word that may be read in several ways, with each candidate once. */
export function merge(offers: readonly Offer[]): Offer {
  const useful = offers.filter(({ candidates, files }) => candidates.length || files);
  const prefix = useful[0]?.prefix ?? '';
  const alike = useful.filter((offer) => offer.prefix === prefix);
  const byValue = new Map(
    alike.flatMap(({ candidates }) => candidates.map((each) => [each.value, each])),
  );
  return {
    prefix,
    candidates: [...byValue.values()],
    files: mergeFiles(alike.flatMap(({ files }) => files ?? [])),
    isOrdered: alike.some(({ isOrdered }) => isOrdered),
  };
}

function mergeFiles(all: readonly FileNames[]): FileNames | undefined {
  // Folders are offered in any case, as the way to the files.
  const ofFiles = all.filter(({ kind }) => kind !== 'directory');
  if (!ofFiles.length) return all[0];
  const isNarrow = ofFiles.every(({ extensions }) => extensions?.length);
  return isNarrow ? { extensions: ofFiles.flatMap(({ extensions }) => extensions!) } : {};
}

/** Whether more of the same word is likely to follow, so that no space should. */
export function isUnfinished(value: string): boolean {
  return /[=/:]$/.test(value);
}
