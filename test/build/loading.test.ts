import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../helpers.js';

const ON_DEMAND = /^lib\/(ask|inner|help|report|guess|addons\/[^/]+\/[^/]+)\//;

/** All that a source file imports statically, however indirectly. */
async function staticImportsOf(entry) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    external: ['subcommands'],
    platform: 'node',
    format: 'esm',
    bundle: true,
    metafile: true,
    write: false,
  });
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const { path, kind } of metafile.inputs[file]?.imports ?? []) {
      // Node's modules are required only inside functions.
      const isLazy = kind === 'dynamic-import' || (kind === 'require-call' && /^node:/.test(path));
      if (!isLazy) reached.add(path);
    }
  }
  return [...reached];
}

test.each(['lib', 'lib/addons/completion', 'lib/addons/config', 'lib/addons/values'])(
  "a start that imports %s pulls in neither on-demand code nor one of Node's modules",
  async (folder) => {
    const imports = await staticImportsOf(`${folder}/index.ts`);
    expect(imports.length).toBeGreaterThan(1);
    expect(imports.filter((path) => ON_DEMAND.test(path) || path.startsWith('node:'))).toEqual([]);
  },
);

test.each([
  ['lib/help', /^lib\/(report|guess)\//],
  ['lib/report', /^lib\/help\//],
  ['lib/addons/completion/answer', /completion\/script\//],
])('%s does not pull in its sibling', async (folder, sibling) => {
  const imports = await staticImportsOf(`${folder}/index.ts`);
  expect(imports.filter((path) => sibling.test(path))).toEqual([]);
});
