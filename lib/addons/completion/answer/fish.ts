import type { Offer } from './offer.js';
import { type Shell, fileLines, markedReply, unmarkedReply } from './reply.js';

/** Fish matches the candidates again, and takes another case when none has the one typed. */
export const fish: Shell = {
  async answer(words, complete) {
    const offer = await complete(words, true);
    // The script keeps every order.
    const items = offer.isOrdered ? itemsOf(offer) : itemsOf(offer).sort();
    return markedReply([...items.map((item) => `word ${item}`), ...fileLines(offer, offer.prefix)]);
  },

  async answerUnmarked(words, complete) {
    const offer = await complete(words, true);
    return unmarkedReply(offer, itemsOf(offer));
  },
};

function itemsOf({ prefix, candidates }: Offer): string[] {
  return candidates.map(({ value, description }) => `${prefix}${value}\t${description}`);
}
