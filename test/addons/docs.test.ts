import { spawnSync } from 'node:child_process';
import MarkdownIt from 'markdown-it';
import { arg, flag, lazy } from 'subcommands';
import { describe, toManPages, toMarkdown } from 'subcommands/docs';
import { keyValue, url } from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, lacks, toolOf } from '../helpers.js';

const AWKWARD = [
  '.SH dot',
  '\'quote "q"',
  'back\\fBslash\\',
  'a | b \\| c',
  '<b>tag</b> &amp;',
  '*star* _line_ `code` [a](b) ~~c~~',
  '# head',
  '- item',
  '1. item',
  '===',
  '```',
  'é 世 🙂',
];
const text = AWKWARD.join('\n');
const odd = echo('odd', {
  synopsis: AWKWARD.slice(0, 5).join(' '),
  description: `${text}\n\n  .indented <i>\n  \`\`\`\n\n${'long '.repeat(60)}\x1b[2J`,
  examples: [text],
  seeAlso: AWKWARD,
  flags: {
    x: flag.string({ description: text, placeholder: 'a|b' }),
    y: flag.string({ placeholder: '`\\|' }),
  },
});
const pull = echo('pull', {
  aliases: ['get'],
  flags: {
    id: flag.bigint({ default: 5n, env: 'ID', alias: 'i', advanced: true }),
    secret: flag.int({ hidden: true }),
  },
  args: { what: arg.choice(['a', 'b']) },
});
const tool = toolOf(
  [
    odd,
    lazy({ name: 'db', synopsis: 'data', load: () => toolOf(pull) }),
    echo('db-pull'),
    echo('../up'),
    { name: 'topic' },
    lazy({ name: 'secret', synopsis: 'secret', load: () => echo('secret', { hidden: true }) }),
  ],
  {
    version: '1.2.3',
    authors: ['The tool authors'],
    flags: { all: flag.boolean() },
    envVars: { MODE: {} },
  },
).registerBuiltins('help');
const description = await describe(tool);
const pages = toManPages(description, { date: new Date('2026-01-02') });

test('describe gives the whole tree as plain JSON, without hidden items', () => {
  expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description);
  expect(JSON.stringify(description)).not.toContain('secret');
  expect(description.commands.find(({ name }) => name === 'db').commands).toMatchObject([
    {
      path: ['tool', 'db', 'pull'],
      kind: 'command',
      aliases: ['get'],
      usage: ['tool db pull [flags] <what>'],
      args: [{ name: 'what', choices: ['a', 'b'], required: true }],
      flags: [
        { name: 'id', aliases: ['i'], type: 'bigint', default: '5', env: ['ID'], advanced: true },
      ],
      inheritedFlags: [{ name: 'all' }],
    },
  ]);
});

test('in rendered Markdown, every text stays text', () => {
  const markdown = new MarkdownIt({ html: true });
  const html = markdown.render(toMarkdown(description));
  const escaped = AWKWARD.map(markdown.utils.escapeHtml);
  expect(html).toContain('<h2>tool db pull</h2>');
  expect(html).toContain(`<p>${escaped.join('<br>\n')}</p>`);
  expect(html).toContain(`<td><code>-x &lt;a|b&gt;</code></td>\n<td>${escaped.join('<br>')}</td>`);
  expect(html).toContain('<td>-y &lt;`\\|&gt;</td>');
  expect(html).toContain(`<code class="language-sh">${escaped.join('\n')}\n</code>`);
  expect(html).toContain(escaped.map((line) => `<li>${line}</li>`).join('\n'));
  expect(html).not.toContain('\x1b');
});

test('a mark that reorders a line is escaped in the docs as it is in help', async () => {
  const reordered = await describe(toolOf(echo('go', { synopsis: 'a\u202eb' })));
  for (const text of [toMarkdown(reordered), toManPages(reordered)['tool.1']]) {
    expect(text).toMatch(/^[^\u202e]*u202eb/);
  }
});

test('each command gets a man page with a safe name of its own', () => {
  expect(Object.keys(pages)).toEqual([
    'tool.1',
    'tool-.._up.1',
    'tool-db.1',
    'tool-db-pull.1',
    'tool-db-pull-2.1',
    'tool-odd.1',
    'tool-topic.1',
  ]);
  expect(pages['tool.1']).toMatch(/^\.TH "TOOL" 1 2026-01-02 "tool 1\.2\.3"\n/);
});

const mandoc = (input, ...argv) => spawnSync('mandoc', argv, { input, encoding: 'utf8' });

test.skipIf(lacks('mandoc')).each(Object.keys(pages))('%s passes mandoc -Tlint', (name) => {
  expect(mandoc(pages[name], '-Tlint')).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.skipIf(lacks('mandoc'))('in a rendered man page, every text stays text', () => {
  const lines = mandoc(pages['tool-odd.1'], '-Tutf8')
    .stdout.split('\n')
    .map((line) => line.trim());
  for (const line of AWKWARD)
    expect(lines.filter((each) => each === line).length, line).toBeGreaterThanOrEqual(3);
});

test("a commander's man page has the arguments and flags of its default command", async () => {
  const dev = echo('dev', {
    flags: { port: flag.int() },
    args: { root: arg.string({ description: 'where to serve' }) },
  });
  const page = toManPages(await describe(toolOf(dev, { defaultCommand: 'dev' })))['tool.1'];
  expect(page).toMatch(/where to serve.*FLAGS OF DEV.*port/s);
});

test("a commander's man page has the rules of its default command", async () => {
  const flags = { all: flag.boolean(), one: flag.string() };
  const dev = echo('dev', { flags, rules: [{ exactlyOne: ['all', 'one'] }] });
  const pages = toManPages(await describe(toolOf(dev, { defaultCommand: 'dev' })));
  expect(pages['tool.1']).toContain('give exactly one of');
});

test('Markdown has a list of contents, and links between commands', async () => {
  const list = echo('list', { seeAlso: ['view', 'tool repo-list', 'git(1)'] });
  const repo = toolOf([list, echo('view')], { name: 'repo' });
  const markdown = toMarkdown(await describe(toolOf([repo, echo('repo-list')]).registerBuiltins()));
  expect(markdown).toContain(
    [
      '### Contents\n',
      '- [tool repo](#tool-repo)',
      '  - [tool repo list](#tool-repo-list)',
      '  - [tool repo view](#tool-repo-view)',
      '- [tool repo-list](#tool-repo-list-1)\n',
    ].join('\n'),
  );
  expect(markdown).toContain('| [`list`](#tool-repo-list) |');
  expect(markdown).toContain('| `help` |');
  expect(markdown).toContain('Part of [tool repo](#tool-repo).');
  expect(markdown).toContain(
    '- [view](#tool-repo-view)\n- [tool repo-list](#tool-repo-list-1)\n- git(1)',
  );
});

test('a description tells of optional and trimmed lists, and of verbatim', async () => {
  const tag = flag.string({ multiple: true, optional: true, separator: ',', trim: true });
  const rest = arg.string({ multiple: true, unknownFlags: 'verbatim' });
  const [go] = (await describe(toolOf(echo('go', { flags: { tag }, args: { rest } })))).commands;
  expect(go.flags[0]).toMatchObject({
    optional: true,
    trim: true,
    notes: ['repeatable', 'split at "," and trimmed'],
  });
  expect(go.args[0]).toMatchObject({
    unknownFlags: true,
    verbatim: true,
    notes: ['also takes unknown flags and --'],
  });
});

test.each([
  [flag.int({ min: 0, max: 9, default: 5 }), { min: 0, max: 9, defaultValue: 5 }],
  [flag.number({ max: Infinity }), {}],
  [flag.duration({ min: 1000, default: 90_000 }), { min: '1s', defaultValue: '1m30s' }],
  [flag.bigint({ min: 1n, default: 2n ** 64n }), { min: 1, defaultValue: '18446744073709551616' }],
  [flag.boolean(), { defaultValue: false }],
  [flag.string({ multiple: true, default: ['a'] }), { defaultValue: ['a'] }],
  [flag.custom(keyValue, { default: ['k', 'v'] }), { defaultValue: 'k=v' }],
  [flag.custom(url, { default: new URL('a://b/') }), { defaultValue: 'a://b/' }],
  [flag.custom(url, { default: new URL('a://me:pw@b/') }), {}],
  [flag.custom((text) => new RegExp(text), { default: /a/ }), {}],
  [flag.string({ default: 'hunter2', secret: true }), {}],
  [flag.string({ default: '/home/me', defaultText: 'the current folder' }), {}],
])(
  'describe has bounds and a default as a config file would hold them: %#',
  async (a, expected) => {
    const [{ min, max, defaultValue }] = (await describe(toolOf([], { flags: { a } }))).flags;
    expect({ min, max, defaultValue }).toEqual(expected);
  },
);

test('describe marks what is exact, also by its lazy entry', async () => {
  const entry = lazy({ name: 'b', exact: true, load: () => echo('b') });
  const { commands } = await describe(toolOf([echo('a', { exact: true }), entry, echo('c')]));
  expect(commands.map(({ exact }) => exact)).toEqual([true, true, undefined]);
});
