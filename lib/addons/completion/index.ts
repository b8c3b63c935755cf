/**
 * Tab in four shells.
 *
 * @module subcommands/completion
 */
import { type Command, arg, defineCommand, flag } from 'subcommands';
import { completionPhrase } from '../../english/completion.js';
import { standingAlone } from '../../model/parameters.js';
import { phrased } from '../../shared/phrases.js';
import { SHELLS } from './shells.js';

// Every start of the program loads this file, and hardly any runs the command.
const loadAnswer = () => import('./answer/index.js');
const loadInstall = () => import('./install/index.js');
const loadScript = () => import('./script/index.js');

/** The `completion` builtin, to register: it installs or prints a script for bash, zsh, fish or PowerShell. */
export function completionCommand(): Command {
  return defineCommand({
    name: 'completion',
    ...phrased({
      synopsis: completionPhrase('completionSynopsis'),
      description: completionPhrase('completionDescription'),
    }),
    usage: [
      'completion --install [<shell>]',
      'completion --uninstall [<shell>]',
      'completion [flags] <shell>',
    ],
    builtin: true,
    flags: {
      install: flag.boolean({
        ...phrased({ description: completionPhrase('completionInstallFlag') }),
        ...standingAlone,
      }),
      uninstall: flag.boolean({
        ...phrased({ description: completionPhrase('completionUninstallFlag') }),
        ...standingAlone,
      }),
      name: flag.string({
        multiple: true,
        ...phrased({ description: completionPhrase('completionNameFlag') }),
        complete: () => [],
      }),
      try: flag.string({
        placeholder: 'words',
        ...phrased({ description: completionPhrase('completionTryFlag') }),
        complete: () => [],
      }),
      // How the script asks for candidates at each Tab.
      ask: flag.string({ multiple: true, hidden: true }),
      marked: flag.boolean({ hidden: true }),
      tool: flag.string({ hidden: true }),
    },
    args: { shell: arg.choice(SHELLS, { optional: true }) },
    rules: [{ atMostOne: ['install', 'uninstall', 'try'] }],
    async run(ctx) {
      const {
        flags,
        args: { shell },
      } = ctx;
      if (flags.try !== undefined) return (await loadAnswer()).tryOut(flags.try, ctx);
      if (shell && flags.ask.length) return (await loadAnswer()).answer(shell, flags, ctx);
      if (flags.uninstall) return (await loadInstall()).uninstall(shell, flags.name, ctx);
      if (flags.install) return (await loadInstall()).install(shell, flags.name, ctx);
      ctx.stdout.write((await loadScript()).scriptFor(shell, flags.name, ctx));
    },
  });
}
