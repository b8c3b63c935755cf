// A plugin, as another package would hold it: it imports nothing of the program but a type.
import { type Command, type Flag, type Key, arg, defineCommand } from 'subcommands';
import type { Client } from './client.js';

/** What the program hands to its plugins. */
export interface Host {
  readonly api: Key<Client>;
  readonly json: Flag<boolean>;
}

export function starPlugin({ api, json }: Host): Command {
  return defineCommand({
    name: 'star',
    synopsis: 'star a repository',
    args: { name: arg.string() },
    async run({ get, args, stdout }) {
      const repo = await get(api).star(args.name);
      stdout.write(`${get(json) ? JSON.stringify(repo) : `starred ${repo.name}`}\n`);
    },
  });
}
