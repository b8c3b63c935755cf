// What the core calls after a mistake, a typo included. `on-demand.ts` loads it.
export { guess, matchCandidates, nearMisses } from '../guess/guess.js';
export { errorReport, maskSecrets, stallText } from './errors.js';
export { diagnose, reasonForAnswer } from './mistakes.js';
export { noticeText, unknownCommandWarning, warningText } from './notices.js';
