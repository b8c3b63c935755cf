// What the core calls after a mistake, a typo included. `on-demand.ts` loads it.
export { guess, matchCandidates, nearMisses } from '../guess/guess.js';
export { errorReport, stallText } from './errors.js';
export { diagnose, reasonFor } from './mistakes.js';
export { tellDoubts, tellNotices, tellUnknownCommand } from './notices.js';
