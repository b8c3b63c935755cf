import { unquote } from './bash-line.js';
import { type Candidate, type Offer, isUnfinished } from './offer.js';
import { type Shell, fileLines, markedReply, unmarkedReply } from './reply.js';

/** Zsh matches the candidates again by the user's styles, so it gets them in either case. */
export const zsh: Shell = {
  async answer(words, complete) {
    const offer = await complete(words.map(unquote), true);
    const isPlain = !offer.isOrdered && !offer.candidates.some(({ value }) => isUnfinished(value));
    return markedReply([
      ...(isPlain ? describeItems(offer).map((item) => `name ${item}`) : valueLines(offer)),
      ...fileLines(offer, offer.prefix),
    ]);
  },

  async answerUnmarked(words, complete) {
    const offer = await complete(words.map(unquote), true);
    return unmarkedReply(offer, describeItems(offer));
  },
};

/** For `_describe`, which puts a flag's spellings on one row but does not keep the order. */
function describeItems({ prefix, candidates }: Offer): string[] {
  return candidates.map(
    ({ value, description }) =>
      (prefix + value).replace(/[\\:]/g, '\\$&') +
      (description && `:${description.replaceAll('\\', '\\\\')}`),
  );
}

/** For `compadd`, which takes each run of candidates that need the same options at an `add`. */
function valueLines({ prefix, candidates }: Offer): string[] {
  const longest = candidates.reduce((most, { value }) => Math.max(most, value.length), 0);
  const addOf = ({ value }: Candidate) =>
    `add${isUnfinished(value) ? ' unfinished' : ''}${(prefix + value).startsWith('~/') ? ' home' : ''}`;
  const lines = candidates.flatMap((each, at) => {
    const { value, description } = each;
    const next = candidates[at + 1];
    return [
      `value ${prefix}${value}`,
      `label ${description ? `${value.padEnd(longest)}  -- ${description}` : value}`,
      ...(next && addOf(next) === addOf(each) ? [] : [addOf(each)]),
    ];
  });
  return candidates.some(({ description }) => description) ? ['rows', ...lines] : lines;
}
