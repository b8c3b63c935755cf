// What a run with a sound, ordinary file never loads.
export { phrase } from '../../../english/config.js';
export { decode, readBytes } from './bytes.js';
export { loaderFailure } from './loader.js';
export { unknownKey } from './misplaced.js';
export { reasonOf } from './reason.js';
