// Bundled programs: through each bundler that treats Node's modules its own way, and as they are shipped.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumer, root, run } from './steps.js';

const BUILDS = {
  ncc: ['ncc build main.js -o out/ncc', 'node out/ncc/index.js'],
  'ncc, from CommonJS': ['ncc build main.cjs -o out/ncc-cjs', 'node out/ncc-cjs/index.cjs'],
  Rolldown: ['rolldown main.js -p node -o out/rolldown.js', 'node out/rolldown.js'],
  'esbuild, from CommonJS to a module': [
    'esbuild main.cjs --bundle --platform=node --format=esm --conditions=require --outfile=out/esbuild.js',
    'node out/esbuild.js',
  ],
  'Bun, to CommonJS': [
    'bun build main.js --target=node --format=cjs --outfile=out/bun.cjs',
    'node out/bun.cjs',
  ],
  'Bun, to bytecode': ['bun build main.js --compile --bytecode --outfile=out/tool', 'out/tool'],
};

export function checkBundlers(tarball) {
  const cwd = consumer(
    'bundlers',
    tarball,
    '@vercel/ncc@0.38',
    'rolldown@1',
    'esbuild@0.27',
    'bun@1',
  );
  const source = readFileSync(join(import.meta.dirname, 'fixtures/configured.js'), 'utf8');
  writeFileSync(join(cwd, 'main.js'), source);
  writeFileSync(
    join(cwd, 'main.cjs'),
    source.replace(/import (.*) from (.*);/g, 'const $1 = require($2);'),
  );
  writeFileSync(join(cwd, 'tool.json'), '{ "input": "main.js" }');
  for (const [build] of Object.values(BUILDS)) run(cwd, 'sh', '-c', `node_modules/.bin/${build}`);

  // So that a bundle cannot fall back on the package.
  renameSync(join(cwd, 'node_modules'), join(cwd, 'away'));
  for (const [name, [, start]] of Object.entries(BUILDS)) {
    const output = (words) => {
      const { stdout, stderr } = spawnSync('sh', ['-c', `${start} ${words}`], {
        cwd,
        encoding: 'utf8',
      });
      return stdout + stderr;
    };
    assert.equal(output(''), 'main.js\n', name);
    assert.match(output('--input gone'), /no such file/, name);
    console.log(`ok: bundled by ${name}`);
  }
}

/** The manual's launcher, on a Node that has the cache and on this one, which may not. */
export function checkCompileCache(tarball) {
  const cwd = consumer('compile-cache', tarball, 'node@24', 'esbuild@0.27');
  const recipes = readFileSync(join(root, 'docs/recipes.md'), 'utf8');
  writeFileSync(join(cwd, 'launch.mjs'), /```mjs\n(#!.*?)```/s.exec(recipes)[1]);
  const bundle = 'samples/simple/main.js --bundle --platform=node --format=esm --outfile=one.mjs';
  run(cwd, 'node_modules/.bin/esbuild', ...bundle.split(' '));
  const env = { TMPDIR: join(cwd, 'tmp') };
  mkdirSync(env.TMPDIR);
  const newer = join(cwd, 'node_modules/.bin/node');
  for (const node of [process.execPath, newer, newer]) {
    const { stdout } = spawnSync(node, ['launch.mjs', 'greet'], { cwd, env, encoding: 'utf8' });
    assert.equal(stdout, 'hello world\n');
  }
  assert.ok(
    readdirSync(env.TMPDIR, { recursive: true, withFileTypes: true }).some((each) => each.isFile()),
  );
  console.log('ok: a launcher with the compile cache');
}

/** A program that may serve and ask is bundled and runs although neither optional peer is installed. */
export function checkWithoutPeers(tarball) {
  const cwd = consumer('no-peers', tarball, 'esbuild@0.27');
  writeFileSync(
    join(cwd, 'main.js'),
    `import { Commander } from 'subcommands';
    import { clackPrompts } from 'subcommands/clack';
    import { mcpCommand } from 'subcommands/mcp';
    await new Commander({ ask: clackPrompts(), run: () => console.log('ran') }).register(mcpCommand()).main();`,
  );
  run(
    cwd,
    'node_modules/.bin/esbuild',
    ...'main.js --bundle --platform=node --format=esm --outfile=one.js'.split(' '),
  );
  assert.equal(run(cwd, 'node', 'one.js'), 'ran\n');
  assert.throws(
    () => run(cwd, 'node', 'one.js', 'mcp'),
    /npm install @modelcontextprotocol\/server/,
  );
  console.log('ok: a bundle without the optional peers');
}
