import type { NamedFlag } from '../contracts/flag.js';
import type { FlagPair, Refusal } from '../contracts/parser.js';
import { parserPhrase } from '../english/core.js';
import { longName } from '../model/parameters.js';
import type { Accepted } from '../model/trail.js';
import { dashed } from '../shared/spelling.js';
import { isNearFlag, partsOf, readWord } from './flag-word.js';
import { refusalOf } from './refusal.js';

/** Refuses a word of flags that is almost never meant as it reads. `taken` are the values of its last flag. */
export function strictRefusal(
  word: string,
  pairs: readonly FlagPair[],
  next: string | undefined,
  flags: Accepted,
  taken: readonly string[],
  passesOn?: boolean,
): Refusal | undefined {
  const { flag, text } = pairs.at(-1)!;
  const isCluster = word[1] !== '-' && !flags.has(partsOf(word).name);
  const refusal = isCluster ? ambiguousCluster(word, pairs, flags) : undefined;
  if (refusal || text !== undefined || next === undefined) return refusal;

  const typed = isCluster ? `-${word.at(-1)}` : word;
  if (!flag.needsValue) return taken.length ? undefined : valueAsOperand(typed, flag, next);
  const read = !flag.greedy && (next === '--' ? [] : readWord(next, flags));
  return read ? flagAsValue(typed, flag, next, read, flags, passesOn) : undefined;
}

/** Refuses `--tag --dry-run`, `--tag --dryrun` or `--tag --`, as an unset variable leaves them. */
function flagAsValue(
  word: string,
  flag: NamedFlag,
  next: string,
  read: FlagPair[] | Refusal,
  flags: Accepted,
  passesOn?: boolean,
) {
  // An unknown flag is an ordinary value, as in `--opt --max-size`, unless the command takes those too.
  const isUnknown = !Array.isArray(read) && !read.mend;
  if (isUnknown && !(next.startsWith('--') && (passesOn || isNearFlag(next, flags))))
    return undefined;
  const { shown, value } =
    isUnknown || flag.secret ? ({ shown: '<value>' } as ShownWord) : asValue(next, read);
  const hint = parserPhrase(next === '--' ? 'dashesFollow' : 'flagFollows', {
    fix: `${word}=${shown}`,
  });
  return refusalOf(
    'noValueAfter',
    { word },
    {
      code: 'missingValue',
      flag,
      hint,
      value,
    },
  );
}

function asValue(word: string, read: FlagPair[] | Refusal): ShownWord {
  return Array.isArray(read) ? withoutValue(word, read) : { shown: read.word };
}

/** Refuses `--force false` and `--cascade orphan`, where the value would become an operand. */
function valueAsOperand(word: string, flag: NamedFlag, next: string) {
  const { kind, type, name, negated } = flag;
  const choices = kind === 'boolean' ? ['true', 'false'] : type.choices;
  const isChoice = choices?.includes(kind === 'boolean' ? next.toLowerCase() : next);
  if (!choices || !(isChoice || next === negated)) return undefined;
  const fix = isChoice ? `${word}=<value>` : `--no-${longName(flag) ?? name}`;
  const hint = parserPhrase('writeAsValue', { fix, value: '<value>' });
  const cause = isChoice ? 'valueNeedsEquals' : 'negatedValueFollows';
  const value = { flag, text: next };
  return refusalOf(cause, { word }, { code: 'doubtfulLine', flag, hint, value });
}

/** Refuses `-out x` and `-uno`, which may be single letters or may not. */
function ambiguousCluster(word: string, pairs: readonly FlagPair[], flags: Accepted) {
  const { head } = partsOf(word);
  const at = pairs.slice(0, -1).findIndex(({ flag }) => flag.implicit !== undefined);
  const [long] =
    [...flags].findLast(([name, { hidden }]) => !hidden && name.startsWith(head.slice(1))) ?? [];
  if (head.length > 3 && long) {
    const { shown, value } = withoutValue(word, pairs);
    const apart = word.slice(1, pairs.length + 1).replace(/./g, ' -$&');
    const letters = apart.slice(1) + (value ? '=<value>' : '');
    const hint = parserPhrase('writeLongOrLetters', { flag: dashed(long), letters });
    return refusalOf('ambiguousLetters', { word: shown }, { code: 'doubtfulLine', hint, value });
  }
  if (at < 0) return undefined;
  const start = word.slice(0, at + 2);
  // The rest may be this letter's value, or end in a later one's.
  const { flag } = pairs.slice(at).find((pair) => pair.flag.secret) ?? pairs[at]!;
  const hint = parserPhrase('writeValueOrLetters', {
    fix: `${start}=<value>`,
    letters: `${start} -<value>`,
  });
  const value = { flag, text: word.slice(at + 2) };
  const facts = { code: 'doubtfulLine', flag: pairs[at]!.flag, hint, value };
  return refusalOf('lettersAfterOptional', { word: start }, facts);
}

type ShownWord = { shown: string; value?: Refusal['value'] };

/** A word of flags with `<value>` in place of its text. Only a report can tell whether to show that. */
function withoutValue(word: string, pairs: readonly FlagPair[]): ShownWord {
  const { flag, text } = pairs.at(-1) ?? {};
  if (!text || !word.endsWith(text)) return { shown: word };
  return { shown: `${word.slice(0, -text.length)}<value>`, value: { flag, text } };
}
