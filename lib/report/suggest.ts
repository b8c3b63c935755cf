import type { Misspelling } from '../contracts/errors.js';
import { phrase } from '../english/report.js';
import { editDistance } from '../guess/careful.js';
import { isWithinOneEdit } from '../route/typo.js';
import { byName } from '../shared/lists.js';
import type { Phrase } from '../shared/phrases.js';
import { kebabCase } from '../shared/spelling.js';
import { MAX_WORD, inLine } from '../shared/text.js';

const undashed = (word: string) => (word[0] === '-' ? word.replace(/^-+/, '') : word);

function distance(word: string, name: string): number {
  if (word === name) return 0;
  const longer = Math.max(word.length, name.length);
  const shorter = Math.min(word.length, name.length);
  if (name.startsWith(word) || (shorter > 1 && isWithinOneEdit(word, name))) return 1;
  const edits = editDistance(word, name);
  const isPart = shorter >= 3 && (name.includes(word) || word.includes(name));
  return isPart || edits <= longer * 0.4 ? edits : Infinity;
}

/** Up to three near candidates. */
export function suggestionsFor({ word, candidates }: Misspelling): string[] {
  const typed = undashed(word);
  if (!typed || typed.length > MAX_WORD) return [];
  const forms = [...new Set([typed, kebabCase(typed)])].map((each) => each.toLowerCase());
  const near = [...new Set(candidates)]
    .map((name) => {
      const bare = undashed(name).toLowerCase();
      return { name, distance: Math.min(...forms.map((each) => distance(each, bare))) };
    })
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance || byName(a, b));
  // One that is much further off than the best would only distract from it.
  return near
    .filter(({ distance }) => distance <= near[0]!.distance + 1)
    .slice(0, 3)
    .map(({ name }) => name);
}

export function didYouMean(suggestions: readonly string[]): Phrase | undefined {
  return suggestions.length ? phrase('didYouMean', { words: suggestions.map(inLine) }) : undefined;
}
