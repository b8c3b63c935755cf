import { flag } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';
import { files, install, remove } from './package-manager.js';

describe("a commander's greedy flag", () => {
  const flags = {
    host: flag.string({ implicit: 'all', greedy: true }),
    ext: flag.string({ multiple: true, greedy: true }),
    loud: flag.boolean(),
  };
  const build = echo('build', { aliases: ['b'], flags, args: { files } });
  const dev = echo('dev', { flags, args: { files } });
  const wrapper = echo('dev', { flags, args: { files }, flagsFirst: true });
  const own = { flags, args: { files }, run: dev.run };
  const read = async (tool, line) => {
    const { path, flags, args } = await seen(tool, line);
    return [path[1], flags.host ?? flags.ext, args.files];
  };

  describe.each([
    ['a run', toolOf(build, own), undefined],
    ['a default command', toolOf([build, dev], { flags, defaultCommand: 'dev' }), 'dev'],
  ])('beside %s', (_name, tool, name) => {
    test.each([
      ['--host 10.1.1.1', [name, '10.1.1.1', []]],
      ['--ext js ts', [name, ['js', 'ts'], []]],
      ['--ext js ts -- a', [name, ['js', 'ts'], ['a']]],
      ['--ext build', [name, ['build'], []]],
      ['--host build', ['build', 'all', []]],
      ['--ext js ts b a', ['build', ['js', 'ts'], ['a']]],
    ])('takes words up to a name in "%s"', async (line, expected) => {
      expect(await read(tool, line)).toEqual(expected);
    });
  });

  test('stops at its minimum where a command must follow and no exact name does', async () => {
    const tool = toolOf(build, { flags });
    expect(await read(tool, '--ext js ts --loud build')).toEqual(['build', ['js', 'ts'], []]);
    expect(await read(tool, '--ext js biuld a')).toEqual(['build', ['js'], ['a']]);
  });

  test.each([
    ['its own run', toolOf(build, { ...own, flagsFirst: true })],
    ['its default command', toolOf([build, wrapper], { flags, defaultCommand: 'dev' })],
  ])('takes its minimum when %s wraps a program, and help says so', async (_name, tool) => {
    expect((await read(tool, '--ext js make build')).slice(1)).toEqual([['js'], ['make', 'build']]);
    const { stdout } = await run(tool, '--help');
    expect(stdout).toMatch(/--ext <string> .*--host\[=<string>\]/s);
    expect(stdout).not.toContain('<string>...');
  });
});

test.each([{}, { parser: goParser }])(
  "a commander's flag without its value is not handed on (%o)",
  async (options) => {
    const flags = { config: flag.string() };
    const tool = toolOf(echo('dev', { raw: true }), { flags, defaultCommand: 'dev', ...options });
    expect(await refusal(tool, '--config')).toContain('missing value for "--config"');
  },
);

test("a raw default command gets all words past a greedy flag's minimum, and a near miss is told", async () => {
  const flags = { ext: flag.string({ multiple: true, greedy: true }) };
  const tool = toolOf([echo('dev', { raw: true }), remove], {
    strict: true,
    flags,
    defaultCommand: 'dev',
  });
  expect((await seen(tool, '--ext js make all')).operands).toEqual(['make', 'all']);
  expect((await run(tool, 'remvoe')).stderr).toContain('Did you mean the command "remove"?');
  for (const line of ['-- remvoe', '-x remvoe', 'dev remvoe']) {
    expect((await run(tool, line)).stderr, line).toBe('');
  }
});

describe('beside a default commander', () => {
  const ext = flag.string({ multiple: true, greedy: true });
  const pkg = toolOf([install, remove], { name: 'pkg', defaultCommand: 'install' });
  const tool = toolOf(pkg, { strict: true, flags: { ext }, defaultCommand: 'pkg' });

  test("a greedy flag stops at the name of one of that commander's commands", async () => {
    const withRun = toolOf(remove, { name: 'pkg', args: { files }, run: install.run });
    const other = toolOf(withRun, { strict: true, flags: { ext }, defaultCommand: 'pkg' });
    const { path, operands } = await seen(other, '--ext a b remove x');
    expect([path.at(-1), operands]).toEqual(['remove', ['x']]);
    expect(await refusal(tool, '--ext a b remove x')).toContain('"tool --ext a b pkg remove x"');
  });

  test('a hint names it too', async () => {
    expect(await refusal(tool, '-g remove x')).toMatch(/run "pkg remove".*write "pkg install"/s);
  });
});
