/**
 * More value types.
 *
 * @module subcommands/values
 */
export { date, timeZone } from './time.js';
export { type Cidr, cidr, ip, ipMask } from './network.js';
export { url } from './url.js';
export { json } from './json.js';
export { keyValue } from './key-value.js';
export { type PathOptions, path } from './path.js';
