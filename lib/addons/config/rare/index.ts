// What a run with a sound, ordinary file never loads.
export { decode, readBytes } from './bytes.js';
export { whereItBelongs } from './misplaced.js';
export { reasonOf } from './reason.js';
