// However the process ends, a key's `cleanup` runs once, and the status is what it would have been.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { exec, folderWith, lacks, projectWith } from '../helpers.js';
import { inTerminal } from '../terminal.js';

const program = (body, { ending = '', options = '' } = {}) => `
  import { appendFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { Commander, arg, flag, key } from 'subcommands';
  import { completionCommand } from 'subcommands/completion';
  const note = (text) => appendFileSync(process.env.NOTES, text + ' ');
  const held = (name, cleanup = note) => key(name, { create: async () => name, cleanup });
  const lock = key('lock', { create: () => 'cleanup', dispose: () => note('dispose'), cleanup: note });
  const send = (name) => process.kill(process.pid, name);
  const wait = (signal) => sleep(30_000, 0, { signal });
  const status = await new Commander({
    name: 'tool',
    flags: { token: flag.string({ secret: true, default: 'hunter2' }) },
    ${options}
    async run(ctx) { ctx.get(lock); ${body} },
  }).register(completionCommand()).main(process.env.LINE?.split(' ') ?? []);
  ${ending}`;

const cwd = projectWith({
  'raw.js': program(`process.stdin.setRawMode(true); send('SIGTERM'); await wait()`),
  'reads.js': program(
    `process.stdin.setRawMode(true).resume(); console.log('READY'); await wait()`,
  ),
  'writes.js': program(
    `process.stdin.setRawMode(true); console.log('READY'); for (;;) process.stdout.write(' \\b')`,
  ),
  'killed.js': program(`process.stdin; ctx.stdout.write('x'); send('SIGTERM'); await wait()`),
  // It outlives the terminal, and passes the signal on as a shell does.
  'watch.js': `
    import { spawn } from 'node:child_process';
    import { appendFileSync } from 'node:fs';
    const child = spawn('node', [process.argv[2]], { stdio: 'inherit' });
    process.on('SIGHUP', () => setTimeout(() => child.kill('SIGHUP'), 300));
    child.on('exit', (code, signal) => {
      appendFileSync(process.env.NOTES, String(code ?? signal));
      process.kill(process.pid, 'SIGKILL');
    });`,
  'waits.js': program(`console.log('READY'); await wait()`),
});

async function ended(code, { pipe = '', env = {}, options = [] } = {}) {
  const NOTES = join(folderWith(), 'notes');
  const argv = [...options, '--input-type=module', '-e', code];
  const how = { cwd, env: { NOTES, ...env } };
  const result = await (pipe
    ? exec('bash', ['-c', `set -o pipefail; node "$@" ${pipe}`, 'bash', ...argv], how)
    : exec('node', argv, how));
  return { ...result, notes: existsSync(NOTES) ? readFileSync(NOTES, 'utf8').trim() : '' };
}

const EXECA = `const { execa } = await import('execa'); execa('sleep', ['30']).catch(() => {});`;
const ORA = `(await import('ora')).default({ isEnabled: true, discardStdin: false }).start();`;

test.concurrent.each([
  ['an ordinary end', '', 0, 'dispose cleanup'],
  ['SIGINT', `send('SIGINT'); await wait()`, 'SIGINT', 'cleanup'],
  ['SIGTERM', `send('SIGTERM'); await wait()`, 'SIGTERM', 'cleanup'],
  ['SIGHUP', `send('SIGHUP'); await wait(ctx.signal)`, 'SIGHUP', 'cleanup'],
  [
    'a signal that it minds',
    `const all = wait(ctx.signal); send('SIGINT'); await all`,
    130,
    'dispose cleanup',
  ],
  [
    'a second signal',
    `ctx.signal; setInterval(send, 100, 'SIGINT'); await wait()`,
    'SIGINT',
    'cleanup',
  ],
  ['a signal just before the end', `send('SIGINT')`, 'SIGINT', 'dispose cleanup'],
  [
    'the same after I/O',
    `await import('node:zlib'); ctx.signal; send('SIGTERM')`,
    'SIGTERM',
    'dispose cleanup',
  ],
  ['process.exit', 'process.exit(3)', 3, 'cleanup'],
  ['an uncaught error', `setTimeout(() => null.x); await wait()`, 1, 'cleanup'],
  ['a run that never finishes', 'await new Promise(() => {})', 1, 'cleanup'],
  ['SIGTERM beside execa', `${EXECA} send('SIGTERM'); await wait()`, 'SIGTERM', 'cleanup'],
  ['SIGINT beside ora', `${ORA} send('SIGINT'); await wait()`, 'SIGINT', 'cleanup'],
  [
    'a signal that the program listens for',
    `process.once('SIGINT', () => note('own')); send('SIGINT'); await sleep(200)`,
    0,
    'own dispose cleanup',
  ],
  [
    'a signal, in the order of dispose',
    `await ctx.get(held('later')); ctx.get(key('k', { create: wait, cleanup: note })); send('SIGINT'); await wait()`,
    'SIGINT',
    'later cleanup',
  ],
  [
    "a signal in a run of another copy's commander",
    `const copy = createRequire(process.cwd() + '/')('subcommands');
    await new copy.Commander({ run: async ({ get }) => (await get(held('inner')), send('SIGINT'), wait()) }).execute([])`,
    'SIGINT',
    'inner cleanup',
  ],
])('cleanup runs once at %s', async (_name, body, status, notes) => {
  const code = program(body.replace('create: wait', 'create: () => wait()'), {
    ending: 'process.exit(status)',
  });
  expect(await ended(code)).toMatchObject({ status, notes });
});

test.concurrent('a spinner still shows the cursor again', async () => {
  const body = `process.stderr.isTTY = true; const { default: cursor } = await import(${JSON.stringify(import.meta.resolve('cli-cursor'))});
    cursor.hide(); send('SIGINT'); await wait()`;
  expect(await ended(program(body))).toMatchObject({
    stderr: '\x1b[?25l\x1b[?25h',
    notes: 'cleanup',
  });
});

test.concurrent('a closed pipe stops no cleanup, even one that writes to it', async () => {
  const body = `await ctx.get(held('loud', () => console.log('bye'))); for (;;) ctx.stdout.write('y\\n')`;
  const result = await ended(program(body), { pipe: '| head -1' });
  expect(result).toMatchObject({ status: 141, notes: 'cleanup', stderr: '' });
});

test.concurrent('one that throws prints a masked line, and changes nothing else', async () => {
  const body = `await ctx.get(held('bad', () => { throw new Error('no\\n' + ctx.flags.token); })); process.exit(3)`;
  expect(await ended(program(body))).toMatchObject({
    status: 3,
    notes: 'cleanup',
    stderr: 'tool: no\\x0a***\n',
  });
});

test.concurrent('a Tab that gives up cleans up', async () => {
  const options = `args: { x: arg.string({ complete: ({}, { get }) => (get(key('k', { create: () => 'cleanup', dispose: () => wait(), cleanup: note })), wait()) }) },`;
  const code = program('', { options }).replace("process.env.LINE?.split(' ') ?? []", '');
  const { status, notes } = await ended(
    `process.argv.push('completion', '--ask=z', 'fish'); ${code}`,
  );
  expect([status, notes]).toEqual([0, 'cleanup']);
});

test.concurrent('signals are listened for only while a value is held', async () => {
  const count = `note(['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.listenerCount(name)).join(''));`;
  const code = program(count, { options: `before() { ${count} },`, ending: count });
  expect((await ended(code)).notes).toBe('000 111 dispose cleanup 000');
});

describe.skipIf(lacks('tmux'))('on a terminal', () => {
  test('Ctrl-C cleans up, and ends a loop', async () => {
    const loop = `NOTES=/dev/tty bash -c 'for n in 1 2; do node waits.js; echo "next $n"; done'`;
    const terminal = inTerminal(loop, cwd);
    await terminal.shows(/READY/);
    terminal.type('\x03');
    await terminal.shows(/cleanup\s+\[status 130\]/);
  });

  test('raw mode does not outlive the process', async () => {
    const terminal = inTerminal(`NOTES=/dev/tty sh -c 'node raw.js; stty -a'`, cwd);
    await terminal.shows(/cleanup.* icanon /s);
  });
});

test('after a death by a signal, the pipes that it shared still block', async () => {
  const line = `(sleep 2; echo in) | { node killed.js; head -c 1000000 /dev/zero; cat; } | { sleep 1; wc -c; }`;
  const { stdout } = await exec('bash', ['-c', line], { cwd, env: { NOTES: '/dev/null' } });
  expect(Number(stdout)).toBe(1_000_004);
});

test.skipIf(lacks('tmux')).each(['reads.js', 'writes.js'])(
  'a closed terminal in raw mode ends %s by SIGHUP',
  async (file) => {
    const notes = join(folderWith({ notes: '' }), 'notes');
    const terminal = inTerminal(`NOTES=${notes} exec node watch.js ${file}`, cwd);
    await terminal.shows(/READY/);
    terminal.close();
    await vi.waitFor(() => expect(readFileSync(notes, 'utf8')).toMatch(/\w$/), 20_000);
    expect(readFileSync(notes, 'utf8')).toBe('cleanup SIGHUP');
  },
);
