import { arg, defineCommand, flag } from 'subcommands';

export const greet = defineCommand({
  name: 'greet',
  synopsis: 'greet someone',
  flags: { times: flag.int({ default: 1, min: 1, description: 'how often' }) },
  args: { who: arg.string({ default: 'world' }) },
  run({ flags, args, stdout }) {
    stdout.write(`hello ${args.who}\n`.repeat(flags.times));
  },
});
