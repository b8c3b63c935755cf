export { type CommandDescription, describe } from './describe.js';
export { toManPages } from './man.js';
export { toMarkdown } from './markdown.js';
