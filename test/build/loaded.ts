import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { exec, folderWith } from '../helpers.js';

/** The names of the package's files that Node loads for these arguments. */
export async function builtFilesOf(argv, cwd) {
  const coverage = folderWith();
  await exec('node', argv, { cwd, env: { NODE_V8_COVERAGE: coverage, HOME: cwd } });
  return readdirSync(coverage)
    .flatMap((name) => JSON.parse(readFileSync(join(coverage, name), 'utf8')).result)
    .filter(({ url }) => url.includes('/dist/'))
    .map(({ url }) => basename(url));
}
