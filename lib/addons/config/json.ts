const MAX_NESTING = 512;

/**
 * Strict JSON, with each number kept as its text. `JSON.parse` would round a long integer and turn
 * 1.10 into 1.1, and it does not always say where a mistake is.
 */
export function parseJson(text: string): unknown {
  let at = 0;

  function fail(problem: string): never {
    const lines = text.slice(0, at).split('\n');
    throw new SyntaxError(`${problem} at line ${lines.length}, column ${lines.at(-1)!.length + 1}`);
  }

  function take(pattern: RegExp): string | undefined {
    while (at < text.length && ' \t\n\r'.includes(text.charAt(at))) at++;
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    at += token?.length ?? 0;
    return token;
  }

  function string(): string | undefined {
    if (!take(/"/y)) return undefined;
    const start = at - 1;
    while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    try {
      return JSON.parse(text.slice(start, ++at)) as string;
    } catch {
      at = start;
      return fail('a bad escape, a line break or no closing quote in the string');
    }
  }

  function list<T>(closer: RegExp, item: () => T): T[] {
    const items: T[] = [];
    if (take(closer)) return items;
    do items.push(item());
    while (take(/,/y));
    return take(closer) ? items : fail(`expected "," or "${closer.source}"`);
  }

  function member(depth: number): [string, unknown] {
    const key = string() ?? fail('expected a key in double quotes');
    return take(/:/y) ? [key, value(depth)] : fail('expected ":"');
  }

  function value(depth: number): unknown {
    if (depth > MAX_NESTING) fail(`nested more than ${MAX_NESTING} deep`);
    if (take(/\{/y)) return Object.fromEntries(list(/}/y, () => member(depth + 1)));
    if (take(/\[/y)) return list(/]/y, () => value(depth + 1));
    if (take(/null/y)) return null;
    const bare = take(/true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y);
    return bare ?? string() ?? fail('expected a JSON value');
  }

  const result = value(0);
  return take(/$/y) === undefined ? fail('expected the end of the file') : result;
}
