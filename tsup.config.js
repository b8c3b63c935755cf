import { appendFileSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { defineConfig } from 'tsup';

const addons = readdirSync('lib/addons', { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .map(({ name }) => [name, `lib/addons/${name}/index.ts`]);
const core = { index: 'lib/index.ts' };
const subpaths = { subcommandstest: 'subcommandstest/index.ts', ...Object.fromEntries(addons) };

// What is loaded on demand, by the name of its built file.
const onDemand = {
  ask: 'lib/ask/index.ts',
  help: 'lib/help/index.ts',
  inner: 'lib/inner/index.ts',
  report: 'lib/report/index.ts',
  'clack-ask': 'lib/addons/clack/ask/index.ts',
  'completion-answer': 'lib/addons/completion/answer/index.ts',
  'completion-install': 'lib/addons/completion/install/index.ts',
  'completion-script': 'lib/addons/completion/script/index.ts',
  'config-listing': 'lib/addons/config/listing/index.ts',
  'config-rare': 'lib/addons/config/rare/index.ts',
  'mcp-serve': 'lib/addons/mcp/serve/index.ts',
  'tools-list': 'lib/addons/tools/list/index.ts',
};

const without = (name, entries) =>
  Object.fromEntries(Object.entries(entries).filter(([each]) => each !== name));

/** The built file for a source file that is loaded on demand, as `path` names it from `folder`. */
function builtFile(folder, path) {
  const source = relative('.', join(folder, path.replace(/js$/, 'ts')));
  const name = Object.keys(onDemand).find((each) => join(onDemand[each]) === source);
  if (!name) throw new Error(`${source} is loaded on demand, so list it in tsup.config.js`);
  return `./${name}.js`;
}

// Code splitting would move what two files share into a third, which every start must load.
const leaveDynamicImports = {
  name: 'leave-dynamic-imports',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' ? { path: builtFile(resolveDir, path), external: true } : null,
    );
  },
};

// Node finds a file by its path sooner than a package by its name.
const importEntriesByPath = {
  name: 'import-entries-by-path',
  renderChunk: (code) => ({
    code: code.replace(
      /from "subcommands(?:\/(\w+))?"/g,
      (_all, name = 'index') => `from "./${name}.js"`,
    ),
  }),
};

// A bundler makes a chunk of each `import()`. A static import stays in the one file, or is dropped.
const makeImportsStatic = {
  name: 'make-imports-static',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path: importer }) => {
      const imports = [];
      const code = readFileSync(importer, 'utf8').replace(
        /import\('(\.\/\w+\/index\.js)'\)/g,
        (_call, path) => {
          const name = `onDemand${imports.length}`;
          imports.push(
            `import { load as ${name} } from 'built:${builtFile(dirname(importer), path)}';`,
          );
          return `Promise.resolve().then(${name})`;
        },
      );
      return { contents: [code, ...imports].join('\n'), loader: 'ts' };
    });
    build.onResolve({ filter: /^built:/ }, ({ path }) => ({
      path: path.replace('built:', ''),
      external: true,
    }));
  },
};

// Such a file runs its top level only when it is first needed, as it would behind an `import()`.
const deferTopLevel = {
  name: 'defer-top-level',
  renderChunk(code, { path }) {
    if (!(basename(path, '.js') in onDemand)) return undefined;
    const IMPORT = /^import [^;]*;\n/gm;
    const [list, names] = /^export \{([^}]*)\};\n/m.exec(code);
    const body = code.replace(IMPORT, '').replace(list, '');
    return {
      code: `${code.match(IMPORT).join('')}
        let loaded;
        function run() { ${body} return { ${names.replace(/(\w+) as (\w+)/g, '$2: $1')} }; }
        export function load() { return (loaded ??= run()); }`,
    };
  },
};

// In an ES module, esbuild would put a stand-in for `require` that other bundlers cannot follow.
const hideRequire = {
  name: 'hide-require',
  setup(build) {
    build.onLoad({ filter: /addons[\\/]process\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\brequire\b/g, 'hiddenRequire'),
      loader: 'ts',
    }));
  },
};
const restoreRequire = {
  name: 'restore-require',
  renderChunk: (code) => ({ code: code.replaceAll('hiddenRequire', 'require') }),
};

// `import` and `require` load a copy of an entry each, and share `defaultCommander` through this file.
const shareGoState = {
  name: 'share-go-state',
  setup(build) {
    build.onResolve({ filter: /^\.\/state\.js$/ }, ({ importer }) =>
      importer.endsWith(join('go', 'index.ts')) ? { path: './go-state.cjs', external: true } : null,
    );
  },
};

const common = {
  format: 'esm',
  target: 'node20',
  splitting: false,
  external: [/^subcommands(\/|$)/],
  removeNodeProtocol: false,
};

const minified = {
  ...common,
  // fast-levenshtein would build a collator that is never used, and offer itself to AMD loaders.
  define: { 'Intl.Collator': 'undefined', define: 'undefined' },
  // Node prints the line of an uncaught throw and its frames. So lines stay short, and the functions
  // that find a wrong definition keep their names.
  minify: 'terser',
  terserOptions: {
    keep_fnames: /^(addEntry|extend)$/,
    mangle: { reserved: ['Commander', 'UsageError', 'ExitError', 'DefinitionError'] },
    // An inlined function would be compiled with its caller, although it may never run.
    compress: { inline: false, arrows: false, passes: 2 },
    format: { max_line_len: 120, ascii_only: true, wrap_func_args: false },
  },
  esbuildOptions(options) {
    options.mainFields = ['module', 'main'];
    // fast-levenshtein requires it, and as an ES module it would need code to bridge the two.
    options.alias = { 'fastest-levenshtein': 'fastest-levenshtein/mod.js' };
    // V8 only skims a function until it is called, but it fully parses most arrows. ESLint refuses an
    // arrow in a class field, whose `this` would be lost.
    options.supported = { ...options.supported, arrow: false };
  },
};

/** Both module systems get the same declarations, so that their types mix. */
function reexportDeclarations() {
  for (const name of Object.keys({ ...core, ...subpaths })) {
    writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
  }
}

/** Node finds a CommonJS file's names for `import` by a pattern, which the minifier has removed. */
function listExports() {
  for (const name of [...Object.keys({ ...core, ...subpaths }), 'go-state']) {
    const names = Object.keys(createRequire(import.meta.url)(`./dist/${name}.cjs`));
    appendFileSync(`dist/${name}.cjs`, `\n0 && (module.exports = { ${names.join(', ')} });\n`);
  }
}

// The builds run side by side, so none of them can clean the folder that they share.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  // For Node, by `import`.
  {
    ...minified,
    entry: { ...core, ...subpaths, ...onDemand },
    esbuildPlugins: [hideRequire, leaveDynamicImports, shareGoState],
    plugins: [restoreRequire, importEntriesByPath],
    onSuccess: reexportDeclarations,
  },
  // For bundlers, which join the files again. So the entries share what they have in common.
  {
    ...minified,
    // With the catalogues among them, each part of the English would be a chunk that every start runs.
    entry: without('messages', { ...core, ...subpaths, ...onDemand }),
    outDir: 'dist/bundler',
    // A bundler would add a stand-in for it to every start. Bun 1.1, which needs it, takes the files above.
    define: { ...minified.define, hiddenRequire: 'undefined' },
    splitting: true,
    // Drops the imports that name nothing, of which esbuild would warn.
    treeshake: { moduleSideEffects: false },
    esbuildPlugins: [hideRequire, makeImportsStatic],
    plugins: [deferTopLevel],
  },
  // For `require`, and for loaders without `import()`.
  {
    ...minified,
    entry: { ...core, ...subpaths, 'go-state': 'lib/addons/go/state.ts' },
    format: 'cjs',
    esbuildPlugins: [shareGoState],
    dts: { entry: { ...core, ...subpaths } },
    onSuccess: listExports,
  },
  {
    ...common,
    entry: ['samples/*/main.ts', 'samples/multicall/reverse-alone.ts'],
    external: [...common.external, 'lilconfig'],
    outDir: 'dist/samples',
    splitting: true,
  },
]);
