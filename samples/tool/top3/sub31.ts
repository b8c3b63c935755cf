import { defineCommand } from 'subcommands';
import { prefix, withPrefix } from '../prefix.js';

export const sub31 = defineCommand({
  name: 'sub31',
  synopsis: 'say hello from sub31',
  flags: { prefix },
  run: ({ flags, stdout }) => stdout.write(withPrefix(flags.prefix, 'hello sub31')),
});
