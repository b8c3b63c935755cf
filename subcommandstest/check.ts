import { type Command, Commander, type View } from 'subcommands';
import { dashed } from '../lib/shared/spelling.js';
import { checkExample } from './example.js';
import { optionProblems } from './options.js';

/**
 * Loads the whole tree, hidden and lazy commands included, and parses every example.
 * It runs no command, and rejects with one error that lists all that is wrong. Where the program
 * is `strict`, that includes the options that a compiler would have refused.
 */
export async function check(commander: Commander): Promise<void> {
  const problems: string[] = [];

  async function visit(names: readonly string[], parent?: Commander): Promise<void> {
    const path = [commander.name, ...names].join(' ');
    let view: View;
    try {
      view = await commander.view(names, { advanced: true });
    } catch (error) {
      const { message = String(error) } = error as Partial<Error>;
      problems.push(message.startsWith(`${path}:`) ? message : `${path}: ${message}`);
      return;
    }
    const { command } = view;
    for (const alias of (parent && command.aliases) ?? []) {
      if (!view.aliases.includes(alias) && alias !== names.at(-1)) {
        problems.push(`${path}: the alias "${alias}" does nothing until lazy() is given it too`);
      }
    }
    const entry = parent?.findCommand(names.at(-1)!);
    if (command.deprecated && entry?.synopsis !== undefined && !entry.deprecated) {
      problems.push(`${path}: it is not listed as deprecated until lazy() is told so too`);
    }
    const found = [
      ...(view.strict ? optionProblems(view, entry) : []),
      ...(await defaultProblems(view)),
      ...sharedVariables(view),
    ];
    problems.push(...found.map((problem) => `${path}: ${problem}`));
    for (const example of [command.examples ?? []].flat()) {
      const problem = await checkExample(commander, view, example);
      if (problem) problems.push(`${path}: example ${JSON.stringify(example)}: ${problem}`);
    }
    if (command instanceof Commander) {
      for (const name of distinctNames(view.commander))
        await visit([...names, name], view.commander);
    }
  }

  await visit([]);
  if (problems.length) throw new Error(problems.join('\n'));
}

/** A default command that takes operands leaves no name unknown. */
async function defaultProblems({ command, commander, options }: View): Promise<string[]> {
  const { defaultCommand } = options;
  if (command !== commander || !defaultCommand || !('onCommandNotFound' in options)) return [];
  // If it fails to load, its own visit says so.
  const view = await commander.view([defaultCommand]).catch(() => undefined);
  const takesOperands = view && (view.args.length > 0 || view.command.raw);
  return takesOperands
    ? ['onCommandNotFound cannot run, since the default command takes operands']
    : [];
}

/** `envPrefix` may give two flags one variable: `-v` and `-V`, or `--db-host` and `db --host`. */
function sharedVariables({ flags, inheritedFlags }: View): string[] {
  const made = [...inheritedFlags, ...flags].filter(
    ({ env, definition }) => env && !definition.options.env,
  );
  return made.flatMap((flag) => {
    const first = made.find(({ env }) => env === flag.env)!;
    const names = `${dashed(first.name)} and ${dashed(flag.name)}`;
    return first !== flag && flags.includes(flag)
      ? `${names} both read ${String(flag.env)}; give one an env of its own`
      : [];
  });
}

/** One name for each command. */
function distinctNames(commander: Commander): string[] {
  const names = new Map<Command, string>();
  commander.visitCommands((_group, { name, aliasOf }) => {
    const command = commander.findCommand(name)!;
    if (!aliasOf || !names.has(command)) names.set(command, name);
  });
  return [...names.values()];
}
