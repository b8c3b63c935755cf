/** A flag's name with its dashes. */
export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** `dryRun` as `dry-run`, and `baseURLPath` as `base-url-path`. A single letter keeps its case. */
export function kebabCase(key: string): string {
  if (key.length === 1 || key === key.toLowerCase()) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, '-').toLowerCase();
}
