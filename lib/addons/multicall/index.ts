export { installCommand } from './install.js';
export { multicall } from './multicall.js';
