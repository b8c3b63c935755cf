import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineConfig } from 'tsup';

const addons = readdirSync('lib/addons', { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .map(({ name }) => [name, `lib/addons/${name}/index.ts`]);
const core = { index: 'lib/index.ts' };
const subpaths = { subcommandstest: 'subcommandstest/index.ts', ...Object.fromEntries(addons) };

// Code splitting would move what the two files share into a third, which every start must load.
const leaveDynamicImport = {
  name: 'leave-dynamic-import',
  setup(build) {
    build.onResolve({ filter: /on-demand\.js$/ }, ({ path }) => ({ path, external: true }));
  },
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

const withLibraries = {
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
    compress: { inline: false, reduce_funcs: false, arrows: false },
    format: { max_line_len: 120, ascii_only: true, wrap_func_args: false },
  },
  esbuildOptions(options) {
    options.mainFields = ['module', 'main'];
    // fast-levenshtein requires it, and as an ES module it would need code to bridge the two.
    options.alias = { 'fastest-levenshtein': 'fastest-levenshtein/mod.js' };
    // V8 only skims a function until it is called, but it fully parses an arrow without braces.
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
  const names = Object.keys(createRequire(import.meta.url)('./dist/index.cjs'));
  appendFileSync('dist/index.cjs', `\n0 && (module.exports = { ${names.join(', ')} });\n`);
}

/** Where the functions are, in a built core, that a small program calls for a command line. */
function functionsCalled(file, argv) {
  const url = pathToFileURL(realpathSync(file)).href;
  const program = `import { Commander, flag } from ${JSON.stringify(url)};
    const command = { name: 'go', flags: { size: flag.int() }, run() {} };
    await new Commander({ name: 'tool' }).register(command).main();`;
  const folder = mkdtempSync(join(tmpdir(), 'subcommands-'));
  const env = { ...process.env, NODE_V8_COVERAGE: folder };
  spawnSync(process.execPath, ['--input-type=module', '-e', program, '--', ...argv], { env });
  const scripts = readdirSync(folder).flatMap(
    (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).result,
  );
  rmSync(folder, { recursive: true });
  const functions = scripts.find((script) => script.url === url)?.functions ?? [];
  return functions.map(({ ranges: [range] }) => range).filter(({ count }) => count);
}

/** The functions of a built core that both a run and help call, in the order of their starts. */
function calledAtEveryStart(file) {
  const inHelp = new Set(functionsCalled(file, ['--help']).map(({ startOffset }) => startOffset));
  return functionsCalled(file, ['go', '--size=1']).filter((each) => inHelp.has(each.startOffset));
}

/**
 * V8 skims each function as it loads a file, and parses it again at the first call. It parses one
 * in brackets only once, so those of every start are put in brackets, and declarations at the top.
 */
function compileEagerly(file) {
  const characters = readFileSync(file, 'utf8').split('');
  const called = calledAtEveryStart(file);
  const isTopLevel = (at) =>
    !called.some(
      ({ startOffset, endOffset }) => startOffset > 0 && startOffset < at && at < endOffset,
    );
  const declarations = [];
  // Inner functions first, so that a declaration moves with their brackets.
  for (const { startOffset: start, endOffset: end } of called.toReversed()) {
    const code = characters.slice(start, end).join('');
    const name = /^(?:async )?function ?([\w$]*)\(/.exec(code)?.[1];
    const before = characters.slice(start - 2, start).join('');
    if (name === '') characters.fill('', start, end)[start] = `(${code})`;
    else if (name && /[;}]\n?$/.test(before) && isTopLevel(start)) {
      declarations.unshift(`var ${name}=(${code});\n`);
      characters.fill('', start, end);
    }
  }
  writeFileSync(file, declarations.join('') + characters.join(''));
}

// The builds run side by side, so none of them can clean the folder that they share.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  // For Node: the core, and what it loads on demand.
  {
    ...withLibraries,
    entry: core,
    esbuildPlugins: [leaveDynamicImport],
    onSuccess: async () => compileEagerly('dist/index.js'),
  },
  { ...withLibraries, entry: { 'on-demand': 'lib/explain/on-demand.ts' } },
  // The two in one, for bundlers and for loaders without `import()`.
  { ...withLibraries, entry: { whole: core.index } },
  { ...withLibraries, entry: core, format: 'cjs', onSuccess: listExports },

  { ...common, entry: subpaths, esbuildPlugins: [shareGoState], onSuccess: reexportDeclarations },
  {
    ...common,
    entry: { ...subpaths, 'go-state': 'lib/addons/go/state.ts' },
    format: 'cjs',
    esbuildPlugins: [shareGoState],
    dts: { entry: { ...core, ...subpaths } },
  },
  // A bundler gives `import` and `require` the same file, and may not read CommonJS.
  { ...common, entry: { 'go-whole': subpaths.go } },
  {
    ...common,
    entry: ['samples/*/main.ts', 'samples/multicall/reverse-alone.ts'],
    outDir: 'dist/samples',
    splitting: true,
  },
]);
