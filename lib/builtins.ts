// Ordinary commands, whose bodies load on demand.
import type { Command } from './contracts/command.js';
import { arg, defineCommand, flag } from './define/builders.js';
import { builtinPhrase } from './english/core.js';
import { loadHelp } from './on-demand.js';
import { phrased } from './shared/phrases.js';

const commandPath = () =>
  arg.string({
    ...phrased({ description: builtinPhrase('commandArgument') }),
    multiple: true,
    optional: true,
    complete: async (_word, context) => (await loadHelp()).commandsAfter(context),
  });

export const helpCommand = (): Command =>
  defineCommand({
    name: 'help',
    ...phrased({ synopsis: builtinPhrase('helpSynopsis') }),
    builtin: true,
    flags: { advanced: flag.boolean(phrased({ description: builtinPhrase('advancedFlag') })) },
    args: { command: commandPath() },
    run: async (ctx) => (await loadHelp()).runHelp(ctx, ctx.flags.advanced),
  });

export const flagsCommand = (): Command =>
  defineCommand({
    name: 'flags',
    ...phrased({ synopsis: builtinPhrase('flagsSynopsis') }),
    builtin: true,
    args: { command: commandPath() },
    run: async (ctx) => (await loadHelp()).runFlags(ctx),
  });

export const commandsCommand = (): Command =>
  defineCommand({
    name: 'commands',
    ...phrased({ synopsis: builtinPhrase('commandsSynopsis') }),
    builtin: true,
    args: {},
    run: async (ctx) => (await loadHelp()).runCommands(ctx),
  });
