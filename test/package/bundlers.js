// A program with a config file and a path, through each bundler that treats Node's modules its own way.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumer, run } from './steps.js';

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
