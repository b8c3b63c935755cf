import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, run } from 'subcommands/subcommandstest';
import { test } from 'vitest';
import { program } from '../../samples/ship/program.js';
import { folderWith } from '../helpers.js';

/** A home of its own, with two releases on staging. */
async function setUp() {
  const HOME = folderWith({ 'app/log': 'keep\ndrop\n', 'app/2026/a': '', 'app/tmp/b': '' });
  const env = { HOME, PATH: process.env.PATH, SHIP_KEY: 'k3y-k3y' };
  const ship = (line, options = {}) =>
    run(program, line, { ...options, env: { ...env, ...options.env } });
  await ship('deploy ~/app --set MODE=one');
  await ship('deploy ~/app --skip tmp,.git --set MODE=two PORT=80');
  return { ship, HOME };
}

test.concurrent('status is the default command', async ({ expect }) => {
  const { ship } = await setUp();
  expect((await ship('')).stdout).toBe('staging: release 2 of 2\n');
  expect((await ship('-s live --json')).stdout).toBe('{"stage":"live"}\n');
  expect((await ship('--json -q')).stderr).toContain('--json and --quiet cannot be used together');
});

test.concurrent('exec passes its words on, and the status back', async ({ expect }) => {
  const { ship } = await setUp();
  expect((await ship('exec grep -v drop log')).stdout).toBe('keep\n');
  expect(await ship(`exec -r 1 sh -c 'echo $MODE$SHIP_KEY; echo oh >&2; exit 7'`)).toEqual({
    status: 7,
    stdout: 'one\n',
    stderr: 'oh\n',
  });
  expect(await ship('exec no-such-program')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ENOENT'),
  });
});

test.concurrent('files tells a release from a prefix', async ({ expect }) => {
  const { ship } = await setUp();
  expect((await ship('files 1')).stdout).toBe('2026/a\nlog\ntmp/b\n');
  expect((await ship('files')).stdout).toBe('2026/a\nlog\n');
  expect((await ship('files -- 2026')).stdout).toBe('2026/a\n');
  expect((await ship('files 2026')).stderr).toContain('there is no release 2026');
});

test.concurrent('verify notices a change', async ({ expect }) => {
  const { ship, HOME } = await setUp();
  expect((await ship('verify')).status).toBe(0);
  expect((await ship('verify', { env: { SHIP_KEY: '' } })).stderr).toContain('--key (or SHIP_KEY)');
  writeFileSync(join(HOME, '.ship/staging/2/log'), 'other');
  expect((await ship('verify')).status).toBe(3);
});

test.concurrent('rollback asks when told to, and no answer is a no', async ({ expect }) => {
  const { ship } = await setUp();
  expect((await ship('rollback')).status).toBe(2);
  for (const stdin of ['n\n', '']) {
    expect((await ship('rollback --previous --confirm', { stdin })).status).toBe(1);
  }
  expect((await ship('rollback --to 1 --confirm', { stdin: 'y\n' })).status).toBe(0);
  expect((await ship('-q')).stdout).toBe('1\n');
});

test.concurrent('an unset variable does not swallow --dry-run', async ({ expect }) => {
  const { ship } = await setUp();
  expect((await ship('deploy ~/app --key --dry-run')).status).toBe(2);
  expect(await ship('push ~/app --dry-run --skip tmp')).toEqual({
    status: 0,
    stdout: '2026/a\nlog\n',
    stderr: 'ship deploy: warning: "push" is now called "deploy"\n',
  });
  expect((await ship('-q')).stdout).toBe('2\n');
});

test.concurrent('is well defined', ({ expect }) => expect(check(program)).resolves.toBeUndefined());

test('a section that holds only --help is not called important', async ({ expect }) => {
  expect((await run(program, '--help')).stdout).toMatch(/\nFlags:\n +-h, --help +show help\n\n/);
});
