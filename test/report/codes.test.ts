// A script learns what went wrong from a report's fields, and never from its words.
import { ExitError, UsageError, arg, flag } from 'subcommands';
import { configFile, envFile } from 'subcommands/config';
import { goParser } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, folderWith, toolOf } from '../helpers.js';

const folder = folderWith({
  syntax: '{',
  shape: '{ "list": { "limit": [] } }',
  value: '{ "list": { "limit": 0 } }',
  env: 'LIMIT=0',
});
const list = echo('list', {
  formerly: 'ls',
  flags: {
    limit: flag.int({ min: 1, env: 'LIMIT', formerly: 'max' }),
    all: flag.boolean({ alias: 'a' }),
    set: flag.string({ multiple: true, greedy: { min: 2, max: 2 }, env: 'SET' }),
  },
  args: { id: arg.choice(['one', 'two'], { optional: true }) },
  rules: [{ atMostOne: ['all', 'id'] }],
});
const link = echo('link', {
  flags: { by: flag.string({ required: true }) },
  args: { to: arg.int() },
});

async function reportOf(line, { env = {}, thrown, ...options } = {}) {
  let report;
  const tool = toolOf([list, link, { name: 'fail', run: () => Promise.reject(thrown) }], {
    strict: true,
    version: '1',
    flags: { config: flag.string(), vars: flag.string(), token: flag.string({ secret: true }) },
    sources: [envFile({ flag: 'vars' }), configFile({ flag: 'config' })],
    onError: (_error, _ctx, given) => void (report = given),
    ...options,
  }).registerBuiltins();
  await run(tool, line, { env });
  return report && { ...report, message: undefined, text: undefined };
}

test.each([
  ['zzz', { code: 'unknownCommand', word: 'zzz' }],
  ['lis', { code: 'unknownCommand', word: 'lis', suggestions: ['list'] }, { match: () => [] }],
  [
    'li',
    { code: 'ambiguousCommand', word: 'li', suggestions: ['link', 'list'] },
    { strict: false },
  ],
  ['help list x', { code: 'unknownCommand', word: 'x' }],
  ['', { code: 'missingCommand' }, { requireCommand: true }],
  ['list --limt=1', { code: 'unknownFlag', word: '--limt', suggestions: ['--limit'] }],
  ['list –all', { code: 'unknownFlag', word: '–all' }],
  ['list --max', { code: 'missingValue', word: '--max', parameters: ['--limit'] }],
  ['list --limit --all', { code: 'missingValue', word: '--limit', parameters: ['--limit'] }],
  ['list --set a', { code: 'missingValue', word: '--set', parameters: ['--set'] }],
  ['link 1', { code: 'missingFlag', parameters: ['--by'] }],
  ['link --by me', { code: 'missingArgument', parameters: ['<to>'] }],
  ['list one x', { code: 'extraArgument', word: 'x' }],
  ['list one --token a hunter2', { code: 'extraArgument', word: '***' }],
  ['list twoo', { code: 'invalidValue', word: 'twoo', parameters: ['<id>'], suggestions: ['two'] }],
  ['list --no-all=1', { code: 'invalidValue', word: '--no-all', parameters: ['--all'] }],
  [
    'list',
    { code: 'invalidValue', word: 'x', origin: 'LIMIT', parameters: ['--limit'] },
    { env: { LIMIT: 'x' } },
  ],
  ['list', { code: 'invalidValue', origin: 'SET', parameters: ['--set'] }, { env: { SET: 'a' } }],
  [
    `list --vars ${folder}/env`,
    { code: 'invalidValue', word: '0', origin: 'LIMIT', parameters: ['--limit'] },
  ],
  [
    `list --config ${folder}/value`,
    { code: 'invalidValue', word: '0', origin: `${folder}/value`, parameters: ['--limit'] },
  ],
  ['list -a one', { code: 'brokenRule', parameters: ['--all', '<id>'] }],
  ['list --all false', { code: 'doubtfulLine', word: '--all', parameters: ['--all'] }],
  [
    '--version x',
    { code: 'doubtfulLine', parameters: ['--version'] },
    { args: { x: arg.string() }, run() {} },
  ],
  [
    'lsit',
    { code: 'doubtfulLine', word: 'lsit' },
    { args: { x: arg.string() }, run() {}, nearMiss: 'refuse' },
  ],
  [`list --config ${folder}/syntax`, { code: 'badFile', origin: `${folder}/syntax` }],
  [
    `list --config ${folder}/shape`,
    { code: 'badFile', origin: `${folder}/shape`, parameters: ['--limit'] },
  ],
  ['list --token hunter2 --vars hunter2', { code: 'badFile', origin: '***' }],
])('"%s" is %j', async (line, expected, options?) => {
  expect(await reportOf(line, options)).toEqual({
    status: 2,
    parameters: [],
    suggestions: [],
    ...expected,
  });
});

class Numbered extends UsageError {
  code = 64;
}
const misspelling = { word: 'hunter2', candidates: ['hunter3'] };

test.each([
  [new UsageError('no'), { code: 'usage', status: 2 }],
  [new UsageError('no', { code: 'notLoggedIn' }), { code: 'notLoggedIn', status: 2 }],
  [new Numbered('no'), { code: 'usage', status: 2 }],
  [new UsageError('no', { misspelling }), { code: 'usage', status: 2, word: '***' }],
  [new ExitError(3), { code: 'failure', status: 3 }],
  [Object.assign(new Error('no'), { code: 'ENOENT' }), { code: 'ENOENT', status: 1 }],
  [new ExitError(3, 'no', { code: 'locked' }), { code: 'locked', status: 3 }],
  [new UsageError('no', { code: 'nothunter2' }), { code: 'nothunter2', status: 2 }],
  [Object.assign(new Error('no'), { code: 'bad hunter2' }), { code: 'bad ***', status: 1 }],
  [undefined, { code: 'failure', status: 1 }],
])('a thrown %s is %j', async (thrown, expected) => {
  expect(await reportOf('fail --token hunter2', { thrown })).toEqual({
    parameters: [],
    suggestions: [],
    ...expected,
  });
});

test.each([
  [{ suggest: true }, { code: 'unknownFlag' }],
  [{}, { code: 'usage' }],
  [
    { code: 'mine', flag: 'token' },
    { code: 'mine', parameters: ['--token'] },
  ],
])("an author's refusal with %j is %j", async (given, expected) => {
  const parse = (_words, flags) => ({
    pairs: [],
    operands: [],
    refusal: { cause: 'no', word: '/z', ...given, flag: flags.get(given.flag) },
  });
  expect(await reportOf('/z', { parser: { parse } })).toMatchObject(expected);
});

test("Go's grammar has the same codes", async () => {
  expect(await reportOf('-token', { parser: goParser })).toMatchObject({
    code: 'missingValue',
    parameters: ['--token'],
  });
});

test('a mistake gives its error no code, which a handler could take for a system error', async () => {
  expect(
    await toolOf(list)
      .parse(['zzz'])
      .catch((error) => error),
  ).not.toHaveProperty('code');
});

test('requireCommand is inherited, gives the overview as the text, and lets the handler read flags', async () => {
  const json = flag.boolean();
  const tool = (options) => toolOf(toolOf(list, { name: 'in' }), { flags: { json }, ...options });
  const onError = (_error, { get, stderr }, { message, text }) =>
    stderr.write(get(json) ? message : text);
  const terminal = { isTTY: true, width: 40 };
  const usual = await run(tool({ onError }), 'in --json', terminal);
  expect(usual).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') });
  expect(await run(tool({ requireCommand: true }), 'in', terminal)).toEqual(usual);
  expect(await run(tool({ requireCommand: true, onError }), 'in', terminal)).toEqual(usual);
  expect((await run(tool({ requireCommand: true, onError }), 'in --json')).stderr).toBe(
    'missing command',
  );
});
