import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { exec, root } from '../helpers.js';

// For each entry, the names of its values and of its types.
const NAMES = {};
for (const line of readFileSync(join(root, 'test/build/exports.txt'), 'utf8').match(/^\w.*/gm)) {
  const [entry, kind, name] = line.split(' ');
  (NAMES[entry.replace('subcommands', '.')] ??= { value: [], type: [] })[kind].push(name);
}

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
  async (subpath, { value: values, type: types }) => {
    const loaded = await import(join(root, manifest.exports[subpath].default));
    expect(Object.keys(loaded).sort()).toEqual(values.toSorted());
    // Node's own reading of a CommonJS file, which a test runner would replace with its own.
    const detected = await exec('node', ['-e', LIST_NAMES, manifest.exports[subpath].require], {
      cwd: root,
    });
    expect(detected.stdout.trim().split(' ')).toEqual(expect.arrayContaining(values));

    const file = program.getSourceFile(declarationsOf(subpath));
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    expect(
      symbols
        .map(({ name }) => name)
        .filter((name) => !(name in loaded))
        .sort(),
    ).toEqual(types.toSorted());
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
  expect([...names.value, ...names.type]).toEqual(expect.arrayContaining(declared));
});
