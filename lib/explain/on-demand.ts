// The entry of the second built file. It has its own copy of whatever it shares with the core, so
// nothing that it imports may hold state or be compared by identity.
export { peek } from '../resolve/peek.js';
export { fits, guess } from '../route/guess.js';
export { commandNames, commands, flags, help } from './builtin-bodies.js';
export { layout } from './layout.js';
export { errorText, noticeText, warningText } from './messages.js';
export { wordMistake } from './mistakes.js';
export { answer } from './pages.js';
export { stallText } from './stall.js';
export { createView } from './view.js';
