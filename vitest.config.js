import { defineConfig } from 'vitest/config';

const fromRoot = (path) => `${import.meta.dirname}/${path}`;
const common = { include: ['test/**/*.test.ts'], setupFiles: 'test/setup.ts', testTimeout: 60_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    coverage: { include: ['lib', 'subcommandstest'], reporter: ['text', 'html'] },
    projects: [
      {
        // Needs no build. The tests that start processes or compilers are named *.built.test.ts.
        resolve: {
          alias: [
            { find: /^subcommands$/, replacement: fromRoot('lib/index.ts') },
            {
              find: 'subcommands/subcommandstest',
              replacement: fromRoot('subcommandstest/index.ts'),
            },
            { find: /^subcommands\/(.+)/, replacement: fromRoot('lib/addons/$1/index.ts') },
          ],
        },
        test: {
          ...common,
          name: 'source',
          exclude: ['**/*.built.test.ts', '**/node_modules'],
          // For a quick edit loop: the library loads once, and the properties get fewer rounds.
          isolate: false,
          env: { PROPERTY_SHARE: '0.3' },
        },
      },
      {
        // Every test, on the minified package. Node loads it itself, as it does for a user.
        test: {
          ...common,
          name: 'built',
          server: { deps: { external: [/\/dist\//] } },
        },
      },
    ],
  },
});
