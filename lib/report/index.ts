// The entry of the second built file. It has its own copy of whatever it shares with the core, so
// nothing that it imports may hold state or be compared by identity.
export { validValues } from '../resolve/resolve.js';
export { guess, matchCandidates, nearMisses } from '../route/guess.js';
export { layout } from './layout.js';
export { errorText, noticeText, stallText, warningText } from './messages.js';
export { describeMistake } from './mistakes.js';
export { answer, completeCommandName, runCommands, runFlags, runHelp } from './pages.js';
export { createView } from './view.js';
