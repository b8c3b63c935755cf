import type Levenshtein from 'fast-levenshtein';

/** How many letters must be added, dropped or changed to make one word of the other. */
export function editDistance(a: string, b: string): number {
  // The build inlines it. Unlike an import, this puts off its set-up, which help has no use for.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('fast-levenshtein') as typeof Levenshtein).get(a, b);
}
