import { Commander, flag, lazy } from 'subcommands';
import { installCommand } from 'subcommands/multicall';
import { hello } from './hello.js';

export const program = new Commander({
  name: 'box',
  synopsis: 'several tools in one file',
  version: '1.0.0',
  strict: true,
  flags: { verbose: flag.boolean({ alias: 'v', description: 'say which tool runs' }) },
  before({ flags, path, stderr }) {
    if (flags.verbose) stderr.write(`running ${path.at(-1)}\n`);
  },
})
  .registerBuiltins('help')
  .register(installCommand(), 'help')
  .register(hello)
  .register(
    lazy({
      name: 'reverse',
      synopsis: 'print the words backwards',
      async load() {
        const { main } = await import('./reverse.js');
        return { name: 'reverse', raw: true, run: ({ operands }) => main(operands) };
      },
    }),
  );
