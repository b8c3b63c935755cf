import type { NamedFlag } from '../define/declare.js';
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
  const value = flag.secret || isUnknown ? '<value>' : shownWord(next, read);
  const [subject, again] = next === '--' ? ['The --', 'that'] : ['A flag', 'that flag'];
  const hint = `${subject} follows it. Give it a value, or if ${again} is its value, write ${word}=${value}.`;
  return { cause: 'missing value for', word, mend: hint };
}

/** Refuses `--force false` and `--cascade orphan`, where the value would become an operand. */
function valueAsOperand(word: string, { kind, type, secret }: NamedFlag, next: string) {
  const choices = kind === 'boolean' ? ['true', 'false'] : type.choices;
  if (!choices?.includes(kind === 'boolean' ? next.toLowerCase() : next)) return undefined;
  const value = secret ? '<value>' : next;
  const hint = `Write ${word}=${value}. If ${value} is an operand, write all flags first, then --, then the operands.`;
  return { cause: 'a value needs "=" after', word, mend: hint };
}

/** Refuses `-out x` and `-uno`, which may be single letters or may not. */
function ambiguousCluster(word: string, pairs: readonly FlagPair[], flags: Accepted) {
  const { head } = partsOf(word);
  const shown = shownWord(word, pairs);
  const at = pairs.slice(0, -1).findIndex(({ flag }) => flag.implicit !== undefined);
  const [long] =
    [...flags].findLast(([name, { hidden }]) => !hidden && name.startsWith(head.slice(1))) ?? [];
  if (head.length > 3 && long) {
    const letters = word.slice(1, pairs.length + 1).replace(/./g, ' -$&');
    const text = shown.slice(pairs.length + 1).replace(/^=?(?=.)/s, '=');
    const hint = `Write ${dashed(long)}, or${letters}${text} if single letters are meant.`;
    return { cause: 'cannot tell single letters from a long flag in', word: shown, mend: hint };
  }
  if (at < 0) return undefined;
  const start = word.slice(0, at + 2);
  const rest = pairs[at]!.flag.secret ? '<value>' : shown.slice(at + 2);
  const hint = `Write ${start}=${rest} to give it a value, or ${start} -${rest} for more flags.`;
  return { cause: 'letters after the optional value of', word: start, mend: hint };
}

function shownWord(word: string, read: readonly FlagPair[] | Refusal): string {
  if ('cause' in read) return read.word;
  const { flag, text } = read.at(-1) ?? {};
  return flag?.secret && text ? `${word.slice(0, -text.length)}<value>` : word;
}
