import { arg, defineCommand, flag } from 'subcommands';

export const hello = defineCommand({
  name: 'hello',
  synopsis: 'greet someone',
  flags: { shout: flag.boolean({ description: 'use capitals' }) },
  args: { who: arg.string({ default: 'world' }) },
  run({ flags, args, stdout }) {
    const text = `hello ${args.who}\n`;
    stdout.write(flags.shout ? text.toUpperCase() : text);
  },
});
