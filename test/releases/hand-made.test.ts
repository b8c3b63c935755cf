// What a program of an earlier release may have made by hand, without the fields that came later.
import { Commander, flag, mriParser } from 'subcommands';
import { configFile } from 'subcommands/config';
import { goStyle } from 'subcommands/go';
import { BufferWriter, run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, folderWith, toolOf } from '../helpers.js';

const definition = flag.boolean({ description: 'say more' });
const { type } = definition;
const loud = { key: 'loud', name: 'loud', aliases: [], type, needsValue: false, definition };
const row = { name: 'extra', aliases: [], synopsis: 'of a plugin', command: { name: 'extra' } };

describe.each([
  ['the default help', {}, /--loud {2}say more/],
  ["Go's help", goStyle, /-loud\n\s+say more\n$/],
])('%s', (_name, options, flagRow) => {
  test('lists a row that a hook adds', async () => {
    const tool = toolOf(echo('go'), options);
    const inner = tool.explainGroup;
    tool.explainGroup = (out, group, view) =>
      inner(out, { ...group, commands: [...group.commands, row] }, view);
    expect((await run(tool, '--help')).stdout).toMatch(/about go\n\s+extra +of a plugin/);
  });

  test('writes a view that was made by hand', async () => {
    const tool = new Commander({ name: 'tool', run() {}, ...options });
    await tool.view();
    const labels = { label: '--loud', description: 'say more', notes: [], important: false };
    const view = {
      ...{ command: tool, commander: tool, commanders: [tool], path: ['tool'], aliases: [] },
      ...{ usage: ['tool'], groups: [{ name: '', commands: [row] }], args: [], envVars: [] },
      ...{ flags: [{ ...loud, ...labels }], inheritedFlags: [], width: 80, color: false },
    };
    const out = new BufferWriter();
    tool.explain(out, view);
    tool.explainCommand(out, tool, view);
    expect(out.text).toContain('of a plugin');
    expect(out.text).toMatch(flagRow);
  });
});

test('the default parser negates a boolean that was made by hand', () => {
  const { pairs } = mriParser.parse(['--no-loud'], new Map([['loud', loud]]), {});
  expect(pairs).toEqual([{ flag: loud, text: 'false' }]);
});

test('a config file is read for a step that was made by hand', async () => {
  const source = configFile({ paths: [`${folderWith({ rc: '{ "loud": true }' })}/rc`] });
  const accepted = new Map([['loud', loud]]);
  const step = { command: { name: 'go' }, name: 'go', flags: [loud], args: [], accepted };
  expect(await source({ steps: [step], env: {} })).toMatchObject([{ flag: loud, texts: ['true'] }]);
});

test('a required flag that has no value is undefined in a source and in onError', async () => {
  const token = flag.string({ required: true });
  const read = [];
  const sources = [({ get }) => (read.push(get(token)), [])];
  const onError = (_error, { get }) => void read.push(get(token));
  await run(toolOf(echo('go'), { flags: { token }, sources, onError }), 'go');
  expect(read).toEqual([undefined, undefined]);
});
