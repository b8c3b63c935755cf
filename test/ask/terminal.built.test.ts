// Real keys for `linePrompts`, `clackPrompts` and the hook that the manual shows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { lacks, projectWith, root } from '../helpers.js';
import { inTerminal } from '../terminal.js';

const manual = readFileSync(join(root, 'docs/asking.md'), 'utf8');
const fromManual = (name) =>
  transformSync(manual.split(`// ${name}.ts\n`)[1].split('```')[0], { loader: 'ts' }).code;

const cwd = projectWith({
  'inquirer.js': fromManual('inquirer'),
  'clack.js': `import { clackPrompts } from 'subcommands/clack'; export const ask = clackPrompts();`,
  'lines.js': `import { linePrompts } from 'subcommands/prompts'; export const ask = linePrompts();`,
  'main.js': `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Commander, flag } from 'subcommands';
    const { ask } = await import('./' + process.env.HOOK + '.js');
    const run = ({ flags }) => console.log('GOT', JSON.stringify(flags));
    const key = flag.custom((text) => text.length, { secret: true, prompt: 'Key?' });
    const sure = flag.boolean({ prompt: 'Sure?' });
    await new Commander({ name: 'tool', ask })
      .register({ name: 'all', flags: { port: flag.int({ min: 1, prompt: 'Port?' }), key, kind: flag.choice(['app', 'lib'], { default: 'lib', prompt: 'Kind?' }), sure }, run })
      .register({ name: 'port', flags: { port: flag.int({ default: 1, prompt: 'Port?' }) }, run })
      .register({ name: 'need', flags: { who: flag.string({ required: true, prompt: 'Who?' }), pin: flag.string({ required: true, secret: true, prompt: 'Pin?' }) }, run })
      .register({ name: 'key', flags: { key }, run })
      .register({ name: 'slow', flags: { sure }, run: () => (console.log('WORKING'), sleep(40_000)) })
      .main();`,
  'parent.js': `
    import { spawnSync } from 'node:child_process';
    process.on('SIGINT', () => {});
    console.log('ENDED', spawnSync('node', ['main.js', 'key'], { stdio: 'inherit' }).signal);`,
  // The trap keeps the shell alive at Ctrl-C.
  try: `#!/bin/bash
    trap : INT; before=$(stty -g); node main.js $1; status=$?
    [ "$(stty -g)" = "$before" ] && echo "AS FOUND $status" || echo CHANGED`,
});

describe.skipIf(lacks('tmux')).each(['lines', 'clack', 'inquirer'])('%s', (hook) => {
  async function talk(command, ...turns) {
    const terminal = inTerminal(`HOOK=${hook} ./try ${command}`, cwd);
    for (const [cue, keys] of turns) {
      await terminal.shows(cue);
      terminal.type(keys);
    }
    await terminal.shows(/AS FOUND \d+/);
    expect(terminal.cursorIsShown()).toBe(true);
    return terminal.screen();
  }

  test('takes an answer, a refused one, a secret, a default and a yes', async () => {
    const screen = await talk(
      'all',
      [/Port\?/, '0\r'],
      // Under clack, the refused text is still there.
      [/at least 1.*Port\?/s, hook === 'clack' ? '\x1b[D8\r' : '80\r'],
      [/Key\?/, 'hunter22\x7f\r'],
      [/Kind\?/, '\r'],
      [/Sure\?/, hook === 'clack' ? 'y' : 'y\r'],
    );
    expect(screen).toContain('GOT {"port":80,"key":7,"kind":"lib","sure":true}\nAS FOUND 0');
    expect(screen).not.toContain('hunter');
  });

  test.each([
    ['port', 'Ctrl-C', '\x03', 130],
    ['key', 'Ctrl-C', 'ab\x03', 130],
    ['port', 'Ctrl-D', '\x04', 1],
    ['key', 'Ctrl-D', '\x04', 1],
  ])('asked for a %s, ends at %s', async (command, _name, keys, status) => {
    const screen = await talk(command, [/\?/, keys]);
    expect(screen).toContain(`AS FOUND ${status}`);
    expect(screen).not.toMatch(/GOT|never finished|Error/);
    expect(screen.includes(`tool ${command}: cancelled`)).toBe(status === 1);
  });

  test('asks again for a required value', async () => {
    const again = /answer is needed|must provide/;
    const screen = await talk(
      'need',
      [/Who\?/, '\r'],
      [again, 'me\r'],
      [/Pin\?/, '\r'],
      [/Pin\?.*(needed|provide)/s, 'pw\r'],
    );
    expect(screen).toContain('GOT {"who":"me","pin":"pw"}');
  });

  test.runIf(hook === 'clack')('ends quietly at Escape', async () => {
    const screen = await talk('port', [/Port\?/, '\x1b']);
    expect(screen).toContain('AS FOUND 130');
    expect(screen).not.toMatch(/GOT|tool port/);
  });

  test.skipIf(hook === 'inquirer')("stops a shell's loop at Ctrl-C", async () => {
    const terminal = inTerminal(
      `HOOK=${hook} bash -c 'for n in 1 2; do node main.js port; echo AFTER$n; done'`,
      cwd,
    );
    await terminal.shows(/Port\?/);
    terminal.type('\x03');
    await terminal.shows(/status 130/);
    expect([terminal.screen().includes('AFTER1'), terminal.cursorIsShown()]).toEqual([false, true]);
  });

  test('leaves Ctrl-C its effect on the command', async () => {
    const screen = await talk('slow', [/Sure\?/, '\r'], [/WORKING/, '\x03']);
    expect(screen).toContain('AS FOUND 130');
  });
});

test.skipIf(lacks('tmux'))('Ctrl-C at a secret ends the program by SIGINT', async () => {
  const terminal = inTerminal('HOOK=lines node parent.js', cwd);
  await terminal.shows(/Key\?/);
  terminal.type('ab\x03');
  await terminal.shows(/ENDED/);
  expect(terminal.screen()).toContain('ENDED SIGINT');
});
