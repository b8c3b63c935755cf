import { flag } from 'subcommands';
import { defineTool } from 'subcommands/tools';
import { api } from '../api.js';

export default defineTool({
  name: 'list',
  synopsis: 'list the repositories',
  effect: 'reads',
  flags: {
    limit: flag.int({ min: 1, default: 30, description: 'the most to list' }),
    only: flag.string({
      multiple: true,
      optional: true,
      separator: ',',
      trim: true,
      description: 'these names alone',
    }),
  },
  examples: 'hub repo list --only "anvil, chisel" --json',
  async run({ flags: { limit, only }, get }) {
    const all = await get(api).repos();
    return all.filter(({ name }) => !only || only.includes(name)).slice(0, limit);
  },
  format: (repos) => repos.map(({ name }) => name).join('\n'),
});
