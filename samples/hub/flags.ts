// In a module of their own, so that a lazy command can import them without importing the program.
import { flag } from 'subcommands';
import { path } from 'subcommands/values';

export const host = flag.string({ default: 'hub.example.com', description: 'the server' });
export const token = flag.string({ secret: true, description: 'in place of the saved token' });
export const json = flag.boolean({ description: 'write results, warnings and errors as JSON' });
export const home = flag.custom(path({ kind: 'directory' }), {
  default: '~/.config/hub',
  description: 'where tokens are saved',
});
