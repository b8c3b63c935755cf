// What the core calls for help. `on-demand.ts` loads it.
export { layout } from './layout.js';
export {
  answer,
  completeCommandName,
  overviewText,
  runCommands,
  runFlags,
  runHelp,
} from './pages.js';
export { createView } from './view.js';
