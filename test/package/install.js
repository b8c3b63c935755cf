// The package as a user gets it: linted, then installed from a tarball and from git.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBundlers, checkCompileCache, checkWithoutPeers } from './bundlers.js';
import { checkCommonJs } from './commonjs.js';
import { consumer, entries, pack, repository, root, run } from './steps.js';
import { checkToolchains } from './toolchains.js';

const tarball = pack();
run(root, 'npx', 'publint', '--strict', tarball);
run(root, 'npx', 'attw', tarball);
console.log('ok: publint and are-the-types-wrong');

const required = `
  for (const entry of ${JSON.stringify(entries)}) require(entry);
  require('subcommands/package.json');
  const { Commander } = require('subcommands');
  const inner = new Commander({ name: 'inner' }).register({ name: 'leaf', run: () => console.log('ran') });
  new Commander().register(inner).main();`;

for (const [source, specifier] of [
  ['tarball', tarball],
  ['git', `git+${pathToFileURL(repository())}`],
]) {
  const folder = consumer(source, specifier);
  writeFileSync(join(folder, 'required.cjs'), required);
  assert.equal(
    run(folder, 'node', 'samples/tool/main.js', 'top3', 'sub31', '-prefix', 'today'),
    'today: hello sub31\n',
  );
  assert.equal(run(folder, 'node', 'required.cjs', 'inner', 'laef'), 'ran\n');
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.')),
    ['subcommands'],
  );
  const installed = join(folder, 'node_modules/subcommands');
  assert.match(
    readFileSync(join(installed, 'LICENSE'), 'utf8'),
    /copy of mri.*copy of fast-levenshtein.*copy of fastest-levenshtein/s,
  );
  const links = readFileSync(join(installed, 'README.md'), 'utf8').matchAll(
    /\]\((?!https:)([^)#]+)/g,
  );
  for (const [, link] of links) assert.ok(existsSync(join(installed, link)), link);
  console.log(`ok: import and require, installed from ${source}`);
}

for (const manager of ['pnpm@10', 'yarn@1']) {
  const [name] = manager.split('@');
  const folder = join(consumer(name, manager), 'project');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'required.cjs'), required);
  // Yarn would take an older tarball of the same version from its cache.
  const options = name === 'yarn' ? ['--cache-folder', '../cache'] : [];
  run(folder, join(folder, '../node_modules/.bin', name), 'add', tarball, ...options);
  assert.equal(run(folder, 'node', 'required.cjs', 'inner', 'leaf'), 'ran\n');
  console.log(`ok: installed with ${name}`);
}

// The README's steps for TypeScript, with the oldest and the newest compiler.
const steps = /^npx tsc --init.*/m.exec(readFileSync(join(root, 'README.md'), 'utf8'))[0];
for (const packages of [
  ['typescript@5.4', '@types/node@20.16'],
  ['typescript', '@types/node'],
]) {
  const folder = join(consumer(packages[0], tarball, ...packages), 'project');
  cpSync(join(root, 'samples/simple'), folder, { recursive: true });
  assert.match(run(folder, 'sh', '-c', steps), /^hello world$/m);
  console.log(`ok: the README's steps with ${packages[0]}`);
}

checkToolchains(tarball);
checkBundlers(tarball);
checkCompileCache(tarball);
checkWithoutPeers(tarball);
checkCommonJs(tarball);
