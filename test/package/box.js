// A multicall program for the checks of other runtimes and package managers.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './steps.js';

/** What `bundleBox` and `buildSingleExecutable` need to have installed. */
export const BUILD_TOOLS = ['esbuild', 'postject'];

/** Each tool prints its name and its words, and `fail` exits with 7. TOOLS gives other names. */
export const BOX_SOURCE = `#!/usr/bin/env node
import { Commander } from 'subcommands';
import { installCommand, multicall } from 'subcommands/multicall';

const box = new Commander({ name: 'box' }).register(installCommand());
for (const name of (process.env.TOOLS ?? 'say fail').split(' ')) {
  const run = ({ operands, stdout }) => {
    stdout.write(JSON.stringify([name, ...operands]));
    return name === 'fail' ? 7 : 0;
  };
  box.register({ name, synopsis: 'print the words', raw: true, run });
}
multicall(box);
`;

/** Writes the program as `box.cjs`, one file that needs no other, and gives its path. */
export function bundleBox(cwd) {
  writeFileSync(join(cwd, 'box.js'), BOX_SOURCE);
  const options = ['--bundle', '--platform=node', '--outfile=box.cjs'];
  run(cwd, 'node_modules/.bin/esbuild', 'box.js', ...options);
  return join(cwd, 'box.cjs');
}

/** Builds the program into a copy of `node`. `runNode` runs that same Node in `cwd`. */
export function buildSingleExecutable(cwd, node, runNode, outfile) {
  bundleBox(cwd);
  const config = { main: 'box.cjs', output: 'box.blob', disableExperimentalSEAWarning: true };
  writeFileSync(join(cwd, 'sea.json'), JSON.stringify(config));
  runNode('--experimental-sea-config', 'sea.json');
  copyFileSync(node, outfile);
  const fuse = ['--sentinel-fuse', 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'];
  run(cwd, 'node_modules/.bin/postject', outfile, 'NODE_SEA_BLOB', 'box.blob', ...fuse);
}
