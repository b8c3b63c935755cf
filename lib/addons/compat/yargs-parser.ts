import { type FlagParser, type NamedFlag, type ParseOptions, mriParser } from 'subcommands';
import { camelCase, kebabCase } from '../../shared/spelling.js';

type Accepted = ReadonlyMap<string, NamedFlag>;

/**
 * The default grammar, and two habits from yargs, cac and sade: `--camelCase` for a `--kebab-case`
 * flag and the reverse, and `true` or `false` as the word after a boolean.
 */
export const yargsParser: FlagParser = {
  ...mriParser,

  parse(words, declared, options) {
    const flags = withCamelCase(declared);
    return mriParser.parse(withBooleansJoined(words, flags, options), flags, options);
  },
};

/** A declared spelling beats one that is made here. */
function withCamelCase(declared: Accepted): Accepted {
  const made = [...declared].flatMap(([name, flag]) => {
    const keys = kebabCase(flag.key) === (flag.oldName ?? name) ? [flag.key] : [];
    return [camelCase(name), kebabCase(name), name.replace(/(?<=^no-).*/, camelCase), ...keys].map(
      (spelling) => [spelling, flag] as const,
    );
  });
  return new Map([...made, ...declared]);
}

/** Writes `--force false` as `--force=false`, among the words that the default grammar reads. */
function withBooleansJoined(words: readonly string[], flags: Accepted, options: ParseOptions) {
  const joined = inGroups(words, flags);
  if (!options.stopAtOperand) return joined.map(asOneWord);
  // The words from the first operand on must stay as they are, for whoever reads them.
  const { operands } = mriParser.parse(joined.map(asOneWord), flags, {
    ...options,
    unknownFlags: false,
  });
  const end = joined.length - operands.length;
  return [...joined.slice(0, end).map(asOneWord), ...joined.slice(end).flat()];
}

const asOneWord = (use: readonly string[]) => use.join('=');

/** The words in groups: a boolean with its value, and each other word alone. */
function inGroups(words: readonly string[], flags: Accepted): string[][] {
  const groups: string[][] = [];
  let at = 0;
  while (at < words.length && words[at] !== '--') {
    const [word, next = ''] = words.slice(at, at + 2) as [string, string?];
    const { pairs } = mriParser.parse([word, VALUE], flags, { stopAtOperand: true });
    const { flag, text } = pairs.at(-1) ?? {};
    const isBoolean =
      flag?.kind === 'boolean' && text === undefined && /^(true|false)$/i.test(next);
    const length = isBoolean || (text === VALUE && at + 1 < words.length) ? 2 : 1;
    const use = words.slice(at, at + length);
    groups.push(...(isBoolean ? [use] : use.map((each) => [each])));
    at += length;
  }
  return groups.concat(words.slice(at).map((each) => [each]));
}

/** A word that nobody can type. It shows whether the flag before it takes the next word. */
const VALUE = '\0';
