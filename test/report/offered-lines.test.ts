import { arg, flag, lazy } from 'subcommands';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { url } from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, refusal, toolOf } from '../helpers.js';

const dryRun = flag.boolean();
const tag = flag.string({ multiple: true, greedy: true });
const tail = arg.string({ multiple: true, optional: true, afterDashes: true });
const commands = [
  echo('clean', {
    flags: { dryRun, force: flag.boolean() },
    args: { dir: arg.string({ default: '.' }) },
  }),
  echo('exec', { flags: { dryRun, tag }, args: { service: arg.string(), tail } }),
  echo('rm', {
    flags: { id: flag.string({ ...tag.options, required: true }) },
    args: { name: arg.string() },
  }),
  toolOf(echo('get'), {
    name: 'api',
    inheritFlags: false,
    flags: { token: flag.string({ required: true }) },
  }),
];
const tool = toolOf(commands, { strict: true });

test.each([
  ['clean --dry-run tmp force', 'clean --dry-run tmp --force'],
  ['clean -old.txt --dry-run', 'clean --dry-run -- -old.txt'],
  ['clean "-a b"', "clean -- '-a b'"],
  ['exec --tag a web', 'exec web --tag a'],
  ['exec --tag a web -- ls', 'exec web --tag a -- ls'],
  ['exec web ls --dry-run', 'exec web --dry-run -- ls'],
  ['exec web --watch --dry-run -- a', 'exec web --dry-run -- --watch a'],
  ['api get --token t', 'api --token t get'],
  ['--dry-run clean tmp', 'clean --dry-run tmp'],
])('"%s" is offered "%s", which runs', async (line, fixed) => {
  expect(await refusal(tool, line)).toContain(`"tool ${fixed}"`);
  expect((await run(tool, fixed)).status).toBe(0);
});

test.each([
  ['it would be long', tool, `clean ${'a'.repeat(200)} force`],
  ['it holds a quote', tool, `clean "it's" force`],
  ['an unknown flag has a value', tool, 'clean -old=1'],
  [
    'a rewrite changed it',
    toolOf(commands, { strict: true, rewrite: (words) => [...words, 'force'] }),
    'clean a',
  ],
  [
    'it may hold a secret',
    toolOf(commands, { strict: true, flags: { key: flag.string({ secret: true }) } }),
    'clean a force',
  ],
])('the hint is in words where %s', async (_why, tool, line) => {
  const [, hint] = (await refusal(tool, line)).split('\n');
  expect(hint).toMatch(/^(It is a flag here|If it is an operand)[^"]*$/);
});

test('a usage line has a greedy flag after the operands, and each required flag in its place', async () => {
  const usageOf = async (...names) => (await tool.view(names)).usage;
  expect(await usageOf('rm')).toEqual(['tool rm <name> --id <string>...']);
  expect(await usageOf('exec')).toEqual(['tool exec <service> [flags] [-- <tail>...]']);
  expect(await usageOf('api', 'get')).toEqual(['tool api --token <string> get']);
});

const rest = { rest: arg.string({ multiple: true }) };
const withDefault = (first, second) =>
  toolOf(
    [echo('install', { flags: first, args: rest }), echo('remove', { flags: second, args: rest })],
    { name: 'pm', strict: true, defaultCommand: 'install' },
  );
const strictly = (commands, options?) => toolOf(commands, { strict: true, ...options });

test.each([
  [
    'the flag takes a value only in the other command',
    withDefault({ tag: flag.string() }, { tag: flag.boolean() }),
    '--tag beta remove x',
    'pm remove',
  ],
  [
    'a letter is another flag there',
    withDefault({ save: flag.boolean({ alias: 'f' }) }, { force: flag.boolean({ alias: 'f' }) }),
    '-f remove x',
    'pm remove',
  ],
  [
    "a wrapper's own flag would be passed on",
    strictly(echo('exec', { flagsFirst: true, flags: { dryRun }, args: rest })),
    'exec --user bob --dry-run rm x',
    'tool exec -- ',
  ],
  [
    'two commands on the line have the letter, for different flags',
    strictly(
      toolOf(echo('drop', { flags: { now: flag.boolean({ alias: 'n' }) } }), {
        name: 'db',
        flags: { dryRun: flag.boolean({ alias: 'n' }) },
      }),
    ),
    '-n db drop',
    'tool db',
  ],
  ['a greedy flag would take an operand', tool, '--tag a exec web', 'tool exec'],
  [
    "Go's parser would not read the dashes",
    strictly(commands[0], { parser: goParser }),
    'clean -old.txt a -dry-run',
    'tool clean -d|tool clean a',
  ],
  [
    "Go's parser would not read the flag",
    strictly(commands[0], { parser: goParser }),
    'clean tmp force',
    'tool clean tmp',
  ],
  [
    '--version would be refused',
    strictly(commands[0], { version: '1' }),
    'clean tmp version',
    'tool clean tmp',
  ],
  [
    "a default commander's name is missing",
    strictly(withDefault({ dryRun }, {}), { defaultCommand: 'pm' }),
    '--dry-run remove x',
    'tool (remove|install)',
  ],
  [
    'a URL has a password',
    strictly(echo('dump', { flags: { db: flag.custom(url) } })),
    '--db=pg://me:pw@h dump',
    'tool dump',
  ],
  [
    'a lazy command may have a secret',
    strictly(toolOf(lazy({ name: 'login', load() {} }), { name: 'auth' })),
    'login pw',
    'tool auth',
  ],
  [
    'an unknown word may be a secret',
    strictly([commands[0], echo('login', { flags: { t: flag.string({ secret: true }) } })]),
    '--force clean -tpw',
    'tool clean',
  ],
])('no line is offered where %s', async (_why, tool, line, unwanted) => {
  const report = await refusal(tool, line);
  expect(report.split('\n').length).toBeGreaterThan(3);
  expect(report).not.toMatch(new RegExp(`"(${unwanted})`));
});

test("a raw command's usage has the required flags before its name", async () => {
  const wrapping = toolOf(echo('go', { raw: true }), {
    flags: { token: flag.string({ required: true }) },
  });
  expect((await wrapping.view(['go'])).usage).toEqual(['tool --token <string> go [<args>]']);
});

test("the default command's flag is moved behind the whole path of a nested command", async () => {
  const cache = toolOf(echo('clean', { flags: { dryRun } }), { name: 'cache' });
  const pm = withDefault({ dryRun }, {}).register(cache);
  expect(await refusal(pm, '--dry-run cache clean')).toContain('"pm cache clean --dry-run".');
});

test('no line is offered whose -- would hand an unknown flag to another argument', async () => {
  const args = {
    file: arg.string(),
    rest: arg.string({ multiple: true, optional: true, unknownFlags: true }),
  };
  const tool = toolOf(echo('init'), { strict: true, args, run() {} });
  expect(await refusal(tool, '--inspect init')).toContain('and all flags before the --.\n');
});
