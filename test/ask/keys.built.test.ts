// How `linePrompts` treats a real terminal: its editing keys, pastes, signals and what is typed ahead.
import { describe, expect, test } from 'vitest';
import { exec, lacks, projectWith } from '../helpers.js';
import { inTerminal } from '../terminal.js';

const cwd = projectWith({
  'main.js': `
    import { readFileSync } from 'node:fs';
    import { text } from 'node:stream/consumers';
    import { Commander, flag } from 'subcommands';
    import { linePrompts } from 'subcommands/prompts';
    const name = flag.string({ prompt: 'Name?' });
    const pin = flag.string({ prompt: 'Pin?', secret: true });
    const sure = flag.boolean({ prompt: 'Sure?' });
    const got = (value) => console.log('GOT', JSON.stringify(value));
    const run = ({ flags }) => got(Object.values(flags));
    const inner = (ctx) => (name) => ctx.root.execute([name], { parent: ctx });
    await new Commander({ name: 'tool', ask: linePrompts() })
      .register({ name: 'name', flags: { name }, run })
      .register({ name: 'pin', flags: { pin, sure }, run })
      .register({ name: 'sure', flags: { sure }, run })
      .register({ name: 'size', flags: { name }, run: ({ flags }) => got(flags.name.length) })
      .register({ name: 'rest', flags: { name }, run: async ({ stdin }) => got(await text(stdin)) })
      .register({ name: 'sync', flags: { name }, run: () => got(readFileSync(0, 'utf8')) })
      .register({ name: 'twice', run: (ctx) => Promise.all(['sure', 'sure'].map(inner(ctx))) })
      .register({ name: 'outer', run: (ctx) => inner(ctx)('sync') })
      .register({ name: 'heeds', run: (ctx) => (ctx.signal, inner(ctx)('name')) })
      .main();`,
  'stubbed.js': `
    import { Commander, flag } from 'subcommands';
    if (process.argv[2] === 'field') process.stdin.isTTY = true;
    else Object.defineProperty(process, 'stdin', { get: () => ({ isTTY: true }) });
    process.stderr.isTTY = true;
    const flags = { name: flag.string({ prompt: 'Name?' }) };
    await new Commander({ ask: () => 'asked', flags, run: (ctx) => console.log(ctx.flags.name) }).main([]);`,
  'posing.js': `
    import { Commander, flag } from 'subcommands';
    import { linePrompts } from 'subcommands/prompts';
    Object.assign(process.stdin, { isTTY: true, setRawMode() {} });
    process.stderr.isTTY = true;
    await new Commander({ ask: linePrompts(), flags: { pin: flag.string({ secret: true, prompt: '?' }) }, run() {} }).main([]);`,
  'apart.js': `
    import { spawn } from 'node:child_process';
    const child = spawn('sh', ['-c', 'node main.js pin; echo "SHELL LIVES $?"'], { detached: true, stdio: 'inherit' });
    child.on('exit', () => console.log('OVER'));`,
});

describe.skipIf(lacks('tmux'))('on a terminal', () => {
  async function talk(line, ...turns) {
    const terminal = inTerminal(line, cwd);
    for (const [cue, keys] of turns) {
      await terminal.shows(cue);
      if (keys) terminal.type(keys);
    }
    return terminal.screen();
  }

  test.each([
    ['helo\x1b[Dl', 'hello'],
    ['ho\x1b[Dell', 'hello'],
    ['llo wörld\x01he\x05!', 'hello wörld!'],
    ['hxello\x01\x1b[C\x04', 'hello'],
    ['one two\x17three', 'one three'],
  ])('the keys %j give %s', async (keys, text) => {
    const screen = await talk('node main.js name', [/Name\?/, `${keys}\r`], [/GOT.*\]/]);
    expect(screen).toContain(`Name? ${text}\nGOT ["${text}"]`);
  });

  test('a paste of 6,000 characters arrives whole', async () => {
    const screen = await talk(
      'node main.js size',
      [/Name\?/, `${'x'.repeat(6000)}\r`],
      [/GOT \d+\n/],
    );
    expect(screen).toContain('GOT 6000');
  });

  test("what is typed after the answer is the command's", async () => {
    const screen = await talk('node main.js rest', [/Name\?/, 'me\rone\rtwo\r\x04'], [/GOT ".*"/]);
    expect(screen).toContain('GOT "one\\ntwo\\n"');
  });

  test('the other lines of a pasted secret answer no question', async () => {
    const screen = await talk(
      'node main.js pin',
      [/Pin\?/, 'pw\ry\r'],
      [/Sure\?/, 'n\r'],
      [/GOT.*\]/],
    );
    expect(screen).toContain('GOT ["pw",false]');
  });

  test("a script's lines answer a secret and the question after it", async () => {
    expect(await talk('node main.js pin', [/Pin\?/, 'pw\ny\n'], [/GOT.*\]/])).toContain(
      'GOT ["pw",true]',
    );
  });

  test('one y answers one of two runs', async () => {
    const turns = [[/Sure\?/, 'y\r'], [/Sure\?.*Sure\?/s, 'n\r'], [/\[status 0\] *\n*$/]];
    expect(await talk('node main.js twice', ...turns)).toMatch(/GOT \[true\].*GOT \[false\]/s);
  });

  test.each(['name', 'pin', 'heeds'])("Ctrl-C at %s stops a shell's loop", async (command) => {
    const loop = `bash -c 'for n in 1 2; do node main.js ${command}; echo AFTER$n; done'`;
    expect(await talk(loop, [/(Name|Pin)\?/, 'a\x03'], [/status 130/])).not.toContain('AFTER1');
  });

  test('Ctrl-C spares the group when the terminal is not its controlling one', async () => {
    expect(await talk('node apart.js', [/Pin\?/, '\x03'], [/OVER/])).toContain('SHELL LIVES 130');
  });

  test('Ctrl-Z stops the job, and the answer goes on afterwards', async () => {
    const turns = [
      [/Name\?/, 'he\x1a'],
      [/Stopped/, 'fg\r'],
      [/Stopped.*Name\? he/s, 'llo\r'],
      [/GOT.*\]/],
    ];
    expect(await talk('node main.js name', ...turns)).toContain('GOT ["hello"]');
  });

  test.each(['sync', 'outer'])(
    '%s can read a slow pipe at once, although a flag has a prompt',
    async (command) => {
      const screen = await talk(`(sleep 1; echo hi) | node main.js ${command}`, [
        /\[status \d+\] *\n*$/,
      ]);
      expect(screen).toContain('GOT "hi\\n"');
    },
  );
});

test.each(['field', 'getter'])(
  "a test's stub of process.stdin by a %s is believed",
  async (how) => {
    const { stdout } = await exec('sh', ['-c', `true | node stubbed.js ${how}`], { cwd });
    expect(stdout).toBe('asked\n');
  },
);

test('Ctrl-C from a pipe that poses as a terminal spares the group', async () => {
  const line = `printf '\\003' | node posing.js; echo "SHELL LIVES $?"`;
  expect((await exec('sh', ['-c', line], { cwd, detached: true })).stdout).toBe(
    'SHELL LIVES 130\n',
  );
});
