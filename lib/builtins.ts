// Ordinary commands, whose bodies load on demand.
import { arg } from './define/arg.js';
import { type Command, defineCommand } from './define/command.js';
import { flag } from './define/flag.js';
import { loadHelp } from './on-demand.js';

const commandPath = () =>
  arg.string({
    description: 'a command, or the path to a nested one',
    multiple: true,
    optional: true,
    complete: async (_word, context) => (await loadHelp()).completeCommandName(context),
  });

export const helpCommand = (): Command =>
  defineCommand({
    name: 'help',
    synopsis: 'explain the program or one command',
    builtin: true,
    flags: { advanced: flag.boolean({ description: 'also list the advanced items' }) },
    args: { command: commandPath() },
    run: async (ctx) => (await loadHelp()).runHelp(ctx, ctx.flags.advanced),
  });

export const flagsCommand = (): Command =>
  defineCommand({
    name: 'flags',
    synopsis: 'list the flags of the program or one command',
    builtin: true,
    args: { command: commandPath() },
    run: async (ctx) => (await loadHelp()).runFlags(ctx),
  });

export const commandsCommand = (): Command =>
  defineCommand({
    name: 'commands',
    synopsis: 'list the names of the commands',
    builtin: true,
    args: {},
    run: async (ctx) => (await loadHelp()).runCommands(ctx),
  });
