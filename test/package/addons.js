// Config files, paths, streams and completion, on a runtime that npm installs.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { consumer, run } from './steps.js';

function writeFiles(cwd) {
  copyFileSync(join(import.meta.dirname, 'fixtures/addons.js'), join(cwd, 'addons.js'));
  writeFileSync(join(cwd, 'addons.json'), '{ "show": { "port": 80 } }');
  writeFileSync(join(cwd, 'addons.env'), 'ADDONS_USER="é b" # a comment\n');
}

/** `flags` are the runtime's own. */
export function checkAddons(cwd, program, flags) {
  writeFiles(cwd);
  const start = (line, input) =>
    execFileSync(program, [...flags, 'addons.js', ...line.split(' ')], {
      cwd,
      input,
      stdio: 'pipe',
      timeout: 20_000,
    });

  assert.equal(`${start('show --file addons.js')}`, '80 é b addons.js');
  assert.throws(() => start('show --file gone'), /no such file or directory/);

  // More than a pipe holds, so that a write has to wait.
  const data = randomBytes(1 << 19);
  const zipped = start('zip', data);
  assert.ok(gunzipSync(zipped.subarray(0, -3)).equals(data));
  assert.equal(`${zipped.subarray(-3)}`, 'END');

  const slowly = ['-c', '"$@" | (sleep 0.5; wc -l)', 'sh', program, ...flags, 'addons.js', 'rows'];
  assert.equal(Number(execFileSync('sh', slowly, { cwd })), 20_000);

  for (const [ending, status, stderr] of [
    ['SIGINT', 'SIGINT', /^$/],
    ['SIGHUP', 'SIGHUP', /^$/],
    ['exit', 3, /^$/],
    ['reject', 1, /^(?!.*hunter2).*denied \*{3}/s],
  ]) {
    const argv = [...flags, 'addons.js', 'hold', ending, '--token=hunter2'];
    const ended = spawnSync(program, argv, { cwd, encoding: 'utf8', timeout: 20_000 });
    assert.deepEqual([ended.status ?? ended.signal, ended.stdout], [status, 'cleaned\n'], ending);
    assert.match(ended.stderr, stderr);
  }

  if (flags.some((each) => each.startsWith('--allow-read'))) {
    const blind = [
      ...flags.filter((each) => !each.startsWith('--allow-read')),
      'addons.js',
      'show',
    ];
    const { stderr } = spawnSync(program, blind, { cwd, encoding: 'utf8' });
    assert.match(stderr, /file addons\.env: .*--allow-read/);
  }

  assert.match(`${start('completion bash')}`, /^complete -F \w+ 'addons'$/m);
  assert.match(`${start('completion --marked --ask=sh fish')}`, /^word show\t$/m);
}

/** Bun before 1.2.6 has no `process.getBuiltinModule`. */
export function checkOldBun(tarball) {
  const cwd = consumer('old-bun', tarball, 'bun@1.1.45');
  writeFiles(cwd);
  const bun = join(cwd, 'node_modules/.bin/bun');
  assert.equal(run(cwd, bun, 'addons.js', 'show', '--file', 'addons.js'), '80 é b addons.js');
  console.log('ok: config files on Bun 1.1');
}
