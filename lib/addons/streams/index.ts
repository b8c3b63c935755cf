export { type InputStream, readable } from './readable.js';
export { type OutputStream, writable } from './writable.js';
