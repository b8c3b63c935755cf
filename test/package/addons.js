// Config files, paths, streams and completion, on a runtime that npm installs.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

/** `flags` are the runtime's own. */
export function checkAddons(cwd, program, flags) {
  copyFileSync(join(import.meta.dirname, 'fixtures/addons.js'), join(cwd, 'addons.js'));
  writeFileSync(join(cwd, 'addons.json'), '{ "show": { "port": 80 } }');
  writeFileSync(join(cwd, 'addons.env'), 'ADDONS_USER="é b" # a comment\n');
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

  assert.match(`${start('completion bash')}`, /^complete -F \w+ 'addons'$/m);
  assert.match(`${start('completion --marked --ask=sh fish')}`, /^word show\t$/m);
}
