// What `main` leaves behind: the output, and the exit code.
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { exec, projectWith, start } from '../helpers.js';

const HEAD = `import { Commander } from 'subcommands';
  import { writable } from 'subcommands/streams';
  const many = (out) => { for (let n = 0; n < 20_000; n++) out.write('x'.repeat(49) + '\\n'); };
  const main = (run) => new Commander({ run }).main([]);
  const big = 'x'.repeat(999_999);`;
const cwd = projectWith({});
const argvFor = (code) => ['--input-type=module', '-e', `${HEAD} ${code}`];
const piped = (code, pipe) =>
  exec('bash', ['-c', `set -o pipefail; node "$@" ${pipe}`, 'bash', ...argvFor(code)], { cwd });

describe.concurrent('process.exit(await main())', () => {
  test.each([
    ['console.log', 'process.exit(await main(() => console.log(big)));'],
    ['stderr', 'process.exit(await main(({ stderr }) => stderr.write(big + "\\n")));'],
    ['many writes', 'process.exit(await main(({ stdout }) => many(stdout)));'],
    ['a stream', 'process.exit(await main(({ stdout }) => many(writable(stdout))));'],
    [
      'a wrapper that drops the callback',
      `const write = process.stdout.write.bind(process.stdout);
      process.stdout.write = (text) => write(text);
      process.exit(await main(({ stdout }) => new Promise((done) => writable(stdout).write(big, () => done(console.log())))));`,
    ],
    [
      'a wrapper that is set in the run',
      `const wrap = (out, write = out.write.bind(out)) => (out.write = (text) => void write(text));
      process.exit(await main(({ stdout }) => (wrap(stdout), console.log(big))));`,
    ],
    [
      'a console that was open before',
      'console.log(); process.exit(await main(() => console.log(big.slice(1))));',
    ],
  ])('loses nothing of %s to a slow reader', async (_name, code) => {
    const { status, stdout } = await piped(code, '2>&1 | (sleep 0.5; wc -c)');
    expect([status, Number(stdout)]).toEqual([0, 1_000_000]);
  });

  test('a direct write does not overtake those to a stream', async () => {
    const code = 'await main(({ stdout }) => (many(writable(stdout)), stdout.write("last")));';
    expect((await piped(code, '| (sleep 0.5; tail -n 1)')).stdout).toBe('last');
  });

  test('does not hang when the reader leaves', async () => {
    const code = 'process.exit(await main(() => console.log(big)));';
    expect(await piped(code, '| sleep 0.5')).toEqual({ status: 141, stdout: '', stderr: '' });
  });

  test.each([
    [
      'after the run',
      '({ signal }) => void (signal, console.log(big), setTimeout(console.error, 50))',
      'SIGINT',
    ],
    [
      'in the run',
      '({ signal }) => (console.log(big), console.error(), new Promise((done) => (signal.onabort = done)))',
      130,
    ],
  ])('ends at Ctrl-C %s, although the reader has stopped', async (_when, run, status) => {
    const { child } = start(
      'node',
      argvFor(`setInterval(() => {}, 1000); process.exit(await main(${run}));`),
      { cwd },
    );
    child.stdout.pause();
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    const [code, signal] = await once(child, 'exit');
    child.stdout.destroy();
    expect(code ?? signal).toBe(status);
  });

  test('opens no stream', async () => {
    const code = `for (const name of ['stdout', 'stderr'])
      Object.defineProperty(process, name, { configurable: true, get: () => process.exit(9) });
      process.exit(await main(() => {}));`;
    expect((await exec('node', argvFor(code), { cwd })).status).toBe(0);
  });
});

test.concurrent.each([
  ['process.exitCode = 3; await main(() => {});', 3],
  ['await main(() => 3); await main(() => {});', 0],
  ['await main(() => 1); await main(() => void (process.exitCode = 1));', 1],
  ['await main(() => 1); process.exitCode = 4; await main(() => {});', 4],
  ['process.exitCode = 3; await main(() => 2);', 2],
  ['process.exitCode = 3; await main(() => 2); await main(() => {});', 3],
])('main clears only a code that it set: %s', async (code, status) => {
  expect((await exec('node', argvFor(code), { cwd })).status).toBe(status);
});

test('a run after an interrupted one ends on a closed pipe again', async () => {
  const code = `
    const alive = setInterval(() => {}, 1000);
    await main(({ signal }) => new Promise((done) => ((signal.onabort = done), process.kill(process.pid, 'SIGINT'))));
    clearInterval(alive);
    await main(() => console.log(big));`;
  expect((await piped(code, '| sleep 1')).status).toBe(141);
});
