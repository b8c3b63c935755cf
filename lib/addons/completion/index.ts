import { type Command, arg, defineCommand, flag } from 'subcommands';
import { SCRIPT_FILTER, SHELLS } from './shells.js';

// Every start of the program loads this file, and hardly any runs the command.
const loadAnswer = () => import('./answer/index.js');
const loadScript = () => import('./script/index.js');

/** The `completion` builtin, to register: it prints a script for bash, zsh, fish or PowerShell. */
export function completionCommand(): Command {
  return defineCommand({
    name: 'completion',
    synopsis: 'print a script that makes Tab work in a shell',
    description: [
      "Load the script from the shell's start-up file, with the program's name in place of PROGRAM:",
      `  bash  eval "$(PROGRAM completion bash | ${SCRIPT_FILTER})"`,
      `  zsh   source <(PROGRAM completion zsh | ${SCRIPT_FILTER})`,
      `  fish  PROGRAM completion fish | ${SCRIPT_FILTER} | source`,
      '  pwsh  if ((PROGRAM completion powershell | Out-String) -match',
      "          '(?ms)^#BEGIN.*^#END') { iex $Matches[0] }",
    ].join('\n'),
    builtin: true,
    flags: {
      name: flag.string({
        multiple: true,
        description: "complete this name, such as a link's or an alias's",
        complete: () => [],
      }),
      try: flag.string({
        placeholder: 'words',
        description: 'print what Tab offers after these words, or the error that it hides',
        complete: () => [],
      }),
      // How the script asks for candidates at each Tab.
      ask: flag.string({ multiple: true, hidden: true }),
      marked: flag.boolean({ hidden: true }),
      tool: flag.string({ hidden: true }),
    },
    args: { shell: arg.choice(SHELLS) },
    async run(ctx) {
      const { flags, args } = ctx;
      if (flags.try !== undefined) return (await loadAnswer()).tryOut(flags.try, ctx);
      if (flags.ask.length) return (await loadAnswer()).answer(args.shell, flags, ctx);
      ctx.stdout.write((await loadScript()).scriptFor(args.shell, flags.name, ctx));
    },
  });
}
