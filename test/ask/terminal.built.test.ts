// Real keys for `linePrompts`, and for the two hooks that the manual shows.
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
  ...Object.fromEntries(
    ['streams', 'clack', 'inquirer'].map((name) => [`${name}.js`, fromManual(name)]),
  ),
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
      .register({ name: 'key', flags: { key }, run })
      .register({ name: 'slow', flags: { sure }, run: () => (console.log('WORKING'), sleep(40_000)) })
      .main();`,
  'parent.js': `
    import { spawnSync } from 'node:child_process';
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
      [/at least 1.*Port\?/s, '80\r'],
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
