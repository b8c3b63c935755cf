// How a key becomes a flag's name, and the names that earlier releases made of it.
import { flag } from 'subcommands';
import { yargsParser } from 'subcommands/compat';
import { configFile } from 'subcommands/config';
import { check, run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, folderWith, seen, toolOf } from '../helpers.js';

test.each([
  ['includeVInTags', 'include-v-in-tags'],
  ['sortXBy', 'sort-x-by'],
  ['baseURLOf2', 'base-url-of2'],
  ['baseURLPath', 'base-url-path'],
  ['userIDs', 'user-ids'],
  ['useIPv6', 'use-ipv6'],
  ['xInside', 'x-inside'],
])('the key %s is --%s', async (key, name) => {
  const view = await toolOf([], { flags: { [key]: flag.boolean() } }).view();
  expect(view.flags.map(({ label }) => label)).toEqual([`--${name}`]);
});

const folder = folderWith({ kebab: '{"go":{"sort-xby":"a"}}', camel: '{"go":{"sortXby":"a"}}' });
const go = echo('go', {
  flags: { sortXBy: flag.string({ negated: 'off' }), vInTags: flag.boolean() },
});
const options = {
  envPrefix: 'T',
  flags: { config: flag.string() },
  sources: [configFile({ flag: 'config' })],
};

test.each([
  ['--sort-xby a', {}, 'a'],
  ['--no-sort-xby', {}, 'off'],
  ['', { T_GO_SORT_XBY: 'a' }, 'a'],
  ['', { T_GO_SORT_XBY: 'a', T_GO_SORT_X_BY: 'b' }, 'b'],
  [`--config ${folder}/kebab`, {}, 'a'],
  [`--config ${folder}/camel`, {}, 'a'],
])('the old name works with no warning: %s %j', async (words, env, value) => {
  const { stdout, stderr } = await run(toolOf(go, options), `go ${words}`, { env });
  expect([JSON.parse(stdout).flags.sortXBy, stderr]).toEqual([value, '']);
});

test('the old name is not listed, and an author may still use it', async () => {
  expect((await run(toolOf(go, options), 'go -h')).stdout).not.toMatch(/xby/i);
  const tool = toolOf([], {
    flags: { sortXBy: flag.string() },
    parser: yargsParser,
    examples: ['tool --sort-xby a', 'tool --sortXBy a'],
    run: ({ sourceOf, stdout }) => stdout.write(sourceOf('sort-xby')),
  }).importantFlag('sort-xby');
  await check(tool);
  expect((await run(tool, '--sort-xby a')).stdout).toBe('argv');
});

const [keyed, named] = [
  { sortXBy: flag.boolean() },
  { other: flag.boolean({ name: 'sort-x-by' }) },
];
const printing = ({ get, stdout }) => stdout.write(`${get(keyed.sortXBy)} ${get(named.other)}`);
const leaf = (flags?) => ({ name: 'go', flags, run: printing });

test.each([
  ['beside it', () => toolOf(leaf({ ...keyed, ...named }), { strict: true })],
  ['later', () => toolOf(leaf(), { strict: true, flags: keyed }).addFlags(named)],
  ['above it', () => toolOf(leaf(keyed), { strict: true, flags: named })],
  ['below it', () => toolOf(leaf(named), { strict: true, flags: keyed })],
])('nothing changes where the new name is declared %s', async (_where, make) => {
  expect((await run(make(), 'go --sort-xby')).stdout).toBe('true false');
  expect((await run(make(), 'go --sort-x-by')).stdout).toBe('false true');
});

test.each([{ alias: 'sort-x-by' }, { formerly: 'sort-xby' }])(
  'a flag may have %j',
  async (names) => {
    const tool = toolOf(echo('go', { flags: { sortXBy: flag.string(names) } }));
    for (const name of ['sort-xby', 'sort-x-by'])
      expect((await seen(tool, `go --${name} a`)).flags).toEqual({ sortXBy: 'a' });
  },
);
