import type { FlagSource, SourceValue } from 'subcommands';
import { originPhrase } from '../../english/core.js';
import { currentVariable, variableNamesOf, variablesOf } from '../../model/variables.js';
import { foreign, phrased } from '../../shared/phrases.js';
import { parseEnv } from './env-text.js';
import { type FileOptions, readFiles } from './locate.js';
import { phrase, warn } from './say.js';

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
    let found: SourceValue[] = [];
    for (const { path: file, content } of files) {
      for (const { line, key } of content.remarks)
        await warn(request, phrase(key, { line, file: foreign(file) }));
      const values: SourceValue[] = [];
      // An empty variable is a blank that is still to be filled in, so it counts as unset.
      for (const given of flags.flatMap((flag) => variablesOf(flag, content.variables, true))) {
        const variable = given.origin;
        const origin = originPhrase('variableInFile', { variable, file: foreign(file) });
        const name = currentVariable(given);
        if (name) await warn(request, originPhrase('nowCalled', { old: origin, name }));
        values.push({
          ...given,
          ...phrased({ origin }),
          file,
          key: variable,
          variable,
          section: file,
        });
      }
      // The first value for a flag wins, and `A=""` takes back what an earlier file gave.
      found = [...values, ...found.filter(({ variable }) => !content.cleared.has(variable!))];
    }
    return found;
  };
}
