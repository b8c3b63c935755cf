import { Commander, arg, flag, lazy } from 'subcommands';
import { goStyle } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { completionCommand } from 'subcommands/completion';
import { echo, refusal, toolOf } from '../helpers.js';
import { program } from './completion-program.js';
import { shapes } from './completion-shapes.js';

/** Asks as the first fish script did. The last word is the one at the cursor. */
async function offers(line, tool = program(), options?) {
  const question = line.split(' ').map((word) => `--ask=${word}`);
  const { status, stdout, stderr } = await run(tool, ['completion', ...question, 'fish'], options);
  expect([status, stderr]).toEqual([0, '']);
  const [kind, ...lines] = stdout.trim().split('\n');
  return kind.startsWith(':files:') ? 'files' : lines.map((each) => each.split('\t')[0]);
}

test.each([
  ['', ['commands', 'completion', 'db', 'deploy', 'flags', 'help', 'open']],
  ['s', ['ship']],
  ['db ', ['migrate:up']],
  ['help db ', ['migrate:up']],
  ['completion z', ['zsh']],
  ['-r ', ['deploy', 'europe']],
  ['-r deploy d', ['db', 'deploy']],
  ['--region=e', ['--region=europe']],
  ['--color=', ['--color=true', '--color=false']],
  ['--', ['--help', '--region', '--color', '--no-color']],
  ['-re', ['-region']],
  ['ship --co', ['--color', '--count']],
  ['DEP --bad ', ['live', 'test']],
  ['deploy --count ', []],
  ['deploy --broken ', []],
  ['deploy live ', 'files'],
  ['deploy -- ', ['live', 'test']],
  ['deploy -- --', []],
  ['-- op', ['open']],
  ['open --value=', 'files'],
  ['-r europe db migrate:up x', ['x-europe']],
  ['db migrate:up bad', ['bad-undefined']],
  ['db migrate:up x ', []],
  ['nothing-here ', []],
])('after "%s" it offers %j', async (line, expected) => {
  expect(await offers(line)).toEqual(expected);
});

test("completion follows the commander's own grammar", async () => {
  expect(await offers('--', program(goStyle))).toEqual(['--help', '--region', '--color']);
  expect(await offers('deploy --co', program(goStyle))).toEqual(['--count']);
  expect(await offers('deploy live --co', program(goStyle))).toBe('files');
});

test('completion needs no required flag, reads no source and runs no hook', async () => {
  const hook = vi.fn();
  const flags = { token: flag.string({ required: true }) };
  const tool = program({
    flags,
    before: hook,
    after: hook,
    onCommandNotFound: hook,
    sources: [hook],
  });
  expect(await offers('o', tool)).toEqual(['open']);
  expect(await offers('plugin ', tool)).toEqual([]);
  expect(hook).not.toHaveBeenCalled();
});

test('under another name, it completes that tool', async () => {
  const box = program({ name: 'box' }).register(program());
  expect(await offers('o', box, { startedAs: 'my-tool' })).toEqual(['open']);
  const { stdout } = await run(box, 'completion bash', { startedAs: 'my-tool' });
  expect(stdout).toMatch(/"\$program" 'completion' .*complete -F \w+ 'my-tool'/s);
});

test('completion refuses an unknown shell, and a name that would break the script', async () => {
  expect(await refusal(program(), 'completion csh')).toContain('bash, zsh, fish');
  expect(await refusal(program({ name: 'a\nb' }), 'completion zsh')).toContain('cannot complete');
});

const GLOBAL = ['--help', '--verbose', '--size', '--dry'];

test.each([
  // Names
  ['re', ['remove']],
  ['de', ['del']],
  ['l', ['login']],
  ['show --val', ['--value']],
  ['show --valued', ['--valued']],
  // Flags that are left
  ['show --', [...GLOBAL, '--json', '--yaml', '--cache', '--now', '--value', '--no-cache']],
  ['show -h --dry --size 1 -v --json -c --', ['--verbose', '--now', '--value']],
  ['show --json=false --y', ['--yaml']],
  ['show --json --no-y', []],
  ['pick --ids a1 --i', ['--ids']],
  // Letters
  ['-v', ['-v']],
  ['show -cn', ['-cn']],
  ['show -ca', ['-cache']],
  ['show -na', ['-na']],
  ['show -n -n', []],
  ['show -nx', []],
  ['show -nas', ['-nasouth']],
  ['show -na=', ['-na=north', '-na=south']],
  ['show -na ', ['north', 'south']],
  // Flags that are missing
  ['login ', ['--value']],
  ['login --value x ', []],
  ['add ', ['--git', '--path']],
  ['add --git x --branch y ', ['--tag']],
  // Secrets
  ['login --pin ', []],
  ['login --key-file=', []],
  ['login --vault ', ['main']],
  // Lists
  ['colors --value red,', ['red,green', 'red,grey']],
  ['pick --ids ', ['a1', 'b2']],
  ['pick --ids a1 ', ['a1', 'b2']],
  ['pick --ids=a1 i', ['item']],
  ['pick --set ', ['key', 'val']],
  ['pick -s key ', ['key', 'val']],
  ['pick --set key val i', ['item']],
  ['pick --preset ', ['nova', 'vega']],
  ['pick --preset nova i', ['item']],
  ['pick -pv', ['-pvega']],
  ['pick --cascade ', ['item', '-1']],
  ['pick --cascade=o', ['--cascade=orphan']],
  // Operands
  ['pick -1', ['-1']],
  ['copy ', ['one', 'two']],
  ['copy one ', ['one', 'two', 'there']],
  ['exec --d', ['--dry']],
  ['exec alpine -', ['-c']],
  ['checkout ', ['main']],
  ['checkout main ', []],
  ['checkout -- ', ['src']],
  ['checkout main -- src ', ['src']],
  // A default command, and a commander with arguments
  ['site ', ['build', 'serve', 'blog']],
  ['site --quiet b', ['build', 'blog']],
  ['site --', [...GLOBAL, '--quiet', '--port']],
  ['site --port ', ['80']],
  ['site --port=', ['--port=80']],
  ['site --port 80 ', ['blog']],
  ['site blog ', []],
  ['site build --p', []],
  ['view c', ['cache']],
  ['view x', 'files'],
  ['view x c', 'files'],
  ['view -- c', 'files'],
  // Strict
  ['bare ', []],
  ['show --now true --size --dry --j', ['--json']],
  ['-- show --j', ['--json']],
])('in a program with every option, after "%s" it offers %j', async (line, expected) => {
  expect(await offers(line, shapes())).toEqual(expected);
});

const completing = (commands, options?) => toolOf([commands, completionCommand()].flat(), options);

test('a variable counts for a required flag, and a builtin needs none', async () => {
  expect(await offers('login ', shapes(), { env: { LOGIN: 'x' } })).toEqual([]);
  const tool = program({ flags: { token: flag.string({ required: true }) } });
  expect(await offers('open ', tool)).toEqual(['--token']);
  expect(await offers('commands ', tool)).toEqual([]);
});

test("a commander's rules and versionAlias count below it", async () => {
  const flags = { a: flag.boolean(), b: flag.boolean() };
  const options = { flags, rules: [{ atMostOne: ['a', 'b'] }], version: '1', versionAlias: 'V' };
  const tool = completing(lazy({ name: 'sub', load: () => echo('sub') }), options);
  expect(await offers('-a sub -', tool)).toEqual(['--help', '-h', '--version', '-V']);
});

test("a default command leaves its commander's own flags to be offered", async () => {
  const options = { defaultCommand: 'dev', flags: { own: flag.boolean() }, inheritFlags: false };
  const dev = echo('dev', { flags: { open: flag.boolean() } });
  expect(await offers('--o', completing(dev, options))).toEqual(['--open', '--own']);
  expect(await offers('--open --o', completing(dev, options))).toEqual([]);
  expect(await offers('--o', completing(echo('dev', { raw: true }), options))).toEqual(['--own']);
});

test('a default command may be a commander with a default of its own', async () => {
  const leaf = echo('leaf', { args: { word: arg.choice(['last']) } });
  const inner = new Commander({ name: 'in', defaultCommand: 'leaf', flags: { x: flag.boolean() } });
  const tool = completing(inner.register(leaf), { defaultCommand: 'in' });
  expect(await offers('', tool)).toEqual(['completion', 'in']);
  expect(await offers('-x ', tool)).toEqual(['leaf', 'last']);
});

test('listing names loads no lazy command that has a synopsis', async () => {
  const load = vi.fn();
  const flags = { ids: flag.string({ multiple: true, greedy: true }) };
  const tool = completing(lazy({ name: 'x', synopsis: 'x', load }), { flags });
  expect(await offers('', tool)).toEqual(['completion', 'x']);
  expect((await run(tool, 'completion bash')).status).toBe(0);
  expect(load).not.toHaveBeenCalled();
});

test('`complete` gets converted values, less the bad ones', async () => {
  const complete = vi.fn(() => []);
  const flags = {
    typed: flag.int(),
    on: flag.boolean(),
    bad: flag.int(),
    variable: flag.int({ env: 'N' }),
    unset: flag.int({ default: 3 }),
  };
  const tool = completing(echo('go', { args: { to: arg.string({ complete }) } }), { flags });
  await offers('--typed 1 go --on --bad x ', tool, { env: { N: '2' } });
  const [, context] = complete.mock.lastCall;
  expect(context.values).toEqual({ typed: 1, on: true, variable: 2, unset: 3 });
  expect(context.flags).toEqual({ typed: '1', on: undefined, bad: 'x' });
});

test('--try shows the error that a Tab hides', async () => {
  const result = await run(shapes(), ['completion', '--try', 'broken --value ', 'zsh']);
  expect(result).toMatchObject({ status: 1, stdout: '' });
  expect(result.stderr).toMatch(/no network\n.*completion-shapes\.js/);
});

test('an answer leaves no timer behind', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await offers('re', shapes());
  const count = vi.getTimerCount();
  vi.useRealTimers();
  expect(count).toBe(0);
});

test("after a commander's greedy flag come more values, or a command's name", async () => {
  const flags = { ext: flag.choice(['js', 'ts'], { multiple: true, greedy: true }) };
  const tool = completing(echo('build'), { flags });
  expect(await offers('--ext ', tool)).toEqual(['js', 'ts']);
  expect(await offers('--ext js ts ', tool)).toEqual(['js', 'ts', 'build', 'completion']);
});

test('--version is not offered after an operand, where strict refuses it', async () => {
  const go = echo('go', { args: { file: arg.string() } });
  expect(await offers('go a --v', completing(go, { version: '1', strict: true }))).toEqual([]);
  expect(await offers('go --v', completing(go, { version: '1', strict: true }))).toEqual([
    '--version',
  ]);
  expect(await offers('go a --v', completing(go, { version: '1' }))).toEqual(['--version']);
});

test('declared flags and arguments are completed past unknown flags', async () => {
  const args = {
    mode: arg.choice(['fast']),
    rest: arg.choice(['x'], { multiple: true, unknownFlags: true }),
  };
  const tool = completing(echo('go', { flags: { bail: flag.boolean() }, args }));
  expect(await offers('go --other --b', tool)).toEqual(['--bail']);
  expect(await offers('go --other ', tool)).toEqual(['fast']);
  expect(await offers('go -- --b', tool)).toEqual([]);
});
