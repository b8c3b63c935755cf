import { type FlagPair, type NamedFlag, type Refusal, mriParser } from 'subcommands';

/**
 * The grammar of Go's `flag` package: one dash or two, no clusters, no `--no-` forms, and flags
 * end at the first operand.
 */
export const goParser: typeof mriParser = {
  parse(words, flags: ReadonlyMap<string, NamedFlag>, options) {
    const pairs: FlagPair[] = [];
    const refuse = (cause: string, word: string, facts: Partial<Refusal>) => ({
      pairs,
      operands: [],
      refusal: { cause, word, suggest: false, ...facts },
    });

    let at = 0;
    for (let word = words[0]; word && word !== '-' && word.startsWith('-'); word = words[at]) {
      at++;
      if (word === '--') break;
      const [, spelled, name, text] = /^(--?([^-=][^=]*))(?:=(.*))?$/s.exec(word) ?? [];
      if (!spelled || !name) return refuse('bad flag syntax', word, { code: 'unknownFlag' });
      const flag = flags.get(name);
      if (!flag) return refuse('unknown flag', spelled, { suggest: true });
      if (text !== undefined || !flag.needsValue) pairs.push({ flag, text });
      else if (at < words.length) pairs.push({ flag, text: words[at++] });
      else return refuse('missing value for', word, { code: 'missingValue', flag });
    }
    // The default grammar reads such flags alike, so it is asked for the refusals that Go lacks:
    // those of `strict`, and that of a dash which is no hyphen.
    const { refusal } = mriParser.parse(words, flags, { ...options, stopAtOperand: true });
    return { pairs, operands: words.slice(at), refusal };
  },
};
