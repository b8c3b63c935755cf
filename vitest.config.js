import { defineConfig } from 'vitest/config';

const fromRoot = (path) => `${import.meta.dirname}/${path}`;
const testTimeout = 60_000;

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
          name: 'source',
          include: ['test/**/*.test.ts'],
          exclude: ['**/*.built.test.ts', '**/node_modules'],
          testTimeout,
        },
      },
      {
        // Every test, on the minified package. Node loads it itself, as it does for a user.
        test: {
          name: 'built',
          include: ['test/**/*.test.ts'],
          server: { deps: { external: [/\/dist\//] } },
          testTimeout,
        },
      },
    ],
  },
});
