// Ordinary commands: nothing here is out of a user's reach.
import { arg } from '../define/arg.js';
import { type Command, defineCommand } from '../define/command.js';
import { flag } from '../define/flag.js';
import type { Context } from '../run/context.js';
import { explainView } from './hooks.js';

/** The command that the operands name, from the commander that the builtin is in. */
function subject(ctx: Omit<Context, 'flags' | 'args'>, advanced = false) {
  const { root, path, operands, startedAs, stdout, env } = ctx;
  return root.view([...path.slice(1, -1), ...operands], { advanced, startedAs, stdout, env });
}

const commandPath = () =>
  arg.string({
    description: 'a command, or the path to a nested one',
    multiple: true,
    optional: true,
    async complete(_word, { commander, operands }) {
      const { groups } = await commander.view(operands, { advanced: true });
      return groups
        .flatMap(({ commands }) => commands.filter(({ command }) => !command.deprecated))
        .map(({ name, synopsis }) => ({ value: name, description: synopsis }));
    },
  });

export const helpCommand = (): Command =>
  defineCommand({
    name: 'help',
    synopsis: 'explain the program or one command',
    builtin: true,
    flags: { advanced: flag.boolean({ description: 'also list the advanced items' }) },
    args: { command: commandPath() },
    run: async (ctx) => explainView(ctx.stdout, await subject(ctx, ctx.flags.advanced)),
  });

export const flagsCommand = (): Command =>
  defineCommand({
    name: 'flags',
    synopsis: 'list the flags of the program or one command',
    builtin: true,
    args: { command: commandPath() },
    async run(ctx) {
      const view = await subject(ctx);
      view.commander.explainFlags(ctx.stdout, [...view.flags, ...view.inheritedFlags], view);
    },
  });

export const commandsCommand = (): Command =>
  defineCommand({
    name: 'commands',
    synopsis: 'list the names of the commands',
    builtin: true,
    args: {},
    async run(ctx) {
      const { names } = await subject(ctx);
      ctx.stdout.write(names.map((name) => `${name}\n`).join(''));
    },
  });
