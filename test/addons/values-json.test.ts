// `json()`, and what a Standard Schema tells help and Tab.
import { flag } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { configFile, configFrom } from 'subcommands/config';
import { linePrompts } from 'subcommands/prompts';
import { run } from 'subcommands/subcommandstest';
import { json } from 'subcommands/values';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, folderWith, refusal, seen, toolOf } from '../helpers.js';

const VALUE = { n: 1.5, on: true, text: '1', list: [1, null] };
const TEXT = JSON.stringify(VALUE);
const flags = {
  one: flag.custom(json(), { env: 'ONE' }),
  many: flag.custom(json(), { env: 'MANY', multiple: true, prompt: '?' }),
  size: flag.custom(json(z.object({ cpu: z.number() }))),
};
const toolWith = (options?) => toolOf(echo('go', { flags }), options);
const folder = folderWith({
  rc: `{ "go": { "one": ${TEXT} /* a comment */, "many": [${TEXT},] } }`,
});

test.each([
  ['the line', {}, ['--one', TEXT, '--many', TEXT], {}],
  ['variables', {}, [], { env: { ONE: TEXT, MANY: TEXT } }],
  ['a file', { sources: [configFile({ paths: [`${folder}/rc`] })] }, [], {}],
  [
    'a loader',
    { sources: [configFrom(() => ({ config: { go: { one: VALUE, many: [VALUE] } } }))] },
    [],
    {},
  ],
  ['an answer', { ask: linePrompts() }, ['--one', TEXT], { isTTY: true, stdin: `${TEXT}\n` }],
])('a value from %s keeps its types', async (_place, options, words, runOptions) => {
  expect((await seen(toolWith(options), ['go', ...words], runOptions)).flags).toEqual({
    one: VALUE,
    many: [VALUE],
  });
});

test.each([
  ['--one', '{a:1}', /expected JSON/],
  ['--one', '5', /expected JSON/],
  ['--size', '{"cpu":"2"}', /--size: cpu: /],
])('%s %s is refused', async (name, text, reason) => {
  expect(await refusal(toolWith(), ['go', name, text])).toMatch(reason);
});

test("help and Tab show a schema's choices and description, and a run does not ask for them", async () => {
  const { '~standard': standard } = z.enum(['low', 'high']).describe('how urgent');
  const input = vi.fn(standard.jsonSchema.input);
  const level = flag.custom({ '~standard': { ...standard, jsonSchema: { input } } });
  const tool = toolOf([echo('go', { flags: { level } }), completionCommand()]);
  expect((await seen(tool, 'go --level low')).flags.level).toBe('low');
  expect(input).not.toHaveBeenCalled();
  expect((await run(tool, 'go --help')).stdout).toMatch(
    /--level <value> +how urgent \(.*low, high/,
  );
  expect((await run(tool, 'completion --try "go --level "')).stdout).toBe('low\nhigh\n');
  expect((await run(tool, 'completion --try "go --le"')).stdout).toContain('how urgent');
});

test("help names a schema's kind of number, unless the flag has a placeholder", async () => {
  const days = z.coerce.number().int();
  const flags = { age: flag.custom(days), wait: flag.custom(days, { placeholder: 'days' }) };
  const { stdout } = await run(toolOf(echo('go', { flags })), 'go --help');
  expect(stdout).toMatch(/--age <int>.*--wait <days>/s);
});
