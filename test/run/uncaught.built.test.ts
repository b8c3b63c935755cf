// An error that escapes the run is printed by the library when it would show a secret.
import { expect, test } from 'vitest';
import { exec, projectWith } from '../helpers.js';

const cwd = projectWith({
  'bad.js': 'export const a = 1;\nexport const b = ;\n',
  'worker.js': `
    import { Commander, flag } from 'subcommands';
    const flags = { token: flag.string({ secret: true }) };
    await new Commander({ flags, run: () => void Promise.reject(new Error('plain')) }).main(['--token=Zq8Xk2']);`,
});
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

test.concurrent('an error without the secret is left to Node, with its file and line', async () => {
  const { stderr } = await started(`import('./bad.js')`, { TOKEN: 'Zq8Xk2' });
  expect(stderr).toMatch(/bad\.js:2\n.*\nNode\.js v/s);
});

test.concurrent("a Worker's parent gets an error without the secret", async () => {
  const code = `new Worker('./worker.js').on('error', (error) => console.log(error.message))`;
  const { stdout } = await exec(
    'node',
    ['-e', `const { Worker } = require('node:worker_threads'); ${code}`],
    { cwd },
  );
  expect(stdout).toBe('plain\n');
});

test.concurrent.each([
  [
    'five levels deep',
    `Promise.reject(Object.assign(new Error(), { a: { b: { c: { d: { e: { token } } } } } }))`,
  ],
  [
    'in the input of JSON.parse',
    `setTimeout(() => JSON.parse('{"a":"' + token + '","b":"a longer text than is quoted",}'))`,
  ],
])('a secret %s is not printed', async (_where, body) => {
  const { status, stderr } = await started(body, { TOKEN: 'Zq8Xk2' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^(?!.*Zq8)\w*Error/s)]);
});
