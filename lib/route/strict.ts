import type { NamedFlag } from '../define/declare.js';
import { longName } from '../shared/parameters.js';
import { dashed } from '../shared/spelling.js';
import { type Accepted, isNearFlag, partsOf, readWord } from './flag-word.js';
import type { FlagPair, Refusal } from './parser.js';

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
  const [subject, again] = next === '--' ? ['The --', 'that'] : ['A flag', 'that flag'];
  const hint = `${subject} follows it. Give it a value, or if ${again} is its value, write ${word}=`;
  const refusal = { cause: 'missing value for', word };
  if (isUnknown || flag.secret) return { ...refusal, mend: `${hint}<value>.` };
  const { shown, value } =
    'cause' in read ? { shown: read.word, value: undefined } : withoutValue(next, read);
  return { ...refusal, mend: `${hint}${shown}.`, value };
}

/** Refuses `--force false` and `--cascade orphan`, where the value would become an operand. */
function valueAsOperand(word: string, flag: NamedFlag, next: string) {
  const { kind, type, name, negated } = flag;
  const choices = kind === 'boolean' ? ['true', 'false'] : type.choices;
  const isChoice = choices?.includes(kind === 'boolean' ? next.toLowerCase() : next);
  if (!choices || !(isChoice || next === negated)) return undefined;
  const fix = isChoice ? `${word}=<value>` : `--no-${longName(flag) ?? name}`;
  const hint = `Write ${fix}. If <value> is an operand, write all flags first, then --, then the operands.`;
  const cause = isChoice ? 'a value needs "=" after' : 'the value of its --no- form follows';
  return { cause, word, mend: hint, value: { flag, text: next } };
}

/** Refuses `-out x` and `-uno`, which may be single letters or may not. */
function ambiguousCluster(word: string, pairs: readonly FlagPair[], flags: Accepted) {
  const { head } = partsOf(word);
  const at = pairs.slice(0, -1).findIndex(({ flag }) => flag.implicit !== undefined);
  const [long] =
    [...flags].findLast(([name, { hidden }]) => !hidden && name.startsWith(head.slice(1))) ?? [];
  if (head.length > 3 && long) {
    const { shown, value } = withoutValue(word, pairs);
    const letters = word.slice(1, pairs.length + 1).replace(/./g, ' -$&');
    const hint = `Write ${dashed(long)}, or${letters}${value ? '=<value>' : ''} if single letters are meant.`;
    return {
      cause: 'cannot tell single letters from a long flag in',
      word: shown,
      mend: hint,
      value,
    };
  }
  if (at < 0) return undefined;
  const start = word.slice(0, at + 2);
  // The rest may be this letter's value, or end in a later one's.
  const { flag } = pairs.slice(at).find((pair) => pair.flag.secret) ?? pairs[at]!;
  const hint = `Write ${start}=<value> to give it a value, or ${start} -<value> for more flags.`;
  const value = { flag, text: word.slice(at + 2) };
  return { cause: 'letters after the optional value of', word: start, mend: hint, value };
}

/** A word of flags with `<value>` in place of its text. Only a report can tell whether to show that. */
function withoutValue(word: string, pairs: readonly FlagPair[]) {
  const { flag, text } = pairs.at(-1) ?? {};
  if (!text || !word.endsWith(text)) return { shown: word };
  return { shown: `${word.slice(0, -text.length)}<value>`, value: { flag, text } };
}
