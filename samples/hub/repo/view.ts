import { arg, defineCommand } from 'subcommands';
import { api } from '../api.js';
import { print } from '../output.js';

export default defineCommand({
  name: 'view',
  synopsis: 'show one repository',
  args: {
    name: arg.string({
      complete: async (_word, { get }) => (await get(api).repos()).map(({ name }) => name),
    }),
  },
  async run(ctx) {
    const repos = await ctx.get(api).repos();
    const repo = repos.find(({ name }) => name === ctx.args.name);
    if (!repo) throw new Error(`no repository "${ctx.args.name}"`);
    print(ctx, repo, `${repo.name}: ${repo.stars} stars`);
  },
});
