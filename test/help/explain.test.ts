import { flag } from 'subcommands';
import { BufferWriter, run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const leaf = echo('leaf', { flags: { size: flag.int() } });
const help = async (tool, line, options?) => (await run(tool, line, options)).stdout;

test('the defaults call each other through the overrides, which nested commanders inherit', async () => {
  const tool = toolOf(toolOf(leaf, { name: 'inner' }), {
    explainGroup: (out, group) => out.write(`<${group.commands[0].name}>`),
    explainFlags: (out, flags) => out.write(`<${flags[0].name}>`),
  });
  expect(await help(tool, 'inner -h')).toMatch(/^Usage: tool inner.*\n<leaf>/);
  expect(await help(tool, 'inner leaf -h')).toContain('Flags:\n<size>');
});

test("a hook can wrap the previous one, which is each parent's own", async () => {
  const inner = toolOf(leaf, { name: 'inner' });
  const previous = inner.explainCommand;
  inner.explainCommand = (out, command, view) => {
    out.write('[');
    previous(out, command, view);
    out.write(']');
  };
  const custom = toolOf(inner, { explainCommand: (out, { name }) => out.write(name) });
  expect(await help(custom, 'inner leaf -h')).toBe('[leaf]');
  expect(await help(toolOf(inner), 'inner leaf -h')).toMatch(/^\[Usage: tool inner leaf.*\n\]$/s);
});

test('the view says where and how to write', async () => {
  let got;
  const inner = toolOf(leaf, { name: 'inner' });
  await run(
    toolOf(inner, { explain: (_out, view) => (got = view) }).registerBuiltins(),
    'help --advanced inner',
    { width: 55, isTTY: true },
  );
  expect(got).toMatchObject({ path: ['tool', 'inner'], width: 55, color: true, advanced: true });
  expect(got.commander).toBe(inner);
});

test('a hook can be called outside a run', async () => {
  const [tool, out] = [toolOf(leaf), new BufferWriter()];
  tool.explain(out, await tool.view());
  expect(out.text).toBe(await help(tool, '-h'));
});

test('ctx.explain prints although it is not awaited', async () => {
  const tool = toolOf(echo('go', { run: ({ explain }) => (explain(), 2) }));
  expect(await run(tool, 'go')).toEqual({
    status: 2,
    stdout: await help(tool, 'go -h'),
    stderr: '',
  });
});

test('a hook that throws is an ordinary failure', async () => {
  const tool = toolOf(leaf, { explain: () => Promise.reject(new Error('no ink')) });
  expect(await run(tool, '-h')).toEqual({ status: 1, stdout: '', stderr: 'tool: no ink\n' });
});

test.each([
  ['begins with its name', 'go <x>'],
  ['leaves its name out', '<x>'],
])("an author's usage that %s gets the whole path", async (_title, usage) => {
  expect((await toolOf(echo('go', { usage })).view(['go'])).usage).toEqual(['tool go <x>']);
});
