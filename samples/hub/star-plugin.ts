// A plugin, as another package would hold it: it imports nothing of the program but a type.
import { type Command, type Key, arg } from 'subcommands';
import { defineTool } from 'subcommands/tools';
import type { Client } from './client.js';

/** What the program hands to its plugins. */
export interface Host {
  readonly api: Key<Client>;
}

export function starPlugin({ api }: Host): Command {
  return defineTool({
    name: 'star',
    synopsis: 'star a repository',
    effect: 'changes',
    args: { name: arg.string() },
    run: ({ get, args }) => get(api).star(args.name),
    format: ({ name }) => `starred ${name}`,
  });
}
