import { arg } from 'subcommands';
import { defineTool } from 'subcommands/tools';
import { api } from '../api.js';

export default defineTool({
  name: 'view',
  synopsis: 'show one repository',
  effect: 'reads',
  args: {
    name: arg.string({
      complete: async (_word, { get }) => (await get(api).repos()).map(({ name }) => name),
    }),
  },
  async run({ args, get }) {
    const repo = (await get(api).repos()).find(({ name }) => name === args.name);
    if (!repo) throw new Error(`no repository "${args.name}"`);
    return repo;
  },
  format: ({ name, stars }) => `${name}: ${stars} stars`,
});
