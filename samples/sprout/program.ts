// A scaffolder: it asks for what is missing, holds a lock, and takes its settings and plugins from a config.
import { Commander, type Styles, lazy } from 'subcommands';
import { clackPrompts } from 'subcommands/clack';
import { completionCommand } from 'subcommands/completion';
import { configFrom, settingsCommand } from 'subcommands/config';
import { findConfig } from './config.js';
import { noInput, root } from './flags.js';
import { init } from './init.js';
import { loadPlugins } from './plugins.js';
import { reset } from './reset.js';

const color = (code: number) => (text: string) => `\x1b[${code}m${text}\x1b[39m`;
const styles: Styles = {
  heading: color(32),
  command: color(92),
  flag: color(92),
  argument: color(33),
  error: color(31),
};

/** The search for the config starts in `folder`. */
export function createProgram(folder = '.'): Commander {
  const search = () => findConfig(folder);
  return new Commander({
    name: 'sprout',
    synopsis: 'start new projects',
    strict: true,
    envPrefix: 'SPROUT',
    flags: { root, noInput },
    // The config is only data, so a Tab may read it.
    sources: [configFrom(search, { ownKeys: ['plugins'], relativePaths: true, atTab: true })],
    ask: clackPrompts({ unless: noInput }),
    styles,
    messages: async ({ env }) =>
      env.LANG?.startsWith('ja') ? (await import('subcommands/messages')).japanese : undefined,
  })
    .register(init)
    .register(reset)
    .register(
      lazy({
        name: 'add',
        synopsis: 'run a plugin',
        load: async () => loadPlugins(await search()),
      }),
    )
    .registerBuiltins('help')
    .register(settingsCommand(), 'help')
    .register(completionCommand(), 'help');
}
