export { discover } from './discover.js';
export { type IndexOptions, writeIndex } from './write-index.js';
