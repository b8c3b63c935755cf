// Ordinary commands, whose bodies load on demand.
import { arg } from './define/arg.js';
import { type Command, defineCommand } from './define/command.js';
import { flag } from './define/flag.js';
import { phrase } from './english/builtins.js';
import { loadHelp } from './on-demand.js';
import { phrased } from './shared/phrases.js';

const commandPath = () =>
  arg.string({
    ...phrased({ description: phrase('commandArgument') }),
    multiple: true,
    optional: true,
    complete: async (_word, context) => (await loadHelp()).commandsAfter(context),
  });

export const helpCommand = (): Command =>
  defineCommand({
    name: 'help',
    ...phrased({ synopsis: phrase('helpSynopsis') }),
    builtin: true,
    flags: { advanced: flag.boolean(phrased({ description: phrase('advancedFlag') })) },
    args: { command: commandPath() },
    run: async (ctx) => (await loadHelp()).runHelp(ctx, ctx.flags.advanced),
  });

export const flagsCommand = (): Command =>
  defineCommand({
    name: 'flags',
    ...phrased({ synopsis: phrase('flagsSynopsis') }),
    builtin: true,
    args: { command: commandPath() },
    run: async (ctx) => (await loadHelp()).runFlags(ctx),
  });

export const commandsCommand = (): Command =>
  defineCommand({
    name: 'commands',
    ...phrased({ synopsis: phrase('commandsSynopsis') }),
    builtin: true,
    args: {},
    run: async (ctx) => (await loadHelp()).runCommands(ctx),
  });
