import { alias, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, toolOf } from '../helpers.js';

const leaf = echo('leaf', { flags: { size: flag.int() } });
const tool = toolOf([], { flags: { all: flag.boolean() } })
  .register(toolOf(leaf, { name: 'inner' }).registerBuiltins(), 'z')
  .registerBuiltins('a')
  .register(alias('short', leaf), 'z')
  .register(echo('secret', { hidden: true }), 'z');

test.each(['help inner leaf', 'inner help leaf', 'help in le'])(
  '"%s" walks the tree',
  async (line) => {
    expect(await run(tool, line)).toEqual(await run(tool, 'inner leaf --help'));
  },
);

test('help refuses a name that leads nowhere', async () => {
  expect(await refusal(tool, 'help outer')).toMatch(/^tool: unknown command "outer"/);
  expect(await refusal(tool, 'help inner leaf x')).toContain(
    'tool inner leaf has no subcommand "x"',
  );
});

test('flags lists all that are accepted', async () => {
  expect((await run(tool, 'flags')).stdout).toBe('  --all\n');
  expect((await run(tool, 'flags inner leaf')).stdout).toBe('  --size <int>\n  --all\n');
});

test('commands prints bare names as they were registered', async () => {
  expect((await run(tool, 'commands')).stdout).toBe('inner\nshort\nhelp\nflags\ncommands\n');
  expect(await refusal(tool, 'commands x')).toContain('unexpected argument');
});

test('builtins are registered by choice', async () => {
  const bare = toolOf(leaf);
  expect(await refusal(bare, 'help')).toContain('unknown command');
  expect((await run(bare.register(bare.helpCommand()), 'help')).status).toBe(0);
});
