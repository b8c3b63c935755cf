import { arg, flag, lazy } from 'subcommands';
import { echo, toolOf } from '../helpers.js';

// A program whose default command has the flags and operands of its other commands.
export const files = arg.string({ multiple: true, optional: true });
const global = flag.boolean({ alias: 'g' });
export const install = echo('install', {
  flags: {
    global,
    host: flag.string({ alias: 'h' }),
    only: flag.string({ multiple: true, greedy: true }),
  },
  args: { files },
});
export const remove = echo('remove', { aliases: ['rm'], flags: { global }, args: { files } });
export const pm = (options?) =>
  toolOf(
    [install, remove, echo('destroy', { exact: true }), echo('internal', { hidden: true })].map(
      (each) => lazy({ ...each, run: undefined, load: () => each }),
    ),
    { name: 'pm', strict: true, defaultCommand: 'install', ...options },
  );
