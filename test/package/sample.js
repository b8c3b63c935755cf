// The samples, on a runtime that npm installs.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAddons } from './addons.js';
import { consumer, run } from './steps.js';

/** Lines for `samples/tool` with `SAMPLE_INPUT` on stdin, each with its status and output. */
export const SAMPLE_CASES = [
  ['top3 sub31 -prefix today', 0, /^today: hello sub31\n$/],
  ['top3 sub32', 0, /^hello sub32\n$/],
  ['help words', 0, /^Usage: tool words/],
  ['words -n1', 0, /^2 b\n$/],
  ['vsiit', 0, /visitGroups.*took "vsiit"/s],
  ['revisit', 2, /Did you mean "visit"/],
];
export const SAMPLE_INPUT = 'a b b';

export async function checkSample(tarball, specifier, name, ...flags) {
  const cwd = consumer(specifier, tarball, specifier);
  const program = join(cwd, 'node_modules/.bin', name);
  const argvOf = (line) => [...flags, 'samples/tool/main.js', ...line.split(' ')];
  for (const [line, status, output] of SAMPLE_CASES) {
    const ended = spawnSync(program, argvOf(line), { cwd, input: SAMPLE_INPUT, encoding: 'utf8' });
    assert.match(ended.stdout + ended.stderr, output, `${specifier}: ${line}`);
    assert.equal(ended.status, status, `${specifier}: ${line}`);
  }
  assert.equal(run(cwd, program, ...flags, 'samples/multicall/main.js', 'hello'), 'hello world\n');

  checkAddons(cwd, program, flags);

  const child = spawn(program, argvOf('words -v'), { cwd, timeout: 20_000, killSignal: 'SIGKILL' });
  child.stderr.on('data', (text) => {
    if (!String(text).includes('reading')) return;
    child.kill('SIGINT');
    // Deno cannot cancel a read of stdin, and stays until that read returns.
    if (name === 'deno') setTimeout(() => child.stdin.end(), 1000);
  });
  assert.deepEqual(await once(child, 'exit'), [130, null], `${specifier}: Ctrl-C`);

  // A shell ends its loop only if the program dies of the signal. `script` gives it a terminal.
  copyFileSync(join(import.meta.dirname, 'fixtures/interrupt.js'), join(cwd, 'interrupt.js'));
  const line = ['node interrupt.js', `node_modules/.bin/${name}`, ...flags].join(' ');
  assert.match(run(cwd, 'script', '-qec', line, '/dev/null'), /ended by SIGINT/, specifier);
  console.log(`ok: ${name} ${/[\d.]+/.exec(run(cwd, program, '--version'))}`);
}
