import type { FlagSource, SourceValue } from 'subcommands';
import { variableNamesOf, variablesOf, warnOfRenamed } from '../../shared/variables.js';
import { parseEnv } from './env-text.js';
import { type FileOptions, readFiles } from './locate.js';

/**
 * A source that reads a `.env` file, and gives each flag the value of its variables there. It changes
 * no environment. Without `flag` and `paths`, the file is `.env` in the current folder.
 */
export function envFile(options: FileOptions = {}): FlagSource {
  const place = options.flag || options.paths ? options : { ...options, paths: ['.env'] };
  return async (request) => {
    const flags = [...new Set(request.steps.flatMap((step) => step.flags))];
    const wanted = new Set(flags.flatMap(variableNamesOf));
    const files = await readFiles('env', place, request, (text) =>
      parseEnv(text, wanted, request.env),
    );
    let found: { variable: string; value: SourceValue }[] = [];
    for (const { path, content } of files) {
      for (const { line, text } of content.remarks) {
        await request.warn(`line ${line} of ${path} ${text}`);
      }
      // An empty variable is a blank that is still to be filled in, so it counts as unset.
      const values = flags.flatMap((flag) => variablesOf(flag, content.variables, true));
      await warnOfRenamed(values, request.warn, ` in ${path}`);
      const own = values.map((each) => ({
        variable: each.origin,
        value: { ...each, origin: `${each.origin} in ${path}`, section: path },
      }));
      // The first value for a flag wins, and `A=""` takes back what an earlier file gave.
      found = [...own, ...found.filter(({ variable }) => !content.cleared.has(variable))];
    }
    return found.map(({ value }) => value);
  };
}
