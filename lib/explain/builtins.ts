import { type Command, defineCommand } from '../define/command.js';
import { UsageError } from '../errors.js';
import { arg } from '../define/arg.js';
import { flag } from '../define/flag.js';
import { type Context, RUN } from '../run/context.js';
import type { Run } from '../run/run.js';
import { type Trail, follow } from '../route/trail.js';
import { loadPages } from './explain.js';

/** The trail to the command that a builtin is asked about, from the commander it is in. */
async function subject(ctx: Pick<Context, 'operands'>): Promise<Trail> {
  const run = (ctx as unknown as { [RUN]: Run })[RUN];
  const trail = run.trail.parent!;
  try {
    return await follow(trail, ctx.operands);
  } catch (error) {
    // The commander's help lists the right names; the builtin's would not.
    if (error instanceof UsageError) run.mistake = { error, trail };
    throw error;
  }
}

const commandPath = () =>
  arg.string({
    description: 'a command, or the path to a nested one',
    multiple: true,
    optional: true,
    complete: async (_word, context) => (await loadPages()).commandNames(context),
  });

export const helpCommand = (): Command =>
  defineCommand({
    name: 'help',
    synopsis: 'explain the program or one command',
    builtin: true,
    flags: { advanced: flag.boolean({ description: 'also list the advanced items' }) },
    args: { command: commandPath() },
    async run(ctx) {
      const { printHelp } = await loadPages();
      await printHelp(await subject(ctx), ctx.stdout, ctx.env, ctx.flags.advanced);
    },
  });

export const flagsCommand = (): Command =>
  defineCommand({
    name: 'flags',
    synopsis: 'list the flags of the program or one command',
    builtin: true,
    args: { command: commandPath() },
    async run(ctx) {
      await (await loadPages()).printFlags(await subject(ctx), ctx.stdout, ctx.env);
    },
  });

export const commandsCommand = (): Command =>
  defineCommand({
    name: 'commands',
    synopsis: 'list the names of the commands',
    builtin: true,
    args: {},
    async run({ commander, stdout }) {
      await (await loadPages()).printCommands(commander, stdout);
    },
  });
