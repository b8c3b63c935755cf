import { alias } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, seen, toolOf } from '../helpers.js';

const remove = echo('remove', { aliases: ['rm'] });
const inner = toolOf(echo('leaf'), { name: 'inner' });
const tool = toolOf([
  remove,
  inner,
  alias('in', inner),
  alias('short', inner.findCommand('leaf')),
]).register(alias('del', alias('erase', remove)), 'other');

test.each(['rm', 'del'])('%s runs its command under the canonical name', async (name) => {
  expect((await seen(tool, name)).path).toEqual(['tool', 'remove']);
  expect(tool.findCommand(name)).toBe(remove);
});

test('an alias of a commander leads into it', async () => {
  expect((await seen(tool, 'in leaf')).path).toEqual(['tool', 'inner', 'leaf']);
});

test('an alias of a command from elsewhere is a command in its own right', async () => {
  expect((await seen(tool, 'short')).path).toEqual(['tool', 'short']);
  expect((await run(tool, '-h')).stdout).toMatch(/^ {2}short +about leaf$/m);
});

test('help lists aliases beside their command, from any group', async () => {
  const { stdout } = await run(tool, '-h');
  expect(stdout).toMatch(/remove, rm, del +about remove/);
  expect(stdout).not.toContain('other');
  expect((await run(tool, 'rm -h')).stdout).toContain('Aliases:\n  rm, del\n');
});

test("a guess that equals an unregistered command's own name goes by the alias", async () => {
  const aliased = toolOf(alias('leafy', echo('leaf')));
  expect((await run(aliased, 'leaf -h')).stdout).toMatch(/^Usage: tool leafy\n/);
  expect((await seen(aliased, 'leaf')).path).toEqual(['tool', 'leafy']);
});
