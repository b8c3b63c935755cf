import { join } from 'node:path';
import { test, vi } from 'vitest';
import { exec, folderWith, root, start } from '../helpers.js';

test.concurrent('words stops at one Ctrl-C while its input is still open', async ({ expect }) => {
  const { child, output, ended } = start(join(root, 'dist/samples/tool/main.js'), ['words', '-v']);
  await vi.waitUntil(() => output.stderr.includes('reading'), { timeout: 30_000 });
  // More than a pipe holds, so some of it has been read once it is written.
  await new Promise((resolve) => child.stdin.write('word '.repeat(400_000), resolve));
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 130, stdout: expect.stringMatching(/^\d+ word\n$/) });
});

test.concurrent('ship: the nearest config file is read, and argv beats it', async ({ expect }) => {
  const HOME = folderWith({
    '.shiprc.json': '{ "stage": "live", "status": { "json": true }, }',
    'a/b': '',
  });
  const ship = (...argv) =>
    exec(join(root, 'dist/samples/ship/main.js'), argv, { cwd: join(HOME, 'a'), env: { HOME } });
  expect((await ship()).stdout).toBe('{"stage":"live"}\n');
  expect(await ship('-q')).toEqual({ status: 0, stdout: '', stderr: '' });
});
