import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../package.json';
import { exec, root } from './helpers.js';

// A released name stays for good, so add one here only when a user needs it.
const NAMES = {
  '.': [
    'Commander DefinitionError ExitError ExitStatus UsageError alias arg defineCommand exactMatcher flag fuzzyMatcher key lazy mriParser',
    'Arg ArgBuilder ArgBuilders ArgInput ArgOptions ArgValue Args Arrival Bounds Candidate Coherent Command CommandDefinition CommandGroup CommandSummary CommandText CommanderDefinition CommanderOptions CommonOptions Completion CompletionContext Context Converted Converter Defaulted Definition Env EnvVar ExplainHooks ExplainMethods FileNames Fitting Flag FlagBuilder FlagBuilders FlagInput FlagOf FlagOptions FlagPair FlagParser FlagSource FlagTraits FlagValue Flags FuzzyOptions HandMade HeldOptions Key KeyOf KeyValue Kind Labels LazyOptions ListedCommand ListedFlag ListedRule Loaded LocalFlag LocalValues Many Matcher MaybeMultiple Misspelling NamedArg NamedFlag NamedRule None Only OptionalBooleanBuilder Outcome ParseOptions Parsed ParsedWords PlainOptions PluginCommand Reader Refusal RequiredFlag Route Rule RuleKey RunOptions RunResult SchemaIssue SchemaResult SourceRequest SourceValue StandardSchema Step SwitchBuilder SwitchInput TraitsBy UncheckedContext UsageErrorOptions ValueOf ValueOptions ValueSource ValueType Values View ViewOptions Writer',
  ],
  './subcommandstest': ['BufferWriter check run throwingWriter', 'TestOptions TestResult'],
  './go': [
    'commandsCommand defaultCommander execute flagsCommand goParser goStyle helpCommand importantFlag register',
    '',
  ],
  './values': ['cidr date ip ipMask keyValue path timeZone url', 'Cidr PathOptions'],
  './config': ['configFile envFile', 'ConfigOptions ConfigSource FileOptions'],
  './multicall': ['installCommand multicall', ''],
  './discover': ['discover writeIndex', 'IndexOptions'],
  './completion': ['completionCommand', ''],
  './docs': [
    'describe toManPages toMarkdown',
    'ArgDescription CommandDescription FlagDescription ItemDescription RuleDescription',
  ],
  './streams': ['readable writable', 'InputStream OutputStream'],
  './compat': ['looseFlags yargsParser', 'LooseFlags LooseValue'],
};

const LIST_NAMES = 'import(process.argv[1]).then((all) => console.log(...Object.keys(all)))';
const declarationsOf = (subpath) =>
  join(root, manifest.exports[subpath].require.replace(/cjs$/, 'd.cts'));
const program = ts.createProgram(Object.keys(NAMES).map(declarationsOf), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();

test('the entries are these, and there is no dependency', () => {
  expect(Object.keys(manifest.exports)).toEqual([...Object.keys(NAMES), './package.json']);
  expect(manifest).not.toHaveProperty('dependencies');
});

test.each(Object.entries(NAMES))(
  '%s exports these names, each documented',
  async (subpath, [values, types]) => {
    const loaded = await import(join(root, manifest.exports[subpath].default));
    expect(Object.keys(loaded).sort().join(' ')).toBe(values);
    // Node's own reading of a CommonJS file, which a test runner would replace with its own.
    const detected = await exec('node', ['-e', LIST_NAMES, manifest.exports[subpath].require], {
      cwd: root,
    });
    expect(detected.stdout.trim().split(' ')).toEqual(expect.arrayContaining(values.split(' ')));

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

test.each(Object.entries(NAMES))('%s exports every type that it shows', (subpath, names) => {
  const { statements } = program.getSourceFile(declarationsOf(subpath));
  const declared = statements.flatMap(({ name }) => name?.text ?? []);
  expect(names.join(' ').split(' ')).toEqual(expect.arrayContaining(declared));
});
