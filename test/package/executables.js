// Multicall in a program that is built into its runtime.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { BOX_SOURCE, BUILD_TOOLS, buildSingleExecutable } from './box.js';
import { consumer, run } from './steps.js';

export function checkBunExecutable(tarball) {
  const cwd = consumer('bun-compile', tarball, 'bun');
  fs.writeFileSync(join(cwd, 'box.js'), BOX_SOURCE);
  run(cwd, 'node_modules/.bin/bun', 'build', '--compile', 'box.js', '--outfile', 'app/box');
  checkExecutable(fs.realpathSync(cwd));
  console.log('ok: multicall from bun build --compile');
}

export function checkNodeExecutable(tarball) {
  const cwd = consumer('node-sea', tarball, ...BUILD_TOOLS);
  fs.mkdirSync(join(cwd, 'app'));
  const runNode = (...argv) => run(cwd, process.execPath, ...argv);
  buildSingleExecutable(cwd, process.execPath, runNode, join(cwd, 'app/box'));
  checkExecutable(fs.realpathSync(cwd));
  console.log(`ok: multicall in a single executable of node ${process.versions.node}`);
}

/** Checks the executable `app/box`. */
function checkExecutable(cwd) {
  const at = (path) => join(cwd, path);
  const start = (folder, line, options) => {
    const [program, ...argv] = line.split(' ');
    const env = { PATH: at(folder) };
    const ended = spawnSync(program, argv, { cwd, env, encoding: 'utf8', ...options });
    return `${ended.status} ${ended.stdout}${ended.stderr}`;
  };

  assert.equal(start('app', 'box say a'), '0 ["say","a"]');
  assert.equal(start('app', 'box a', { argv0: 'say' }), '0 ["say","a"]');

  // Found through PATH, while the working folder has another file of that name.
  fs.writeFileSync(at('box'), '');
  assert.equal(
    start('app', 'box install'),
    `0 linked ${at('app/fail')} -> box\nlinked ${at('app/say')} -> box\n`,
  );
  assert.equal(start('app', 'box install'), '0 every tool is linked already\n');
  assert.equal(start('app', 'say a --help'), '0 ["say","a","--help"]');
  assert.equal(start('app', 'app/fail'), '7 ["fail"]');
  assert.equal(start('app', 'say --multicall-command=fail'), '7 ["fail"]');

  assert.match(start('app', 'box install bin'), /^0 linked/);
  assert.equal(fs.readlinkSync(at('bin/say')), at('app/box'));
  assert.equal(start('bin', 'say'), '0 ["say"]');

  // Started by the path of a link, it installs beside that link; a false path is not believed.
  fs.mkdirSync(at('linked'));
  fs.symlinkSync(at('app/box'), at('linked/box'));
  assert.match(start('app', 'box install', { argv0: 'linked/nothing' }), /linked already/);
  assert.match(start('app', 'linked/box install'), /^0 linked linked\/fail -> /);

  // The file's own name tells when the started one does not.
  fs.mkdirSync(at('hard'));
  fs.linkSync(at('app/box'), at('hard/say'));
  assert.equal(start('hard', 'say a', { argv0: 'other' }), '0 ["say","a"]');
}
