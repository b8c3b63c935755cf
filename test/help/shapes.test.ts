import { Commander, arg, flag } from 'subcommands';
import { describe, toManPages, toMarkdown } from 'subcommands/docs';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const list = (options) => flag.string({ multiple: true, ...options });
const go = echo('go', {
  flags: {
    ids: list({ greedy: true, separator: ',' }),
    set: list({ greedy: { min: 2, max: 2 }, placeholder: 'key value' }),
    near: list({ greedy: { min: 2, max: 3 } }),
    preset: flag.string({ implicit: '', greedy: true }),
    git: flag.boolean({ optional: true }),
    out: flag.string({ default: '/x', defaultText: 'here', group: 'Places' }),
    debug: flag.boolean({ hidden: true }),
  },
  args: { rest: arg.string({ multiple: true, afterDashes: true }) },
  rules: [{ atMostOne: ['ids', 'set', 'debug'] }, { when: 'debug', requires: ['git'] }],
});
const tool = toolOf([go, echo('old', { deprecated: 'use go', flagsFirst: true })], {
  version: '1',
  versionAlias: 'V',
  defaultCommand: 'go',
  flags: { home: flag.string({ group: 'Places' }), all: flag.boolean({ deprecated: true }) },
});
const description = await describe(tool);

test("a command's page shows each option", async () => {
  expect((await run(tool, 'go -h', { width: 100 })).stdout).toMatchInlineSnapshot(`
    "Usage: tool go [flags] -- <rest>...

    about go

    Flags:
      --[no-]git
      --ids <string>...    (repeatable; split at ",")
      --near <string>...   (repeatable; at least 2 values each time; at most 3 values each time)
      --preset [<string>]
      --set <key> <value>  (repeatable)

    Places:
      --out <string>   (default: here)
      --home <string>

    Inherited flags:
      --all  (deprecated)

    Rules:
      give at most one of --ids and --set
    "
  `);
});

test('versionAlias works at any depth, and is shown', async () => {
  expect((await run(tool, 'go -V')).stdout).toBe('tool 1\n');
  expect((await run(tool, '-h')).stdout).toContain('tool --version | -V\n');
});

test("a commander's arguments are explained", async () => {
  const args = { file: arg.string({ description: 'the input' }) };
  expect((await run(new Commander({ name: 'cat', args, run() {} }), '-h')).stdout).toBe(
    'Usage: cat <file>\n\nArguments:\n  <file>  the input\n\nFlags:\n  -h, --help  show help\n',
  );
});

test('describe has a field for each', () => {
  expect(description).toMatchObject({
    defaultCommand: 'go',
    versionAliases: ['V'],
    commands: [
      {
        args: [{ afterDashes: true }],
        flags: [
          { name: 'git', optional: true },
          { name: 'ids', greedy: { min: 1 }, separator: ',' },
          { name: 'near', greedy: { min: 2, max: 3 } },
          { name: 'out', default: 'here', group: 'Places' },
          { name: 'preset', greedy: { min: 0, max: 1 } },
          { name: 'set' },
        ],
        inheritedFlags: [{ name: 'all', deprecated: true }, { name: 'home' }],
        rules: [{ kind: 'atMostOne', flags: ['ids', 'set'] }],
      },
      { name: 'old', deprecated: 'use go', flagsFirst: true },
    ],
  });
  expect(description.commands[0]).not.toHaveProperty('defaultCommand');
});

test.each([
  ['Markdown', toMarkdown(description)],
  ['man pages', Object.values(toManPages(description)).join('').replaceAll('\\', '')],
])('%s show the marks, groups and rules', (_title, text) => {
  expect(text).toMatch(
    /about go \(default\).*\(deprecated: use go\).*Places.*--out.*here.*--home.*Rules.*at most one of --ids and --set.*Deprecated: use go/is,
  );
});
