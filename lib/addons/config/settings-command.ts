import { type Command, arg, defineCommand, flag } from 'subcommands';
import { settingsPhrase } from '../../english/config.js';
import { commandsAfter } from '../../model/listing.js';
import { phrased } from '../../shared/phrases.js';

/**
 * The `settings` builtin, to register: for each flag of a command, it prints the value that a run
 * would have, and the variable or the file and key behind it.
 */
export function settingsCommand(): Command {
  return defineCommand({
    name: 'settings',
    ...phrased({ synopsis: settingsPhrase('settingsSynopsis') }),
    builtin: true,
    flags: { json: flag.boolean(phrased({ description: settingsPhrase('settingsJsonFlag') })) },
    args: {
      command: arg.string({
        ...phrased({ description: settingsPhrase('settingsArgument') }),
        multiple: true,
        optional: true,
        complete: (_word, context) => commandsAfter(context),
      }),
    },
    run: async (ctx) => (await import('./listing/index.js')).printSettings(ctx, ctx.flags.json),
  });
}
