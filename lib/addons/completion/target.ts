import { type Commander, type Context, UsageError } from 'subcommands';
import { CONTROL } from '../controls.js';
import { linkedNames } from './links.js';
import { programFile } from './process.js';
import type { Target } from './shell.js';

/** What a script is to complete: the names asked for, or else the program and its linked tools. */
export async function targetOf(
  { root, startedAs, path, env }: Pick<Context, 'root' | 'startedAs' | 'path' | 'env'>,
  asked: readonly string[],
): Promise<Target> {
  const program = startedAs ?? root.name;
  const commands =
    startedAs === undefined ? toolNames(root).filter((name) => name !== program) : [];
  const linked = await linkedNames([program, ...commands], env);
  const [first = program, ...others] = new Set(asked.length ? asked : [program, ...linked]);
  const names = [first, ...others] as const;
  const wrong = names.find((name) => !isCompletable(name));
  if (wrong !== undefined) {
    throw new UsageError(`a shell cannot complete a program named ${JSON.stringify(wrong)}`);
  }
  return {
    names,
    program,
    path: path.slice(startedAs === undefined ? 1 : 2),
    tools: names.filter((name) => commands.includes(name)),
    // The tools may be on PATH although the program's own name is not.
    toolbox: linked.some((name) => name !== program) ? programFile()! : program,
  };
}

/** The names and aliases of the commands, less the builtins. It loads none of them. */
function toolNames(root: Commander): string[] {
  const names: string[] = [];
  root.visitCommands((_group, { name, aliases = [], builtin }) => {
    if (!builtin) names.push(name, ...aliases);
  });
  return names;
}

function isCompletable(name: string): boolean {
  return !/^$|^-|\s/.test(name) && !CONTROL.test(name);
}
