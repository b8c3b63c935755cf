import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { exec, projectWith, start } from '../helpers.js';

const folder = projectWith({
  'app.js': `#!/usr/bin/env node
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Commander } from 'subcommands';
    const runs = {
      big: ({ stdout }) => (stdout.write('y'.repeat(3e6)), 5),
      spin({ stdout }) { for (;;) stdout.write('y\\n'); },
      async log() { for (;;) { console.log('y'); await sleep(1); } },
      wait: ({ signal, stdout }) => (stdout.write('ready '), sleep(40_000, 0, { signal })),
      async stubborn({ signal, stdout }) {
        signal.onabort = () => { stdout.write('aborted '); for (;;); };
        stdout.write('ready ');
        await sleep(40_000);
      },
      deaf: ({ stdout }) => (stdout.write('ready '), sleep(40_000)),
      tty: ({ stdin, stdout }) => stdout.write(JSON.stringify([!!stdin.isTTY, !!stdout.isTTY])),
      legacy() { process.exitCode = 6; },
    };
    const tool = new Commander({ after: ({ path, stderr }, { status }) => path[1] === 'wait' && stderr.write('after ' + status) });
    for (const [name, run] of Object.entries(runs)) tool.register({ name, run });
    await tool.main();`,
});
const app = join(folder, 'app.js');
const shell = (line) => exec('bash', ['-c', line], { cwd: folder });

describe.concurrent('main', () => {
  test('names the program after its file', async () => {
    expect((await exec(app, ['--help'])).stdout).toMatch(/^Usage: app\.js /);
  });

  test('loses no output to a slow reader', async () => {
    const { stdout } = await shell('./app.js big | (sleep 0.5; wc -c); echo ${PIPESTATUS[0]}');
    expect(stdout.trim().split(/\s+/)).toEqual(['3000000', '5']);
  });

  test.each(['big', 'spin', 'log'])('ends "%s" quietly with 141 on a closed pipe', async (name) => {
    const closed = `(while [ ! -e ${name} ]; do sleep 0.05; done; exec ./app.js ${name}) | (exec <&-; touch ${name})`;
    expect(await shell(`${closed}; exit \${PIPESTATUS[0]}`)).toEqual({
      status: 141,
      stdout: '',
      stderr: '',
    });
  });

  test.skipIf(!existsSync('/dev/full'))('fails in one line on a full disk', async () => {
    const { status, stderr } = await shell('./app.js big >/dev/full');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^cannot write the output: ENOSPC.*\n$/),
    ]);
  });

  test('keeps an exit code that the command set', async () => {
    expect((await exec(app, ['legacy'])).status).toBe(6);
  });

  test('tells a command that pipes are no terminal', async () => {
    expect((await exec(app, ['tty'])).stdout).toBe('[false,false]');
  });

  async function signalled(name, ...steps) {
    const { child, output, ended } = start(app, [name]);
    for (const [awaited, signal] of steps) {
      await vi.waitUntil(() => output.stdout.includes(awaited), { timeout: 30_000 });
      child.kill(signal);
    }
    return ended;
  }

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('on %s, aborts the signal and runs after', async (signal, status) => {
    expect(await signalled('wait', ['ready', signal])).toEqual({
      status,
      stdout: 'ready ',
      stderr: `after ${status}`,
    });
  });

  test('ends at a second signal, even in a busy loop', async () => {
    expect((await signalled('stubborn', ['ready', 'SIGINT'], ['aborted', 'SIGINT'])).status).toBe(
      'SIGINT',
    );
  });

  test('leaves signals alone for a command that never read its own', async () => {
    expect((await signalled('deaf', ['ready', 'SIGINT'])).status).toBe('SIGINT');
  });
});
