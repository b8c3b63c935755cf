import { createInterface } from 'node:readline/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import * as clack from '@clack/prompts';
import confirm from '@inquirer/confirm';
import { Commander } from 'subcommands';
import { readable, writable } from 'subcommands/streams';

const prompts = {
  async readline(input, output) {
    const lines = createInterface({ input, output });
    return (await lines.question('Sure? ').finally(() => lines.close())) === 'y';
  },
  inquirer: (input, output) => confirm({ message: 'Sure?', default: false }, { input, output }),
  clack: (input, output) => clack.confirm({ message: 'Sure?', initialValue: false, input, output }),
};

export const program = new Commander({ name: 'tool' })
  .register({
    name: 'gzip',
    async run({ stdin, stdout, operands }) {
      await pipeline(readable(stdin), createGzip(), writable(stdout));
      stdout.write(operands.join());
    },
  })
  .register({
    name: 'ask',
    async run({ stdin, stdout, operands: [name] }) {
      const answer = await prompts[name](readable(stdin), writable(stdout));
      stdout.write(`\nanswer: ${answer}\n`);
    },
  });
