import { type Command, UsageError, arg, defineCommand, flag } from 'subcommands';
import { CONTROL } from '../controls.js';
import { bash } from './bash.js';
import { complete } from './complete.js';
import { fish } from './fish.js';
import { zsh } from './zsh.js';

/** The `completion` builtin, to register: it prints a script for bash, zsh or fish. */
export function completionCommand(): Command {
  return defineCommand({
    name: 'completion',
    synopsis: 'print a script that makes Tab work in a shell',
    description: [
      "Load the script from the shell's start-up file, with the program's name in place of PROGRAM:",
      '  bash  eval "$(PROGRAM completion bash)"',
      '  zsh   source <(PROGRAM completion zsh)',
      '  fish  PROGRAM completion fish | source',
    ].join('\n'),
    builtin: true,
    // How the script asks for candidates at each Tab.
    flags: { ask: flag.string({ multiple: true, hidden: true }) },
    args: { shell: arg.choice(['bash', 'zsh', 'fish']) },
    async run(ctx) {
      const { root, startedAs, path, flags, args, stdout } = ctx;
      const shell = { bash, zsh, fish }[args.shell];
      if (flags.ask.length) {
        stdout.write(await shell.answer(flags.ask, (words) => complete(ctx, words)));
        return;
      }
      const program = startedAs ?? root.name;
      if (/^$|^-|\s/.test(program) || CONTROL.test(program)) {
        throw new UsageError(`a shell cannot complete a program named ${JSON.stringify(program)}`);
      }
      stdout.write(shell.script(program, path.slice(startedAs === undefined ? 1 : 2)));
    },
  });
}
