import { defineCommand } from 'subcommands';
import { prefix, withPrefix } from './prefix.js';

export const top1 = defineCommand({
  name: 'top1',
  synopsis: 'say hello',
  flags: { prefix },
  run: ({ flags, stdout }) => stdout.write(withPrefix(flags.prefix, 'hello')),
});
