import { flag, lazy } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const region = flag.string({ alias: 'r', default: 'none' });
const own = flag.string({ default: 'none' });
const show = ({ path, get, operands, stdout }) =>
  stdout.write([path.join('/'), get(region), get(own), ...operands].join(' '));
const inner = toolOf(
  [echo('leaf', { run: show }), echo('shadow', { flags: { region: own }, run: show })],
  { name: 'inner', run: show },
);
const tool = toolOf(inner, { flags: { region } });

test.each([
  ['inner', 'tool/inner none none'],
  ['-r leaf inner', 'tool/inner leaf none'],
  ['inner -r leaf leaf', 'tool/inner/leaf leaf none'],
  ['-r a inner leaf x --region b', 'tool/inner/leaf b none x'],
  ['inner shadow --region near -r far', 'tool/inner/shadow far near'],
  ['-- inner leaf --help', 'tool/inner/leaf none none --help'],
])('routes %s', async (line, stdout) => {
  expect(await run(tool, line)).toEqual({ status: 0, stdout, stderr: '' });
});

test('a mistake is reported by the commander where it was made', async () => {
  expect(await refusal(tool, '--bad inner leaf')).toMatch(/^tool: unknown flag "--bad"/);
  expect(await refusal(tool, 'inner other')).toBe(
    'tool inner: unknown command "other"\nRun "tool inner --help" for usage.\n',
  );
});

test('of two mistakes, the first is reported', async () => {
  expect(await refusal(tool, '--bad inner leaf --worse')).toMatch(/^tool: unknown flag "--bad"/);
});

test('--help after an unknown name explains the deepest command that was named', async () => {
  expect(await run(tool, 'inner other --help')).toEqual({
    ...(await run(tool, 'inner --help')),
    stderr: 'tool inner: warning: unknown command "other"\n',
  });
});

test('the warning for an unknown name before --help has any suggestion, and no secret', async () => {
  const secret = toolOf(echo('deploy'), { flags: { token: flag.string({ secret: true }) } });
  expect((await run(secret, 'undeploy -h')).stderr).toBe(
    'tool: warning: unknown command "undeploy"\nDid you mean "deploy"?\n',
  );
  expect((await run(secret, '--token a hunter2 -h')).stderr).toMatch(/unknown command "\*{3}"/);
});

test('a commander serves two parents, and runs alone', async () => {
  const closed = toolOf(inner, { name: 'closed', flags: { region }, inheritFlags: false });
  expect((await run(closed, '-r a inner leaf')).stdout).toBe('closed/inner/leaf a none');
  expect(await refusal(closed, 'inner leaf -r a')).toContain('unknown flag "-r"');
  expect((await run(inner, 'leaf')).stdout).toBe('inner/leaf none none');
});

test('a commander with run and no commands takes operands', async () => {
  expect((await run(toolOf([], { flags: { region }, run: show }), 'a -r b c')).stdout).toBe(
    'tool b none a c',
  );
});

test('a raw command gets its words unparsed', async () => {
  const raw = toolOf(echo('exec', { raw: true }), { flags: { region } });
  expect((await seen(raw, '-r a exec --help -- -r')).operands).toEqual(['--help', '--', '-r']);
  expect((await run(raw, '--help exec')).stdout).toContain('Usage: tool exec [<args>]');
});

test('nesting goes deep, and is refused past the limit', async () => {
  const endless = () => toolOf([echo('leaf'), lazy({ name: 'in', load: endless })]);
  expect((await seen(endless(), [...Array(255).fill('in'), 'leaf'])).path).toHaveLength(257);
  expect(await refusal(endless(), [...Array(256).fill('in'), 'leaf'])).toContain('256 deep');
  expect(await refusal(endless(), Array(10_000).fill('in'))).toContain('more than 256 deep');
});

test('parse gives the values and runs nothing', async () => {
  const fail = () => expect.unreachable();
  const command = echo('go', { flags: { n: flag.int({ env: 'N' }) }, run: fail });
  const hooked = toolOf(command, { before: fail });
  expect(await hooked.parse(['g', 'x'], { env: { N: '3' } })).toEqual({
    path: ['tool', 'go'],
    command,
    flags: { n: 3 },
    args: {},
    operands: ['x'],
  });
  expect(await hooked.parse(['go', '-n', 'x', '-h'])).toMatchObject({ asks: 'help' });
  for (const argv of [[], ['nope'], ['go', '-n', 'x']]) {
    await expect(hooked.parse(argv)).rejects.toMatchObject({ name: 'UsageError' });
  }
});

test('route follows a wrong line as far as it goes', async () => {
  const { steps, pairs, operands, unknown } = await tool.route(['-r', 'a', 'in', 'other', 'x']);
  expect(steps.map(({ name, typed }) => [name, typed])).toEqual([
    ['tool', 'tool'],
    ['inner', 'in'],
  ]);
  expect([pairs[0].flag.name, pairs[0].text, operands, unknown]).toEqual([
    'region',
    'a',
    ['other', 'x'],
    'other',
  ]);
});

test('argv must be an array of strings', async () => {
  await expect(tool.execute('inner leaf')).rejects.toThrow('argv must be an array of strings');
  await expect(tool.parse(['inner', 5])).rejects.toThrow('argv must be an array of strings');
});
