import fc from 'fast-check';
import { arg, flag, lazy, mriParser } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test, vi } from 'vitest';
import { echo, refusal, rounds, seen, toolOf } from '../helpers.js';

const flags = { port: flag.int({ alias: 'p' }) };
const withArgs = echo('dev', { flags, args: { dir: arg.string({ default: '.' }) } });
const serving = (dev, options?) =>
  toolOf([lazy({ name: 'dev', synopsis: 'serve', load: () => dev }), echo('build')], {
    defaultCommand: 'dev',
    version: '1',
    flags: { mode: flag.string(), verbose: flag.boolean({ alias: 'v' }) },
    ...options,
  });

describe.each([{}, { strict: true }, { parser: goParser }, { inheritFlags: false }])(
  'with %o',
  (options) => {
    test.each([
      ['', undefined, '.'],
      ['-v --mode build', undefined, '.'],
      ['--mode x -v --port 1 src', 1, 'src'],
      ['--mode=--port --port=1', 1, '.'],
      ['biuld', undefined, 'biuld'],
      ['dev build', undefined, 'build'],
      ['-- -x', undefined, '-x'],
    ])('"%s" goes to the default command', async (line, port, dir) => {
      const got = await seen(serving(withArgs, options), line);
      expect([got.path, got.flags.port, got.args.dir]).toEqual([['tool', 'dev'], port, dir]);
    });
  },
);

test("a cluster may mix its flags with the commander's", async () => {
  expect((await seen(serving(withArgs), '-vp 1')).flags.port).toBe(1);
});

test('without args, a word is matched or refused as ever', async () => {
  const tool = serving(echo('dev', { flags }));
  expect((await seen(tool, 'biuld')).path).toEqual(['tool', 'build']);
  expect(await refusal(tool, 'other')).toContain('unknown command "other"');
  expect(await refusal(tool, '-p 1 build')).toContain('before its flags: "tool build -p 1"');
});

test('only the overview loads it, and marks it even if that fails', async () => {
  const load = vi.fn();
  const tool = toolOf([lazy({ name: 'dev', synopsis: 'serve', load }), echo('build')], {
    defaultCommand: 'dev',
    version: '1',
  });
  expect((await run(tool, '--version')).stdout).toBe('tool 1\n');
  await seen(tool, 'build');
  expect(load).not.toHaveBeenCalled();
  expect((await run(tool, '--help')).stdout).toMatch(/\[<subcommand>\].*dev +serve \(default\)/s);
});

test.each(['--port=1 --help', 'src --help'])('"%s" explains the default command', async (line) => {
  expect((await run(serving(withArgs), line)).stdout).toContain('Usage: tool dev');
});

test('defaults nest, may be raw, and show in parse', async () => {
  const inner = toolOf(echo('leaf', { raw: true }), { name: 'inner', defaultCommand: 'leaf' });
  const tool = toolOf(inner, { defaultCommand: 'inner' });
  expect(await tool.parse(['--odd', 'x'])).toMatchObject({
    path: ['tool', 'inner', 'leaf'],
    operands: ['--odd', 'x'],
  });
  expect((await seen(tool, 'inner x -h')).operands).toEqual(['x', '-h']);
});

test("a default command's flags are not lost among the commander's words", async () => {
  const dev = echo('dev', { flags: { dryRun: flag.boolean(), open: flag.boolean() } });
  const tool = serving(dev, { strict: true, flags: { tag: flag.string({ alias: 'o' }) } });
  expect(await refusal(tool, '--tag --dry-run')).toContain('--tag=--dry-run');
  expect(await refusal(tool, '\u2014dry-run')).toContain('not a hyphen');
  expect((await seen(tool, '-o x -open')).flags.open).toBe(true);
});

test("a commander's flag takes both its values before a flag of the default command", async () => {
  let pair;
  const tool = serving(withArgs, {
    flags: { set: flag.string({ multiple: true, greedy: { min: 2, max: 2 } }) },
    inheritFlags: false,
    before: ({ flags }) => (pair = flags.set),
  });
  const { flags, args } = await seen(tool, '--set a b --port 1 src');
  expect([pair, flags.port, args.dir]).toEqual([['a', 'b'], 1, 'src']);
});

test("the commander's flags end at the same word under a parser that tells no positions", async () => {
  const list = (multiple) => flag.string({ multiple, greedy: true, separator: ',' });
  const flags = {
    verbose: flag.boolean({ alias: 'v' }),
    mode: flag.string({ alias: 'm' }),
    pair: list({ min: 2, max: 2 }),
    tags: list(true),
  };
  const [builtIn, wrapped] = [mriParser, { ...mriParser }].map((parser) =>
    serving(withArgs, { flags, parser }),
  );
  const words = '-v -m --mode=a --pair --pair=a --tags -p -vp -vm --nope -- a a,b a,b,c 1 build';
  const line = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 7 });
  const property = fc.asyncProperty(line, async (argv) => {
    expect(await run(builtIn, argv)).toEqual(await run(wrapped, argv));
  });
  await fc.assert(property, { seed: 1, numRuns: rounds(1000) });
});
