import { defineCommand, flag } from 'subcommands';
import { api } from '../api.js';
import { print } from '../output.js';

export default defineCommand({
  name: 'list',
  synopsis: 'list the repositories',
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
  async run(ctx) {
    const { limit, only } = ctx.flags;
    const all = await ctx.get(api).repos();
    const repos = all.filter(({ name }) => !only || only.includes(name)).slice(0, limit);
    print(ctx, repos, repos.map(({ name }) => name).join('\n'));
  },
});
