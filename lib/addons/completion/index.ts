import { type Command, arg, defineCommand, flag } from 'subcommands';
import { phrase } from '../../english/completion.js';
import { phrased } from '../../shared/phrases.js';
import { SCRIPT_FILTER, SHELLS } from './shells.js';

// Every start of the program loads this file, and hardly any runs the command.
const loadAnswer = () => import('./answer/index.js');
const loadScript = () => import('./script/index.js');

/** The `completion` builtin, to register: it prints a script for bash, zsh, fish or PowerShell. */
export function completionCommand(): Command {
  return defineCommand({
    name: 'completion',
    ...phrased({
      synopsis: phrase('completionSynopsis'),
      description: phrase('completionDescription', {
        lines: [
          `  bash  eval "$(PROGRAM completion bash | ${SCRIPT_FILTER})"`,
          `  zsh   source <(PROGRAM completion zsh | ${SCRIPT_FILTER})`,
          `  fish  PROGRAM completion fish | ${SCRIPT_FILTER} | source`,
          '  pwsh  if ((PROGRAM completion powershell | Out-String) -match',
          "          '(?ms)^#BEGIN.*^#END') { iex $Matches[0] }",
        ],
      }),
    }),
    builtin: true,
    flags: {
      name: flag.string({
        multiple: true,
        ...phrased({ description: phrase('completionNameFlag') }),
        complete: () => [],
      }),
      try: flag.string({
        placeholder: 'words',
        ...phrased({ description: phrase('completionTryFlag') }),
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
