/** One value or several. */
export type Many<T> = T | readonly T[];

export function toArray<T>(many: Many<T> | undefined): readonly T[] {
  if (many === undefined) return [];
  return Array.isArray(many) ? (many as readonly T[]) : [many as T];
}
