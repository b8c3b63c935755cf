import { arg, flag, lazy } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const shape = {
  flagsFirst: true,
  flags: { user: flag.string({ alias: 'u' }), with: flag.string({ multiple: true, greedy: true }) },
  args: { line: arg.string({ multiple: true }) },
};
const inner = toolOf(lazy({ name: 'exec', load: () => echo('exec', shape) }), { name: 'box' });
const tool = toolOf(inner, { version: '1', flags: { verbose: flag.boolean({ alias: 'v' }) } });

test.each([
  ['grep -v foo log', ['grep', '-v', 'foo', 'log']],
  ['-v -u me ls -u --help --version', ['ls', '-u', '--help', '--version']],
  ['git log -- file', ['git', 'log', '--', 'file']],
  ['-- -odd -- x', ['-odd', '--', 'x']],
  ['--with a ls -l', ['ls', '-l']],
])('after the first operand of "%s", every word is an operand', async (line, words) => {
  expect((await seen(tool, `box exec ${line}`)).args.line).toEqual(words);
});

test('before it, help and mistakes are as ever', async () => {
  expect((await run(tool, 'box exec --help ls')).stdout).toContain('Usage: tool box exec');
  expect(await refusal(tool, 'box exec --port 80')).toContain('To pass it on, put --');
  expect(await refusal(tool, 'box exec --usr me ls')).toContain('Did you mean "--user"?');
});

test('a commander can wrap, beside its commands', async () => {
  const wrapper = toolOf(echo('status'), { ...shape, run: echo('').run });
  expect((await seen(wrapper, '-u me ls -u status')).operands).toEqual(['ls', '-u', 'status']);
  expect((await seen(wrapper, 'status')).path).toEqual(['tool', 'status']);
});

test("Go's parser serves it, and one that reads on is a wrong definition", async () => {
  const wrapped = echo('exec', { ...shape, flags: { v: flag.boolean() } });
  expect((await seen(toolOf(wrapped, { parser: goParser }), 'exec ls -v')).operands).toHaveLength(
    2,
  );
  const parser = {
    parse: (words, flags) => ({ pairs: [], operands: words.filter((w) => !flags.has(w.slice(1))) }),
  };
  await expect(run(toolOf(wrapped, { parser }), 'exec ls -v')).rejects.toThrow('stopAtOperand');
});
