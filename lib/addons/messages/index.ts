/**
 * The catalogues of the library's words.
 *
 * @module subcommands/messages
 */
import type { AllMessages } from 'subcommands';
import { english as entries } from '../../english/index.js';

export type { Messages } from 'subcommands';
export { chinese } from './chinese.js';
export { japanese } from './japanese.js';

/** What a program says by default. Start from it to write a catalogue of your own. */
export const english: AllMessages = entries;
