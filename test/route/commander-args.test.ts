import { arg, flag } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const stash = (options) =>
  toolOf(
    toolOf(echo('clear', { aliases: ['c'] }), {
      name: 'stash',
      flags: { note: flag.string() },
      args: { file: arg.string({ multiple: true }) },
      run: echo('').run,
    }),
    options,
  );

describe.each([{}, { strict: true }, { parser: goParser }])('with %o', (options) => {
  test.each([
    ['clera', ['clera']],
    ['cle', ['cle']],
    ['a clear', ['a', 'clear']],
    ['-- clear', ['clear']],
    ['-- -x', ['-x']],
    ['--note=-- -- clear', ['clear']],
  ])('"%s" are operands', async (line, file) => {
    expect(await seen(stash(options), `stash ${line}`)).toMatchObject({ args: { file } });
  });

  test.each(['clear', 'c', '--note=-- clear'])('"%s" names the subcommand', async (line) => {
    expect((await seen(stash(options), `stash ${line}`)).path.at(-1)).toBe('clear');
  });
});

describe.each([{}, { parser: goParser }])(
  'with %o, a -- after a flag that needs a value',
  (options) => {
    test('is that value', async () => {
      const tool = stash(options);
      expect((await seen(tool, 'stash --note -- -- clear')).args.file).toEqual(['clear']);
      expect((await seen(tool, 'stash --note -- clear')).path.at(-1)).toBe('clear');
    });

    test('is refused under strict', async () => {
      const tool = stash({ ...options, strict: true });
      expect(await refusal(tool, 'stash --note -- clear')).toContain('write --note=--');
    });
  },
);

test('flags may follow its operands, which are checked and shown', async () => {
  expect((await seen(stash(), 'stash a --note n b')).flags).toEqual({ note: 'n' });
  expect(await refusal(stash(), 'stash')).toContain('missing argument <file>');
  expect((await run(stash(), 'stash -h')).stdout).toContain(
    'Usage: tool stash [flags] <file>...\n       tool stash [flags] <subcommand> [<args>]\n',
  );
});
