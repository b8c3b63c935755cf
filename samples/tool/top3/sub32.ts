import { defineCommand } from 'subcommands';
import { prefix, withPrefix } from '../prefix.js';

export default defineCommand({
  name: 'sub32',
  synopsis: 'say hello from sub32',
  flags: { prefix },
  run: ({ flags, stdout }) => stdout.write(withPrefix(flags.prefix, 'hello sub32')),
});
