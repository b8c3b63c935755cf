import { Commander } from 'subcommands';
import { greet } from './greet.js';

export const program = new Commander({ name: 'simple', strict: true })
  .registerBuiltins('help')
  .register(greet);
