// What the core calls when a run has a question to ask. `on-demand.ts` loads it.
export { askAll } from './ask.js';
export { checkBeforeAsking, hasTerminal } from './plan.js';
