import { flag, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { configFile, configFrom, envFile, settingsCommand } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { url } from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, folderWith, refusal, toolOf } from '../helpers.js';

const folder = folderWith({
  rc: '{ "db": { "dump": { "wait": "90s" } } }',
  odd: '{ "zzz": 1, "db": { "dump": { "wait": "soon" } } }',
  broken: '{',
  env: 'TAGS=a,b',
});
const dump = echo('dump', {
  flags: {
    to: flag.custom(url, { required: true, env: 'TO' }),
    wait: flag.duration({ default: 1000, negated: false }),
    tag: flag.string({ multiple: true, env: 'TAGS', advanced: true }),
    size: flag.int({ env: 'SIZE' }),
    inner: flag.string({ hidden: true }),
  },
});
const db = toolOf([lazy({ name: 'dump', load: () => dump }), settingsCommand()], {
  name: 'db',
  defaultCommand: 'dump',
});
const toolWith = (...sources) =>
  toolOf([db, settingsCommand(), completionCommand()], {
    strict: true,
    flags: { config: flag.string(), token: flag.string({ secret: true, env: 'TOKEN' }) },
    sources: [envFile({ paths: [`${folder}/env`] }), configFile({ flag: 'config' }), ...sources],
  });
const tool = toolWith();

async function rowsOf(line, env?, program = tool) {
  const { stdout, stderr } = await run(program, `${line} --json`, { env });
  return {
    stderr,
    ...Object.fromEntries(JSON.parse(stdout).map(({ flag, ...row }) => [flag, row])),
  };
}

test('settings prints each listed flag with its value and its place', async () => {
  const env = { TOKEN: 'hunter2', SIZE: 'big' };
  const { stdout } = await run(tool, `settings db dump --config ${folder}/rc`, { env });
  expect(stdout.replaceAll(folder, '').replace(/ {2,}/g, ' | ').split('\n')).toEqual([
    '--size | SIZE is invalid: expected an integer',
    '--tag | ["a","b"] | TAGS in /env',
    '--to | not set',
    '--wait | 1m30s | key "db.dump.wait" in /rc',
    '--config | /rc | command line',
    '--token | *** | TOKEN',
    '',
  ]);
});

test.each(['settings db dump', 'settings db', 'db settings dump', 'db settings'])(
  '"%s" gives them as JSON',
  async (line) => {
    const env = { TO: 'a://me:pw@b/hunter2', TOKEN: 'hunter2', SIZE: 'big' };
    expect(await rowsOf(line, env)).toEqual({
      stderr: '',
      '--size': { source: 'env', origin: 'SIZE', problem: 'expected an integer' },
      '--tag': { value: ['a', 'b'], source: 'config', origin: `TAGS in ${folder}/env` },
      '--to': { value: 'a://me:***@b/***', source: 'env', origin: 'TO' },
      '--wait': { value: '1s', source: 'default' },
      '--config': { source: 'default' },
      '--token': { value: '***', source: 'env', origin: 'TOKEN' },
    });
  },
);

test("a file's warnings are printed, beside any bad value", async () => {
  expect(await rowsOf(`settings db --config ${folder}/odd`, { SIZE: 'big' })).toMatchObject({
    stderr: expect.stringMatching(/^[^\n]*unknown key "zzz"[^\n]*\n$/),
    '--wait': { source: 'config', problem: expect.stringContaining('expected a duration') },
  });
});

test('settings calls a loader, and shows a negated value as it is', async () => {
  const loaded = configFrom(() => ({
    config: { db: { dump: { wait: false } } },
    filepath: 'rc.ts',
  }));
  expect((await rowsOf('settings db', {}, toolWith(loaded)))['--wait']).toMatchObject({
    value: false,
  });
});

test('a file that cannot be read, or an unknown command, is its error', async () => {
  expect(await refusal(tool, `settings --config ${folder}/broken`)).toContain('config file');
  expect(await refusal(tool, 'settings zzz')).toContain('unknown command "zzz"');
});

test("a value's control characters are escaped, and Tab offers the commands", async () => {
  expect((await run(tool, 'settings db', { env: { TAGS: '\x9b' } })).stdout).toContain('["\\x9b"]');
  expect((await run(tool, 'completion bash --try "settings db d"')).stdout).toMatch(/^dump/);
});

test('an object whose type redacts is hidden whole, and an empty secret list is not', async () => {
  const parse = (text) => text.split(':');
  const login = { name: 'login', parse, redact: (text) => text.replace(/:.*/, ':***') };
  const flags = {
    login: flag.custom(login, { env: 'LOGIN' }),
    key: flag.string({ secret: true, multiple: true }),
  };
  const rows = await rowsOf('settings', { LOGIN: 'me:pw' }, toolOf([settingsCommand()], { flags }));
  expect(rows).toMatchObject({ '--login': { value: '***' }, '--key': { value: [] } });
});
