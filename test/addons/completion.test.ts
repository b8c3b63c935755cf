import { flag } from 'subcommands';
import { goStyle } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { refusal } from '../helpers.js';
import { program } from './completion-program.js';

/** Asks as the fish script does. The last word is the one at the cursor. */
async function offers(line, tool = program(), options?) {
  const question = line.split(' ').map((word) => `--ask=${word}`);
  const { status, stdout, stderr } = await run(tool, ['completion', ...question, 'fish'], options);
  expect([status, stderr]).toEqual([0, '']);
  const [kind, ...lines] = stdout.trim().split('\n');
  return kind.startsWith(':files:') ? 'files' : lines.map((each) => each.split('\t')[0]);
}

test.each([
  ['', ['commands', 'completion', 'db', 'deploy', 'ship', 'flags', 'help', 'open']],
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

test("it follows the commander's own grammar", async () => {
  expect(await offers('--', program(goStyle))).toEqual(['--help', '--region', '--color']);
  expect(await offers('deploy --co', program(goStyle))).toEqual(['--count']);
  expect(await offers('deploy live --co', program(goStyle))).toBe('files');
});

test('it needs no required flag, reads no source and runs no hook', async () => {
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

test('it refuses an unknown shell, and a name that would break the script', async () => {
  expect(await refusal(program(), 'completion csh')).toContain('bash, zsh, fish');
  expect(await refusal(program({ name: 'a\nb' }), 'completion zsh')).toContain('cannot complete');
});
