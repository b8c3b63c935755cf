// Multicall behind pnpm's shims, which pass Node the file's own name and never the typed one.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BOX_SOURCE } from './box.js';
import { consumer, run } from './steps.js';

export function checkPnpm(tarball) {
  const home = consumer('pnpm', 'pnpm');
  const pnpm = join(home, 'node_modules/.bin/pnpm');
  const folderWith = (name, files) => {
    mkdirSync(join(home, name));
    for (const [file, text] of Object.entries(files)) writeFileSync(join(home, name, file), text);
    return join(home, name);
  };

  const box = folderWith('box', {
    'package.json': JSON.stringify({
      name: 'box',
      version: '1.0.0',
      type: 'module',
      bin: { box: 'box.js', say: 'say.js', fail: 'box.js' },
    }),
    'box.js': BOX_SOURCE,
    'say.js': "#!/usr/bin/env node\nimport './box.js';\n",
  });
  const packed = join(box, run(box, 'npm', 'pack', '--silent').trim());
  const cwd = folderWith('user', { 'package.json': '{}' });
  run(cwd, pnpm, 'add', '--store-dir', join(home, 'store'), tarball, packed);

  // A tool with a file of its own keeps its name, and one that shares the program's does not.
  assert.equal(run(cwd, 'node_modules/.bin/say', 'a'), '["say","a"]');
  assert.equal(run(cwd, pnpm, 'exec', 'say', 'a'), '["say","a"]');
  assert.equal(run(cwd, 'node_modules/.bin/fail', 'say', 'a'), '["say","a"]');

  run(cwd, 'node_modules/.bin/box', 'install', 'bin');
  assert.equal(run(cwd, 'bin/say', 'a'), '["say","a"]');
  assert.match(run(cwd, 'node_modules/.bin/box', 'install', 'bin'), /linked already/);
  console.log(`ok: multicall under pnpm ${run(cwd, pnpm, '--version').trim()}`);
}
