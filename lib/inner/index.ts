// What the core calls when a run has a parent. `on-demand.ts` loads it.
export { inherit } from './inherit.js';
