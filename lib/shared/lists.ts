/** One value or several. */
export type Many<T> = T | readonly T[];

export function toArray<T>(many: Many<T> | undefined): readonly T[] {
  if (many === undefined) return [];
  return Array.isArray(many) ? (many as readonly T[]) : [many as T];
}

/** The texts that are there, of some that may not be. */
export const present = <T>(texts: readonly (T | false | '' | undefined)[]) =>
  texts.filter(Boolean) as T[];

/** `a`, `a or b`, `a, b or c`. */
export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
  const earlier = items.slice(0, -1).join(', ');
  return `${earlier && `${earlier} ${conjunction} `}${items.at(-1)}`;
}

export const quoted = (items: readonly string[]) => items.map((item) => `"${item}"`);

/** Orders by code unit, so that output is the same in every locale. */
export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}

/** The empty text is the empty list. */
export function split(text: string, separator: string): string[] {
  return text ? text.split(separator) : [];
}

/**
 * The greatest length below `tooLong` that fits. It assumes that 0 fits, and that no length fits
 * once a shorter one has not.
 */
export function bisect(tooLong: number, fits: (length: number) => boolean): number {
  let longest = 0;
  while (tooLong - longest > 1) {
    const middle = (longest + tooLong) >> 1;
    if (fits(middle)) longest = middle;
    else tooLong = middle;
  }
  return longest;
}
