import type { Env } from 'subcommands';
import { programFile } from './process.js';

/**
 * Those of the names that start this very program, from `PATH` or else from beside it. Any other
 * may be another program's, whose completion must stay.
 */
export async function linkedNames(names: readonly string[], env: Env): Promise<string[]> {
  const program = programFile();
  if (!program || !env.PATH) return [];
  // Not at the top, since every start of the program would pay for them.
  const [{ existsSync, readFileSync, statSync }, path] = await Promise.all([
    import('node:fs'),
    import('node:path'),
  ]);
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
    const folder = folders.find((each) => existsSync(path.join(each, name)));
    return folder !== undefined && isProgram(path.join(folder, name));
  });
}
