import type { FlagSource } from 'subcommands';
import { variablesOf, warnOfRenamed } from '../../shared/variables.js';
import { nodeModule } from '../process.js';
import { type FileOptions, readFirst } from './locate.js';

const MAX_WARNINGS = 10;

/** One assignment, whose quoted value may span lines, or else one line. */
const STATEMENT =
  /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)[^\S\n]*=[^\S\n]*((?:"[^"]*"|'[^']*'|`[^`]*`)?[^\n]*)\n?|([^\n]*)\n?/g;

const STRAY_QUOTE = /^(["'`])(?!.*\1)|^[\u2018-\u201f]/s;

/**
 * A source that reads a `.env` file, and gives each flag the value of its variables there. It changes
 * no environment. Without `flag` and `paths`, the file is `.env` in the current folder.
 */
export function envFile(options: FileOptions = {}): FlagSource {
  const place = options.flag || options.paths ? options : { ...options, paths: ['.env'] };
  return async (request) => {
    const file = await readFirst('env', place, request, parseVariables);
    if (!file) return [];
    const { variables, warnings } = file.content;
    for (const [line, warning] of warnings.slice(0, MAX_WARNINGS)) {
      await request.warn(`line ${line} of ${file.path} ${warning}`);
    }
    // An empty variable is a blank that is still to be filled in, so it counts as unset.
    const flags = new Set(request.steps.flatMap((step) => step.flags));
    const values = [...flags].flatMap((flag) => variablesOf(flag, variables, true));
    const inFile = ` in ${file.path}`;
    await warnOfRenamed(values, request.warn, inFile);
    return values.map((value) => ({ ...value, origin: value.origin + inFile }));
  };
}

/**
 * Node reads each assignment alone. Given a whole file, Node 20 takes an indented or a stray line for
 * the start of the next variable's name, and later versions skip it without a word.
 */
function parseVariables(text: string) {
  const variables = new Map<string, string | undefined>();
  const warnings: [line: number, text: string][] = [];
  let line = 1;
  for (const [statement, name, value = '', other = ''] of text.matchAll(STATEMENT)) {
    if (name) variables.set(name, nodeModule('node:util').parseEnv(`NAME=${value}\n`).NAME);
    else if (!/^\s*(#|$)/.test(other))
      warnings.push([line, 'is skipped, since it is not NAME=value']);
    if (STRAY_QUOTE.test(value))
      warnings.push([line, 'has a curly or unclosed quote, which stays in the value']);
    line += statement.split('\n').length - 1;
  }
  return { variables: Object.fromEntries(variables), warnings };
}
