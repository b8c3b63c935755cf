import { readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsup';

const addons = readdirSync('lib/addons', { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .map(({ name }) => [name, `lib/addons/${name}/index.ts`]);
const core = { index: 'lib/index.ts' };
const subpaths = { subcommandstest: 'subcommandstest/index.ts', ...Object.fromEntries(addons) };

// What the core reaches by import(). Code splitting would move whatever these share with the core
// into a second file that every start must load. So each is built whole, with its own copy of the
// helpers, and takes only the error classes from the core. They must import no state.
const onDemand = {
  guess: 'lib/route/guess.ts',
  messages: 'lib/explain/messages.ts',
  pages: 'lib/explain/pages.ts',
  suggest: 'lib/explain/suggest.ts',
};

const keepImportsOnDemand = {
  name: 'keep-imports-on-demand',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: `./${basename(path)}`, external: true } : undefined,
    );
  },
};

const shareErrorClasses = {
  name: 'share-error-classes',
  setup(build) {
    build.onResolve({ filter: /\/errors\.js$/ }, () => ({ path: './index.js', external: true }));
  },
};

const common = {
  format: 'esm',
  target: 'node20',
  splitting: false,
  external: [/^subcommands(\/|$)/],
  removeNodeProtocol: false,
};

// The builds run side by side, so none of them can clean the folder that they share.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  {
    ...common,
    entry: core,
    minify: true,
    noExternal: ['mri'],
    esbuildPlugins: [keepImportsOnDemand],
    esbuildOptions(options) {
      options.mainFields = ['module', 'main'];
    },
  },
  { ...common, entry: onDemand, esbuildPlugins: [keepImportsOnDemand, shareErrorClasses] },
  { ...common, entry: subpaths, dts: { entry: { ...core, ...subpaths } } },
  {
    ...common,
    entry: ['samples/*/main.ts', 'samples/multicall/reverse-alone.ts'],
    outDir: 'dist/samples',
    splitting: true,
  },
]);
