// An error that escapes the run is printed by the library when the run has a secret.
import { expect, test } from 'vitest';
import { exec, projectWith } from '../helpers.js';

const cwd = projectWith({});
const PEM = '-----BEGIN KEY-----\nZq8\'"`\\one\nZq8two\n-----END KEY-----\n';

const started = (body, env, ...options) =>
  exec(
    'node',
    [
      ...options,
      '--input-type=module',
      '-e',
      `import { Commander, flag } from 'subcommands';
      const value = flag.custom((text) => text.repeat(process.env.TIMES ?? 1), { secret: true, env: 'TOKEN' });
      const denied = (token) => Object.assign(new Error('denied'), { headers: { token, accept: 'all' } });
      await new Commander({ name: 'tool', flags: { token: value }, run({ flags: { token } }) { ${body} } }).main();`,
    ],
    { cwd, env },
  );

test.concurrent.each([
  ['a floating promise', 'Promise.reject(denied(token))', 'Zq8Xk2'],
  ['a throw after the run', 'setTimeout(() => { throw denied(token); }, 50)', 'Zq8Xk2'],
  ['a secret of several lines', 'Promise.reject(denied(token))', PEM],
  ['a secret with a tab and a quote', 'Promise.reject(denied(token))', 'Zq8"one\tZq8\x7f'],
  ['a secret longer than inspect shows', 'Promise.reject(denied(token))', 'Zq8'.repeat(5000)],
])('%s is printed whole, but for the secret', async (_name, body, TOKEN) => {
  const { status, stderr } = await started(body, { TOKEN });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Error: denied\n +at .*token: .\*{3}.*accept: 'all'/s);
  expect(stderr).not.toMatch(/Zq8|one/);
});

test.concurrent('a run whose secret has no value leaves the error to Node', async () => {
  expect((await started('Promise.reject(denied())', {})).stderr).toMatch(/\nNode\.js v/);
});

test.concurrent("a program's own monitor still sees the error", async () => {
  const body = `process.on('uncaughtExceptionMonitor', (error) => console.log(error.message)); Promise.reject(denied(token))`;
  expect(await started(body, { TOKEN: 'Zq8Xk2' })).toMatchObject({ status: 1, stdout: 'denied\n' });
});

test.concurrent.each(['uncaughtException', 'unhandledRejection'])(
  'a program that listens for %s is left alone',
  async (event) => {
    const body = `process.once('${event}', () => console.log(process.listenerCount('${event}'))); Promise.reject(denied(token))`;
    expect(await started(body, { TOKEN: 'Zq8Xk2' })).toEqual({
      status: 0,
      stdout: '0\n',
      stderr: '',
    });
  },
);

test.concurrent.each([
  ['an error', 'throw new Error(token + token)', 'x'],
  ['an uncaught error', 'Promise.reject(denied(token))', 'Zq8Xk2Wv\n'],
])('a secret of 1 MB in %s fits a small heap', async (_name, body, TOKEN) => {
  const env = { TOKEN, TIMES: String(Math.ceil(1e6 / TOKEN.length)) };
  const { status, stderr } = await started(body, env, '--max-old-space-size=128');
  expect([status, stderr.includes('***'), stderr.includes(TOKEN.trim().padEnd(8, 'x'))]).toEqual([
    1,
    true,
    false,
  ]);
});
