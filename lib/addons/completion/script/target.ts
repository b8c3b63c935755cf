import { type Context, type Env, UsageError } from 'subcommands';
import { scriptPhrase } from '../../../english/completion.js';
import { errorOf } from '../../../model/diagnosis.js';
import { commandNames } from '../../../model/listing.js';
import { CONTROL, inJson } from '../../../shared/text.js';
import { nodeModule } from '../../process.js';
import { programFile } from '../process.js';

/** What a script completes, and whom it asks. */
export interface Target {
  /** The names to complete. The first names the script's functions. */
  readonly names: readonly [string, ...string[]];
  /** What to run when the word that was typed is no file, as with an alias. */
  readonly program: string;
  /** The words that lead from the program to the completion command. */
  readonly path: readonly string[];
  /** Those of the names that stand for one of the program's commands. */
  readonly tools: readonly string[];
  /** What to run for those: under a tool's name, the program would run the tool. */
  readonly toolbox: string;
}

/** What a script is to complete: the names asked for, or else the program and its linked tools. */
export function targetOf(
  { root, startedAs, path, env }: Pick<Context, 'root' | 'startedAs' | 'path' | 'env'>,
  asked: readonly string[],
): Target {
  const program = startedAs ?? root.name;
  const commands =
    startedAs === undefined ? commandNames(root).filter((name) => name !== program) : [];
  const linked = linkedNames([program, ...commands], env);
  const [first = program, ...others] = new Set(asked.length ? asked : [program, ...linked]);
  const names = [first, ...others] as const;
  const wrong = names.find((name) => !isCompletable(name));
  if (wrong !== undefined) {
    throw errorOf(UsageError, scriptPhrase('cannotComplete', { name: inJson(wrong) }));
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

function isCompletable(name: string): boolean {
  return !/^$|^-|\s/.test(name) && !CONTROL.test(name);
}

/**
 * Those of the names that start this very program, from `PATH` or else from beside it. Any other
 * may be another program's, whose completion must stay.
 */
function linkedNames(names: readonly string[], env: Env): string[] {
  const program = programFile();
  if (!program || !env.PATH) return [];
  const { readFileSync, statSync } = nodeModule('node:fs');
  const path = nodeModule('node:path');
  const folders = [...env.PATH.split(path.delimiter), path.dirname(program)];
  // By content, since a copy serves as well as a link.
  const isProgram = (file: string) => {
    try {
      const hasSize = statSync(file).size === statSync(program).size;
      return hasSize && readFileSync(file).equals(readFileSync(program));
    } catch {
      return false;
    }
  };
  return names.filter((name) => {
    const folder = folders.find((each) => exists(path.join(each, name)));
    return folder !== undefined && isProgram(path.join(folder, name));
  });
}

/** On Deno and under Node's permission model, a look into a forbidden folder throws. */
export function exists(path: string): boolean {
  try {
    return nodeModule('node:fs').existsSync(path);
  } catch {
    return false;
  }
}
