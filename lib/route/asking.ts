import { nameFlag } from '../define/declare.js';
import { flag } from '../define/flag.js';

// Counts, because a count needs no value and has no --no- form.
export const HELP = nameFlag('help', flag.count({ alias: 'h', description: 'show help' }));
export const VERSION = nameFlag('version', flag.count({ description: 'show the version' }));
