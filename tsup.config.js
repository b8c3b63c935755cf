import { readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsup';

const addons = readdirSync('lib/addons', { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .map(({ name }) => [name, `lib/addons/${name}/index.ts`]);
const publicEntries = {
  index: 'lib/index.ts',
  subcommandstest: 'subcommandstest/index.ts',
  ...Object.fromEntries(addons),
};

// What the core reaches by import(). Code splitting would move whatever these share with the core
// into a second file that every start must load, so each is built whole, with its own copy of the
// helpers. They must therefore import no class and no state from the core.
const onDemandEntries = { pages: 'lib/help/pages.ts', suggest: 'lib/match/suggest.ts' };
const keepOnDemand = {
  name: 'keep-on-demand',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: `./${basename(path)}`, external: true } : undefined,
    );
  },
};

const common = {
  format: 'esm',
  target: 'node20',
  external: [/^subcommands(\/|$)/],
  removeNodeProtocol: false,
};

// The two builds run side by side, so neither can clean the folder they share.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  {
    ...common,
    entry: { ...publicEntries, ...onDemandEntries },
    dts: { entry: publicEntries },
    splitting: false,
    noExternal: ['mri'],
    esbuildPlugins: [keepOnDemand],
    esbuildOptions(options) {
      options.mainFields = ['module', 'main'];
    },
  },
  {
    ...common,
    entry: ['samples/*/main.ts', 'samples/multicall/reverse-alone.ts'],
    outDir: 'dist/samples',
  },
]);
