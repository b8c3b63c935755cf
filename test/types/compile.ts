import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../helpers.js';

export const SETTINGS = {
  strict: { strict: true },
  'the strictest settings': {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
  },
  'no strict': { strict: false },
};

const SNIPPET = join(root, 'test/types/snippet.ts');

/** Compiles files against the built declarations, as a user's project does. */
export function compile(files, options, host?) {
  const common = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext };
  const all = { ...common, types: ['node'], skipLibCheck: true, noEmit: true, ...options };
  const program = ts.createProgram(files, all, host);
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => ({
    file: file?.fileName,
    line: file?.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  return { program, errors };
}

/** The same for a text, whose first line is 0. */
export function compileText(text, options = SETTINGS.strict) {
  const host = ts.createCompilerHost({});
  const { readFile } = host;
  host.readFile = (name) => (name === SNIPPET ? text : readFile(name));
  const compiled = compile([SNIPPET], options, host);
  return { ...compiled, source: compiled.program.getSourceFile(SNIPPET) };
}
