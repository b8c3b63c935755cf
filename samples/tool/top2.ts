import { defineCommand } from 'subcommands';

export const top2 = defineCommand({
  name: 'top2',
  synopsis: 'print the operands',
  usage: 'top2 [<word>...]',
  run: ({ operands, stdout }) => stdout.write(`${operands.join(' ')}\n`),
});
