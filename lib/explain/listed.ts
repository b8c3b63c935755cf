/** `a`, `a or b`, `a, b or c`. */
export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
  const earlier = items.slice(0, -1).join(', ');
  return `${earlier && `${earlier} ${conjunction} `}${items.at(-1)}`;
}
