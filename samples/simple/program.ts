import { Commander } from 'subcommands';
import { greet } from './greet.js';

export const program = new Commander({ name: 'simple' }).registerBuiltins('help').register(greet);
