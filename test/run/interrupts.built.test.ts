import { describe, expect, test, vi } from 'vitest';
import { lacks, projectWith, start } from '../helpers.js';
import { inTerminal } from '../terminal.js';

const folder = projectWith({
  'app.js': `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { execa } from 'execa';
    import ora from 'ora';
    import { Commander } from 'subcommands';
    const ready = () => console.log('READY');
    const waits = {
      plain: (signal) => (ready(), sleep(40_000, 0, { signal })),
      execa(signal) {
        const child = execa('sleep', ['40'], { cancelSignal: signal });
        return (ready(), child);
      },
      deaf: () => (ora({ isEnabled: true, discardStdin: false }).start(), ready(), sleep(40_000)),
      ora(signal) {
        const spinner = ora({ isEnabled: true, discardStdin: Boolean(process.env.RAW) }).start();
        return (ready(), sleep(40_000, 0, { signal }).finally(() => spinner.stop()));
      },
    };
    process.on('exit', () => console.log('EXIT'));
    const status = await new Commander({
      async run({ operands: [name], signal }) {
        try {
          await waits[name](signal);
        } finally {
          await sleep(20);
          console.log('FINALLY');
        }
      },
      after: (_ctx, { status }) => console.log('AFTER', status),
    }).main();
    if (process.env.EXIT) process.exit(status);`,
  // A thread of its own sends the repeat, since a test on a busy machine could be too late.
  'repeat.js': `
    import { once } from 'node:events';
    import { writeSync } from 'node:fs';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Worker } from 'node:worker_threads';
    import { execa } from 'execa';
    import ora from 'ora';
    import { Commander } from 'subcommands';
    const [library, cleanup, repeat] = process.argv.slice(2);
    const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    if (repeat) {
      const sender = new Worker('./sender.js');
      await once(sender, 'message');
      sender.unref();
      process.once('SIGINT', () => sender.postMessage(repeat));
    }
    await new Commander({
      async run({ signal }) {
        if (library === 'ora') ora({ isEnabled: true, discardStdin: false }).start().stop();
        const work = library === 'execa' ? execa('sleep', ['40'], { cancelSignal: signal }) : sleep(40_000, 0, { signal });
        console.log('READY');
        await work;
      },
      async after() {
        writeSync(1, 'CLEANING\\n');
        if (cleanup !== 'waits') block(cleanup === 'blocks' ? 400 : Infinity);
        await sleep(400);
        console.log('CLEANED');
      },
    }).main([]);`,
  'piped.js': `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Commander } from 'subcommands';
    await new Commander({
      run: ({ signal }) => (console.log('READY'), sleep(40_000, 0, { signal })),
      async after() {
        console.log('CLEANING');
        await sleep(50);
        console.log('STILL CLEANING');
        console.error('CLEANED');
      },
    }).main();`,
  'sender.js': `
    import { parentPort } from 'node:worker_threads';
    parentPort.on('message', (name) => setTimeout(() => process.kill(process.pid, name), 10));
    parentPort.postMessage('ready');`,
  'package.json': JSON.stringify({
    type: 'module',
    scripts: { start: 'node repeat.js none waits' },
  }),
});

test.each(['execa', 'ora'])('with %s active, the first SIGINT runs all cleanup', async (name) => {
  const { child, output, ended } = start('node', ['app.js', name], { cwd: folder });
  await vi.waitUntil(() => output.stdout.includes('READY'), { timeout: 30_000 });
  child.kill('SIGINT');
  const { status, stdout, stderr } = await ended;
  expect([status, stdout]).toEqual([130, 'READY\nFINALLY\nAFTER 130\nEXIT\n']);
  expect(stderr).not.toContain('app.js:');
});

test('the cleanup finishes although the same Ctrl-C closed the pipe', async () => {
  const { child, output, ended } = start('node', ['piped.js'], { cwd: folder });
  await vi.waitUntil(() => output.stdout.includes('READY'), { timeout: 30_000 });
  child.stdout.destroy();
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 130, stderr: 'CLEANED\n' });
});

/** Starts `repeat.js`, and sends it a SIGINT as it prints each of the cues. */
async function interrupted(argv, ...cues) {
  const { child, output, ended } = start('node', argv, { cwd: folder });
  for (const cue of cues) {
    await vi.waitUntil(() => output.stdout.includes(cue), { timeout: 30_000 });
    child.kill('SIGINT');
  }
  return ended;
}

test.concurrent.each([
  ['none', 'waits', 'SIGINT'],
  ['none', 'blocks', 'SIGTERM'],
  ['ora', 'waits', 'SIGINT'],
  ['ora', 'blocks', 'SIGINT'],
  ['execa', 'waits', 'SIGINT'],
])('with %s, a cleanup that %s survives a %s right after the first', async (...words) => {
  expect(await interrupted(['repeat.js', ...words], 'READY')).toMatchObject({
    status: 130,
    stdout: 'READY\nCLEANING\nCLEANED\n',
  });
});

test.concurrent.each(['none', 'execa'])(
  'with %s, a later SIGINT ends a stuck cleanup',
  async (name) => {
    const { status } = await interrupted(['repeat.js', name, 'hangs'], 'READY', 'CLEANING');
    expect(status).toBe('SIGINT');
  },
);

test("beside another library's listener, a later SIGINT still ends the program", async () => {
  const { child, output, ended } = start('node', ['app.js', 'deaf'], { cwd: folder });
  await vi.waitUntil(() => output.stdout.includes('READY'), { timeout: 30_000 });
  const pressing = setInterval(() => child.kill('SIGINT'), 300);
  const { status, stdout } = await ended.finally(() => clearInterval(pressing));
  expect([status, stdout]).toEqual(['SIGINT', 'READY\n']);
});

describe.skipIf(lacks('tmux'))('on a terminal', () => {
  test('the Ctrl-C that npm passes on does not cut the cleanup short', async () => {
    const terminal = inTerminal('npm start --script-shell=bash --no-update-notifier', folder);
    await terminal.shows(/READY/);
    terminal.type('\x03');
    await terminal.shows(/\[status 130\]/);
    expect(terminal.screen()).toContain('CLEANED');
  });

  test.each(['plain', 'ora'])('Ctrl-C in %s ends a loop despite process.exit', async (name) => {
    const loop = `bash -c 'for n in 1 2; do EXIT=1 node app.js ${name}; echo "next $n"; done'`;
    const terminal = inTerminal(loop, folder);
    await terminal.shows(/READY/);
    terminal.type('\x03');
    await terminal.shows(/FINALLY\nAFTER 130\nEXIT\n+\[status 130\]/);
    expect(terminal.cursorIsShown()).toBe(true);
  });

  test.each(['plain', 'execa', 'ora'])('Ctrl-C in %s cleans up, then ends a loop', async (name) => {
    const loop = `bash -c 'for n in 1 2; do node app.js ${name}; echo "next $n"; done'`;
    const terminal = inTerminal(loop, folder);
    await terminal.shows(/READY/);
    terminal.type('\x03');
    await terminal.shows(/FINALLY\nAFTER 130\nEXIT\n+\[status 130\]/);
    expect(terminal.screen()).not.toMatch(/next 1|app\.js:/);
    expect(terminal.cursorIsShown()).toBe(true);
  });

  test('the Ctrl-C that a spinner reads from a raw terminal cleans up, then ends a loop', async () => {
    const terminal = inTerminal('RAW=1 node app.js ora', folder);
    await terminal.shows(/READY/);
    terminal.type('\x03');
    await terminal.shows(/FINALLY\nAFTER 130\nEXIT\n+\[status 130\]/);
  });
});
