/** A flag's name with its dashes. */
export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** `dryRun` as `dry-run`, and `baseURLPath` as `base-url-path`. A single letter keeps its case. */
export function kebabCase(key: string): string {
  return key.length === 1 || key === key.toLowerCase() ? key : splitWords(key).toLowerCase();
}

function splitWords(key: string): string {
  // By hand, because compiling a regex would cost every start a third of a millisecond.
  const isUpper = (at: number) => key.charAt(at) !== key.charAt(at).toLowerCase();
  const isLower = (at: number) => key.charAt(at) !== key.charAt(at).toUpperCase();
  let name = key.charAt(0);
  for (let at = 1; at < key.length; at++) {
    const startsWord = isUpper(at - 1)
      ? isLower(at + 1) && isLower(at + 2)
      : !'-_.'.includes(key.charAt(at - 1));
    name += (isUpper(at) && startsWord ? '-' : '') + key.charAt(at);
  }
  return name;
}
