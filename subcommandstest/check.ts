import { type Command, Commander, type NamedFlag, type View } from 'subcommands';
import { ENGLISH, spokenBy } from '../lib/model/speaker.js';
import { variableNamesOf } from '../lib/model/variables.js';
import { present, toArray } from '../lib/shared/lists.js';
import { dashed } from '../lib/shared/spelling.js';
import { checkExample } from './example.js';
import { optionProblems, ownFlags } from './options.js';

/**
 * Loads the whole tree, hidden and lazy commands included, and parses every example.
 * It runs no command, and rejects with one error that lists all that is wrong. Where the program
 * is `strict`, that includes the options that a compiler would have refused.
 */
export async function check(commander: Commander): Promise<void> {
  const problems: string[] = [];

  async function visit(names: readonly string[], parent?: Commander, asks = false): Promise<void> {
    const path = [commander.name, ...names].join(' ');
    let view: View;
    try {
      view = await commander.view(names, { advanced: true, ...spokenBy(ENGLISH) });
    } catch (error) {
      const { message = String(error) } = error as Partial<Error>;
      problems.push(message.startsWith(`${path}:`) ? message : `${path}: ${message}`);
      return;
    }
    const { command } = view;
    const entry = parent?.findCommand(names.at(-1)!);
    const hasAsk = asks || view.options.ask !== undefined;
    const found = [
      ...(entry && entry !== command ? lazyProblems(entry, view, names.at(-1)!) : []),
      ...(view.strict ? optionProblems(view, entry) : []),
      ...(await defaultProblems(view)),
      ...sharedVariables(view),
      ...askingProblems(view, hasAsk),
    ];
    problems.push(...found.map((problem) => `${path}: ${problem}`));
    for (const example of [command.examples ?? []].flat()) {
      const problem = await checkExample(commander, view, example);
      if (problem) problems.push(`${path}: example ${JSON.stringify(example)}: ${problem}`);
    }
    if (command instanceof Commander) {
      for (const name of distinctNames(view.commander))
        await visit([...names, name], view.commander, hasAsk);
    }
  }

  await visit([]);
  if (problems.length) throw new Error(problems.join('\n'));
}

/** A `prompt` that nothing would ask, and a variable that nothing would read. */
function askingProblems(view: View, hasAsk: boolean): string[] {
  const { args = {}, builtin } = view.command;
  const flags = ownFlags(view).map(([key, { options }]) => ({ name: `flag "${key}"`, options }));
  const others = Object.entries(args).map(([key, { options }]) => ({
    name: `argument "${key}"`,
    options,
  }));
  const unasked = [...flags, ...others].filter(
    ({ options }) => options.prompt !== undefined && (builtin || !hasAsk),
  );
  const unread = flags.filter(({ options }) => options.argvOnly && toArray(options.env).length);
  const why = builtin ? 'a builtin never asks' : 'no commander above it has an ask';
  return [
    ...unasked.map(({ name }) => `${name} has a prompt, but ${why}`),
    ...unread.map(({ name }) => `${name} is argvOnly, so its env is never read`),
  ];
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

/** What a command says that is lost, because its lazy entry under `name` does not say it too. */
function lazyProblems(entry: Command, { command, aliases }: View, name: string) {
  const unknownAliases = toArray(command.aliases).filter(
    (each) => ![name, ...aliases].includes(each),
  );
  const unknownFormer = toArray(command.formerly).filter(
    (each) => !toArray(entry.formerly).includes(each),
  );
  const idle = (what: string) => (each: string) =>
    `the ${what} "${each}" does nothing until lazy() is given it too`;
  return present([
    ...unknownAliases.map(idle('alias')),
    ...unknownFormer.map(idle('former name')),
    Boolean(command.deprecated) &&
      entry.synopsis !== undefined &&
      !entry.deprecated &&
      'it is not listed as deprecated until lazy() is told so too',
  ]);
}

/**
 * `envPrefix` may give two flags of one line one variable: by `formerly`, or as `-v` and `-V` get it.
 * A flag that names a variable in `env` shares it on purpose.
 */
function sharedVariables({ flags, inheritedFlags }: View): string[] {
  const readers = new Map<string, NamedFlag>();
  return [...inheritedFlags, ...flags].flatMap((flag, at) =>
    (flag.definition.options.env ? [] : variableNamesOf(flag)).flatMap((variable) => {
      const first = readers.get(variable) ?? flag;
      readers.set(variable, first);
      // A clash among the inherited flags has been told of above.
      if (first === flag || at < inheritedFlags.length) return [];
      const names = `${dashed(first.name)} and ${dashed(flag.name)}`;
      return `${names} both read ${variable}; give one an env of its own`;
    }),
  );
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
