import { type Command, type Context, ExitStatus, arg, defineCommand, flag } from 'subcommands';
import { escapeControls, printable } from '../../shared/text.js';
import { readBashLine } from './bash-line.js';
import { bash } from './bash.js';
import { complete } from './complete.js';
import { fish } from './fish.js';
import { NOTHING } from './offer.js';
import { endAfterAnswer } from './process.js';
import { type Complete, SCRIPT_FILTER } from './shell.js';
import { targetOf } from './target.js';
import { zsh } from './zsh.js';

/** The `completion` builtin, to register: it prints a script for bash, zsh or fish. */
export function completionCommand(): Command {
  return defineCommand({
    name: 'completion',
    synopsis: 'print a script that makes Tab work in a shell',
    description: [
      "Load the script from the shell's start-up file, with the program's name in place of PROGRAM:",
      `  bash  eval "$(PROGRAM completion bash | ${SCRIPT_FILTER})"`,
      `  zsh   source <(PROGRAM completion zsh | ${SCRIPT_FILTER})`,
      `  fish  PROGRAM completion fish | ${SCRIPT_FILTER} | source`,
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
    args: { shell: arg.choice(['bash', 'zsh', 'fish']) },
    async run(ctx) {
      const { root, env, flags, args, stdout } = ctx;
      const shell = { bash, zsh, fish }[args.shell];
      if (flags.try !== undefined) return tryOut(flags.try, ctx);
      if (!flags.ask.length)
        return void stdout.write(shell.script(await targetOf(ctx, flags.name)));

      const program = { root, env, startedAs: flags.tool || ctx.startedAs };
      // A message would land in the middle of the prompt.
      const quietly: Complete = (...question) =>
        complete(program, ...question).catch(() => NOTHING);
      const answer = (!flags.marked && shell.answerUnmarked) || shell.answer;
      stdout.write(await answer(flags.ask, quietly));
      endAfterAnswer(stdout, '--ask');
    },
  });
}

async function tryOut(line: string, ctx: Omit<Context, 'flags' | 'args'>): Promise<ExitStatus> {
  const { stdout, stderr } = ctx;
  try {
    const { prefix, candidates, files } = await complete(ctx, readBashLine(line).words, false);
    for (const { value, description } of candidates) {
      stdout.write(`${escapeControls(prefix)}${value}${description && `  (${description})`}\n`);
    }
    if (files) stdout.write(files.kind === 'directory' ? '(folder names)\n' : '(file names)\n');
    return ExitStatus.Success;
  } catch (error) {
    const text = (error instanceof Error && error.stack) || String(error);
    stderr.write(`${printable(text)}\n`);
    return ExitStatus.Failure;
  } finally {
    endAfterAnswer(stdout, '--try');
  }
}
