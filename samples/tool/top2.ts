import { arg, defineCommand } from 'subcommands';

export const top2 = defineCommand({
  name: 'top2',
  synopsis: 'print the operands',
  args: { word: arg.string({ multiple: true, optional: true }) },
  run: ({ args, stdout }) => stdout.write(`${args.word.join(' ')}\n`),
});
