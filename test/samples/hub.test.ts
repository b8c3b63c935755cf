import { check, run } from 'subcommands/subcommandstest';
import { listTools } from 'subcommands/tools';
import { expect, test, vi } from 'vitest';
import { api } from '../../samples/hub/api.js';
import { program } from '../../samples/hub/program.js';
import { folderWith } from '../helpers.js';

const fake = () => ({
  repos: async () => [{ name: 'fake', stars: 1 }],
  star: vi.fn(async (name) => ({ name, stars: 2 })),
  close: vi.fn(),
});
const withFake = (line, client = fake()) =>
  run(program, line, { values: [api.with(client)], sources: [] });
const inHome =
  (HUB_HOME = folderWith()) =>
  (line, env?) =>
    run(program, line, { env: { HUB_HOME, ...env } });

test('the definition is sound', () => check(program));

test('a fake takes the place of the client, also for a plugin, and is not closed', async () => {
  const client = fake();
  expect(await withFake('repo list')).toEqual({ status: 0, stdout: 'fake\n', stderr: '' });
  expect((await withFake('star fake --json', client)).stdout).toBe('{"name":"fake","stars":2}\n');
  expect(client.star).toHaveBeenCalledWith('fake');
  expect(client.close).not.toHaveBeenCalled();
});

test('login needs no token, and saves one for the chosen server alone', async () => {
  const hub = inHome();
  const work = { HUB_HOST: 'work.example.com' };
  expect((await hub('login hub_1', work)).stdout).toBe('saved a token for work.example.com\n');
  expect((await hub('repo list --only "chisel, anvil,"', work)).stdout).toBe('anvil\nchisel\n');
  expect(await hub('repo list')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not logged in to hub.example.com'),
  });
});

test.each([
  ['repo list --limit x --json', { code: 'invalidValue', parameters: ['--limit'], word: 'x' }],
  ['--json repo list --limit x', { code: 'invalidValue', message: expect.stringContaining('"x"') }],
  ['repo lsit x --json', { code: 'extraArgument', word: 'x' }],
  ['signin --json', { code: 'unknownCommand', word: 'signin' }],
  ['repo --json', { code: 'missingCommand' }],
  ['repo list --json', { code: 'notLoggedIn' }],
])('"%s" fails in JSON', async (line, error) => {
  const { status, stderr } = await inHome()(line);
  expect(status).toBe(2);
  expect(JSON.parse(stderr.split('\n').at(-2)).error).toMatchObject({ ...error, status });
});

test('a program can read what commands there are', async () => {
  const { commands } = JSON.parse((await inHome()('describe')).stdout);
  expect(commands.map(({ name }) => name)).toEqual(expect.arrayContaining(['login', 'repo']));
});

test('an error never shows the saved token', async () => {
  const hub = inHome();
  await hub('login s3cret');
  expect((await hub('repo list')).stderr).toBe(
    'hub repo list: hub.example.com refused the token ***\n',
  );
  expect(JSON.parse((await hub('repo list', { HUB_JSON: '1' })).stderr).error.message).toBe(
    'hub.example.com refused the token ***',
  );
});

test('Tab asks the client, or the fake', async () => {
  const line = 'completion bash --try "repo view "';
  expect((await inHome()(line, { HUB_TOKEN: 'hub_1' })).stdout).toBe('anvil\nbellows\nchisel\n');
  expect((await withFake(line)).stdout).toBe('fake\n');
});

test('the error that --try prints does not show the token', async () => {
  const hub = inHome();
  await hub('login s3cret');
  expect((await hub('completion bash --try "repo view "')).stderr).toContain(
    'refused the token ***',
  );
});

test('the old name of a command still runs it', async () => {
  expect(await withFake('repo show fake')).toEqual({
    status: 0,
    stdout: 'fake: 1 stars\n',
    stderr: 'hub repo view: warning: "show" is now called "view"\n',
  });
});

test('under --json, each line of stderr is JSON', async () => {
  const lines = (await withFake('repo show gone --json')).stderr.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { warning: { code: 'deprecated' } },
    { error: { message: 'no repository "gone"' } },
  ]);
});

test('an agent gets every command but login', async () => {
  const tools = await listTools(program);
  expect(tools.map(({ name }) => name)).toEqual(['repo_list', 'repo_view', 'star']);
  const { result } = await tools[2].call(
    { name: 'a' },
    { values: [api.with(fake())], sources: [] },
  );
  expect(result).toEqual({ name: 'a', stars: 2 });
});
