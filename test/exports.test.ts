import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../package.json';
import { root } from './helpers.js';

// A released name stays for good, so add one here only when a user needs it.
const NAMES = {
  '.': [
    'Commander ExitError ExitStatus UsageError alias arg defineCommand exactMatcher flag fuzzyMatcher key lazy mriParser',
    'Arg Args Command CommandGroup CommanderOptions Completion Context Flag FlagPair FlagParser FlagSource Flags Key ListedCommand ListedFlag Matcher NamedFlag Outcome Reader RunOptions SourceValue Step ValueType View Writer',
  ],
  './subcommandstest': ['BufferWriter check run throwingWriter', 'TestOptions TestResult'],
  './go': [
    'commandsCommand defaultCommander execute flagsCommand goParser goStyle helpCommand importantFlag register',
    '',
  ],
  './values': ['cidr date ip ipMask timeZone url', 'Cidr'],
  './config': ['configFile', 'ConfigOptions'],
  './multicall': ['installCommand multicall', ''],
  './discover': ['discover', ''],
  './completion': ['completionCommand', ''],
  './docs': ['describe toManPages toMarkdown', 'CommandDescription'],
};

const declarationsOf = (subpath) => join(root, manifest.exports[subpath].replace(/js$/, 'd.ts'));
const program = ts.createProgram(Object.keys(NAMES).map(declarationsOf), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();

test('the entries are these, and the one dependency is fast-levenshtein', () => {
  expect(Object.keys(manifest.exports)).toEqual([...Object.keys(NAMES), './package.json']);
  expect(Object.keys(manifest.dependencies)).toEqual(['fast-levenshtein']);
});

test.each(Object.entries(NAMES))(
  '%s exports these names, each documented',
  async (subpath, [values, types]) => {
    const loaded = await import(join(root, manifest.exports[subpath]));
    expect(Object.keys(loaded).sort().join(' ')).toBe(values);

    const file = program.getSourceFile(declarationsOf(subpath));
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    expect(
      symbols
        .map(({ name }) => name)
        .filter((name) => !(name in loaded))
        .sort()
        .join(' '),
    ).toBe(types);
    for (const symbol of symbols) {
      const declared =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      expect(declared.getDocumentationComment(checker), symbol.name).not.toEqual([]);
    }
    expect(file.text.replace(/\/\*.*?\*\//gs, '')).not.toMatch(/\bany\b/);
  },
);
