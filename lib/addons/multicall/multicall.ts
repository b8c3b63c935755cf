import { basename } from 'node:path';
import { Commander, ExitError, ExitStatus } from 'subcommands';
import { phrase } from '../../english/multicall.js';
import { diagnosed } from '../../model/diagnosis.js';
import { ENGLISH, spokenBy } from '../../model/speaker.js';
import { inEnglish } from '../../shared/phrases.js';
import { inJson } from '../../shared/text.js';
import { type Invocation, invocation } from './process.js';

/**
 * Stands in for `main()` in a program that is linked under its commands' names. The command is
 * named by the first of: a first word `--multicall-command=<name>`; the name that the program was
 * started under; the variable `env`; the ordinary command line.
 */
export function multicall(
  commander: Commander,
  options: { /** A variable that names the command. */ readonly env?: string } = {},
): Promise<ExitStatus> {
  const started = invocation();
  const { argv, env } = started;
  const start = (name: string, words: readonly string[], origin: string) =>
    commander.findCommand(name)
      ? commander.main(words, { startedAs: name })
      : refuse(commander, name, origin);

  if (argv[0]?.startsWith(OVERRIDE)) {
    return start(argv[0].slice(OVERRIDE.length), argv.slice(1), OVERRIDE.slice(0, -1));
  }
  const startedAs = startedNames(started).find((name) => commander.findCommand(name));
  if (startedAs) return commander.main(argv, { startedAs });
  // Below the name, because a tool's child processes inherit the variable.
  const named = options.env && env[options.env];
  return named ? start(named, argv, options.env) : commander.main(argv);
}

/** The names that the program may have been started under, the most telling first. */
function startedNames(started: Invocation): string[] {
  const { startedPath = '', isCompiled } = started;
  return (isCompiled ? [startedPath, started.executable] : [startedPath])
    .map((path) => basename(path))
    .flatMap((name) => [name, name.replace(isCompiled ? /\.exe$/i : /\.[cm]?js$/, '')]);
}

/** Reports through a run of its own, which escapes the name and sets the exit code. */
async function refuse(commander: Commander, name: string, origin: string): Promise<ExitStatus> {
  const run = async () => {
    const tools = await toolNames(commander);
    const words = phrase('unknownTool', { word: inJson(name.slice(0, 200)), origin, tools });
    throw diagnosed(new ExitError(ExitStatus.UsageError, inEnglish(words)), { words });
  };
  const { messages, styles } = (await commander.view([], spokenBy(ENGLISH))).options;
  return new Commander({
    name: commander.name,
    stderr: commander.stderr,
    messages,
    styles,
    run,
  }).main([]);
}

/** Begins a first word that names the tool to run. */
export const OVERRIDE = '--multicall-command=';

/** The `commandNames` that help lists. Only a view knows which lazy commands turn out to be hidden. */
export async function toolNames(commander: Commander): Promise<string[]> {
  const { groups } = await commander.view([], { advanced: true, ...spokenBy(ENGLISH) });
  return groups
    .flatMap((group) => group.commands.filter(({ command }) => !command.builtin))
    .flatMap(({ name, aliases }) => [name, ...aliases]);
}
