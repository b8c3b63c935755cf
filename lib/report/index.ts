// What the core calls after a mistake, a typo included. `on-demand.ts` loads it.
export { guess, matchCandidates, nearMisses } from '../guess/guess.js';
export { errorReport, maskSecrets, noticeText, stallText, warningText } from './messages.js';
export { describeMistake, unknownCommandWarning } from './mistakes.js';
