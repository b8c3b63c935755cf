// What the core calls for help. `on-demand.ts` loads it.
export { commandsAfter } from '../model/listing.js';
export { layout } from './layout.js';
export { overviewText, printAnswer, runCommands, runFlags, runHelp } from './pages.js';
export { createView } from './view.js';
