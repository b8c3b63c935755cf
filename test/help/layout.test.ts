import { Commander, arg, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const copy = echo('copy', {
  synopsis: 'copy files',
  aliases: ['cp'],
  description: 'Copies each source.\nKeeps times.\n\n  a  ->  b',
  examples: '# keep a spare\ntool copy --token t a b',
  seeAlso: ['rsync(1)'],
  args: {
    source: arg.string({ multiple: true, description: 'what to copy' }),
    dest: arg.string({ default: '.' }),
  },
  flags: {
    token: flag.string({ required: true, env: 'TOKEN', description: 'who you are' }),
    color: flag.choice(['auto', 'always'], {
      default: 'auto',
      implicit: 'always',
      placeholder: 'when',
    }),
    wait: flag.duration({ alias: 'w', default: 90_000, description: 'how long to try' }),
    tune: flag.int({ advanced: true }),
    secret: flag.int({ hidden: true }),
  },
});
const tool = new Commander({
  name: 'tool',
  synopsis: 'move things about',
  version: '2.0.0',
  buildInfo: { commit: 'abc123' },
  authors: 'The tool authors',
  flags: { verbose: flag.boolean({ alias: 'v', description: 'say more' }), debug: flag.boolean() },
  envVars: { MODE: { description: 'how', default: 'fast' }, TUNING: { advanced: true } },
})
  .importantFlag('verbose')
  .registerBuiltins('help')
  .register(copy)
  .register({ name: 'formats', synopsis: 'about formats', description: 'There are two.' })
  .register(echo('repair', { advanced: true }))
  .register(echo('secret', { hidden: true }), 'private');
const help = async (commander, line, options?) => (await run(commander, line, options)).stdout;

test('the overview', async () => {
  expect(await help(tool, 'help')).toMatchInlineSnapshot(`
    "Usage: tool [flags] <subcommand> [<args>]
           tool --version

    move things about

    Subcommands:
      copy, cp  copy files
      formats   about formats

    Subcommands for help:
      commands  list the names of the commands
      flags     list the flags of the program or one command
      help      explain the program or one command

    Important flags:
      -v, --verbose  say more
      -h, --help     show help

    Environment:
      MODE  how (default: fast)

    Authors:
      The tool authors

    Run "tool <subcommand> --help" for details.
    Run "tool flags" for all the flags.
    Run "tool --help --advanced" for the advanced items too.
    "
  `);
});

test("a command's page", async () => {
  expect(await help(tool, 'help copy')).toMatchInlineSnapshot(`
    "Usage: tool copy --token <string> [flags] <source>... [<dest>]

    copy files

    Copies each source.
    Keeps times.

      a  ->  b

    Aliases:
      cp

    Arguments:
      <source>...  what to copy
      [<dest>]     (default: .)

    Flags:
          --color[=<when>]   (one of: auto, always; default: auto;
                             no value means always)
          --token <string>   who you are (required; env: TOKEN)
      -w, --wait <duration>  how long to try (default: 1m30s)

    Inherited flags:
          --debug
      -v, --verbose  say more

    Environment:
      MODE  how (default: fast)

    Examples:
      # keep a spare
      tool copy --token t a b

    See also:
      rsync(1)

    Run "tool copy --help --advanced" for the advanced items too.
    "
  `);
});

test('a narrow page puts descriptions below their flags', async () => {
  const page = await help(tool, 'copy -h', { width: 40 });
  expect(page).toContain('  -w, --wait <duration>\n      how long to try (default: 1m30s)\n');
  expect(page.split('\n').filter((line) => line.length > 40)).toEqual([]);
});

test('with no command named, the overview goes to stderr', async () => {
  expect(await run(tool, [])).toEqual({
    status: 2,
    stdout: '',
    stderr: await help(tool, '--help'),
  });
});

test('--advanced adds the advanced items, and never the hidden ones', async () => {
  const pages = (await help(tool, 'help --advanced')) + (await help(tool, 'help --advanced copy'));
  for (const word of ['repair', 'TUNING', '--tune']) expect(pages).toContain(word);
  expect(pages).not.toMatch(/secret|private/);
});

test.each(['help formats', 'formats'])('"%s" prints a help topic', async (line) => {
  expect(await run(tool, line)).toEqual({
    status: 0,
    stdout: 'about formats\n\nThere are two.\n',
    stderr: '',
  });
});

test('given usage forms get the whole path', async () => {
  const nested = toolOf(
    toolOf(echo('tag', { usage: ['tag <name>', 'tag --list'] }), { name: 'git' }),
  );
  expect(await help(nested, 'git tag -h')).toMatch(
    /^Usage: tool git tag <name>\n {7}tool git tag --list\n/,
  );
});

test('sort: false keeps the order of registration', async () => {
  const unsorted = toolOf([], { sort: false })
    .register(echo('z'), 'b')
    .register(echo('y'), 'b')
    .register(echo('x'), 'a');
  expect((await help(unsorted, '-h')).match(/about ./g)).toEqual(['about z', 'about y', 'about x']);
});

test('an overview shows every flag when nothing else would', async () => {
  expect(await help(toolOf(echo('a'), { flags: { all: flag.boolean() } }), '-h')).toContain(
    'Flags:\n      --all\n',
  );
});

test('a shadowed flag is shown under the spellings that still reach it', async () => {
  const shadowed = toolOf(echo('a', { flags: { zone: flag.int() } }), {
    flags: { zone: flag.string({ alias: 'z' }) },
  });
  expect(await help(shadowed, 'a -h')).toContain(
    'Flags:\n  --zone <int>\n\nInherited flags:\n  -z <string>\n',
  );
});

test.each([
  ['日本語', 6],
  ['👩‍👩‍👧x', 3],
  ['🇫🇷', 2],
  ['❤️', 2],
  ['e\u0301te\u0301', 3],
  ['ｆull', 5],
])('aligns %s as %i columns', async (name, width) => {
  expect(await help(toolOf([echo(name), echo('12345678')]), '-h')).toContain(
    `  ${name}${' '.repeat(10 - width)}about`,
  );
});

test('wraps prose and Japanese, but no address or indented line', async () => {
  const address = `https://example.com/${'x'.repeat(30)}`;
  const code = `  ${'a  b '.repeat(10)}c`;
  const description = `${'word '.repeat(8)}${address}\n${code}\n${'語'.repeat(20)}`;
  expect(
    await help(toolOf(echo('a', { description })), 'a -h', { env: { COLUMNS: '30' } }),
  ).toContain(
    [
      'word word word word word word',
      'word word',
      address,
      code,
      '語'.repeat(15),
      '語'.repeat(5),
    ].join('\n'),
  );
});

test('control characters in a definition stay text', async () => {
  expect(await help(toolOf(echo('a', { synopsis: 'x\x1b[2Jy' })), '-h')).toContain('x\\x1b[2Jy');
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('terminal %s with %j has colour: %s', async (isTTY, env, hasColor) => {
  const page = await help(tool, 'help copy', { isTTY, env });
  expect(page.includes('\x1b[')).toBe(hasColor);
  expect(page.replace(/\x1b\[\d+m/g, '')).toBe(await help(tool, 'help copy'));
});

test('--version needs no required flag, and yields to a flag of that name', async () => {
  expect(await help(tool, 'copy --version')).toBe('tool 2.0.0\ncommit: abc123\n');
  expect(await help(toolOf([], { version: async () => 'mine' }), '--version')).toBe('mine\n');
  expect((await run(toolOf([]), '--version')).status).toBe(2);
  const pinning = toolOf(echo('get', { flags: { version: flag.string() } }), { version: '1' });
  expect(await help(pinning, 'get --version 3')).toContain('{"version":"3"}');
});

test('a boolean that is on by default says how to turn it off', async () => {
  const caching = toolOf(echo('a', { flags: { cache: flag.boolean({ default: true }) } }));
  expect(await help(caching, 'a -h')).toContain('--[no-]cache  (default: true)');
});

test('beside the builtins too, and --help stands once, on the overview', async () => {
  const tool = toolOf(echo('a'), { flags: { json: flag.boolean() } }).registerBuiltins();
  expect(await help(tool, '--help')).toContain('Flags:\n      --json\n  -h, --help  show help\n');
  expect(await help(tool, 'a --help')).not.toContain('--help');
});

test('--help is shown without a letter that another flag has taken', async () => {
  const tool = toolOf(echo('a'), { flags: { host: flag.string({ alias: 'h' }) } });
  expect(await help(tool, '--help')).toMatch(/-h, --host <string>\n +--help +show help/);
});

test('a letter that is on by default shows its negation beside it', async () => {
  const tool = toolOf(echo('a', { flags: { x: flag.boolean({ default: true }) } }));
  expect(await help(tool, 'a --help')).toContain('  -x, --no-x  (default: true)');
});
