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
      ora(signal) {
        const spinner = ora({ isEnabled: true, discardStdin: Boolean(process.env.RAW) }).start();
        return (ready(), sleep(40_000, 0, { signal }).finally(() => spinner.stop()));
      },
    };
    process.on('exit', () => console.log('EXIT'));
    await new Commander({
      async run({ operands: [name], signal }) {
        try {
          await waits[name](signal);
        } finally {
          await sleep(20);
          console.log('FINALLY');
        }
      },
      after: (_ctx, { status }) => console.log('AFTER', status),
    }).main();`,
});

test.each(['execa', 'ora'])('with %s active, the first SIGINT runs all cleanup', async (name) => {
  const { child, output, ended } = start('node', ['app.js', name], { cwd: folder });
  await vi.waitUntil(() => output.stdout.includes('READY'), { timeout: 30_000 });
  child.kill('SIGINT');
  const { status, stdout, stderr } = await ended;
  expect([status, stdout]).toEqual([130, 'READY\nFINALLY\nAFTER 130\nEXIT\n']);
  expect(stderr).not.toContain('app.js:');
});

describe.skipIf(lacks('tmux'))('on a terminal', () => {
  test.each(['plain', 'execa', 'ora'])('Ctrl-C in %s cleans up, then ends a loop', async (name) => {
    const loop = `bash -c 'for n in 1 2; do node app.js ${name}; echo "next $n"; done'`;
    const terminal = inTerminal(loop, folder);
    await terminal.shows(/READY/);
    terminal.type('\x03');
    await terminal.shows(/FINALLY\nAFTER 130\nEXIT\n+\[status 130\]/);
    expect(terminal.screen()).not.toMatch(/next 1|app\.js:/);
    expect(terminal.cursorIsShown()).toBe(true);
  });

  test('so does the Ctrl-C that a spinner reads from a raw terminal', async () => {
    const terminal = inTerminal('RAW=1 node app.js ora', folder);
    await terminal.shows(/READY/);
    terminal.type('\x03');
    await terminal.shows(/FINALLY\nAFTER 130\nEXIT\n+\[status 130\]/);
  });
});
