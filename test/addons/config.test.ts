import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse as toml } from 'smol-toml';
import { flag } from 'subcommands';
import { configFile } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { date } from 'subcommands/values';
import { describe, expect, test } from 'vitest';
import { parse as yaml } from 'yaml';
import { echo, folderWith, refusal, seen, toolOf } from '../helpers.js';

const config = flag.string({ env: 'CONFIG' });
const zone = flag.string();
const pull = echo('pull', {
  flags: {
    maxTries: flag.int({ env: 'TRIES' }),
    id: flag.bigint(),
    tags: flag.string({ multiple: true }),
    since: flag.custom(date),
  },
  run({ flags, get, stdout }) {
    const asText = (_key, value) => (typeof value === 'bigint' ? `${value}n` : value);
    stdout.write(JSON.stringify({ zone: get(zone), ...flags }, asText));
  },
});
const toolWith = (options) =>
  toolOf(toolOf(pull, { name: 'db-sync' }), {
    flags: { config, zone },
    sources: [configFile({ flag: config, ...options })],
  }).registerBuiltins();
const fileOf = (content) => join(folderWith({ settings: content }), 'settings');
const reading = (content, parse?) => toolWith({ paths: [fileOf(content)], parse });
const GO = 'db-sync pull';

test.each([
  [
    'JSON',
    '{"zone":"eu","db-sync":{"pull":{"max-tries":3,"tags":["a,b",2],"since":"2026-01-02"}}}',
    undefined,
  ],
  [
    'camel case',
    '{"$schema":"","zone":"eu","dbSync":{"pull":{"maxTries":"3","id":null,"tags":["a,b","2"],"since":"2026-01-02"}}}',
    undefined,
  ],
  [
    'JSON with comments and trailing commas',
    '/* a */{"zone"/**/:"eu", // "b"\n"db-sync":{"pull":{"max-tries":3,"tags":["a,b",2,],"since":"2 Jan 2026",},},}//',
    undefined,
  ],
  [
    'YAML',
    'zone: eu\ndb-sync:\n  pull: { max-tries: 3, tags: ["a,b", 2], since: 2026-01-02 }',
    yaml,
  ],
  [
    'TOML',
    'zone = "eu"\n[db-sync.pull]\nmaxTries = 3\ntags = ["a,b", 2]\nsince = 2026-01-02',
    toml,
  ],
])('reads %s', async (_title, content, parse) => {
  expect(await run(reading(content, parse), GO)).toEqual({
    status: 0,
    stdout: '{"zone":"eu","maxTries":3,"tags":["a,b","2"],"since":"2026-01-02T00:00:00.000Z"}',
    stderr: '',
  });
});

test('what looks like a comment or a trailing comma stays in a string', async () => {
  expect((await seen(reading('{"zone":"a//b/*c*/,}"}'), GO)).zone).toBe('a//b/*c*/,}');
});

test.each([
  ['JSON', '// mine\r{"zone":"eu"}\r', undefined],
  ['YAML', '# mine\rzone: eu\r', yaml],
  ['TOML', '# mine\rzone = "eu"\r\n', toml],
])('reads %s with CR line ends', async (_title, content, parse) => {
  expect((await seen(reading(content, parse), GO)).zone).toBe('eu');
});

test('a JSON number arrives as it was written', async () => {
  const tool = reading('{"zone":1.10,"db-sync":{"pull":{"id":9007199254740993}}}');
  expect(await seen(tool, GO)).toMatchObject({ zone: '1.10', id: '9007199254740993n' });
});

test('the nearest section wins, and argv and the environment beat them all', async () => {
  const tool = reading('{"db-sync":{"pull":{"maxTries":3},"zone":"near"},"zone":"far"}');
  expect(await seen(tool, GO, { env: { TRIES: '4' } })).toMatchObject({
    zone: 'near',
    maxTries: 4,
  });
  expect((await seen(tool, `${GO} --zone argv`)).zone).toBe('argv');
});

test('the flag names the file, and otherwise the first path that exists is read', async () => {
  const [a, b] = ['a', 'b'].map((name) => fileOf(`{"zone":"${name}"}`));
  const tool = toolWith({ flag: 'config', paths: [`${a}.no`, `${a}/no`, pathToFileURL(a), b] });
  expect((await seen(tool, GO)).zone).toBe('a');
  expect((await seen(tool, GO, { env: { CONFIG: b } })).zone).toBe('b');
  expect(await refusal(tool, `${GO} --config ${b}.no`)).toContain(
    `config file ${b}.no: no such file`,
  );
  expect(await refusal(tool, `${GO} --config ${folderWith()}`)).toContain('it is a folder');
  expect(await refusal(tool, `${GO} --config=`)).toContain('name is empty');
  expect(await seen(toolWith({ paths: [`${a}.no`] }), GO)).toEqual({ tags: [] });
});

test("a nested commander's own file starts at that commander", async () => {
  const inner = toolOf(pull, {
    name: 'db-sync',
    sources: [configFile({ paths: [fileOf('{"pull":{"maxTries":2}}')] })],
  });
  const tool = toolOf(inner, {
    flags: { zone },
    sources: [configFile({ paths: [fileOf('{"zone":"eu"}')] })],
  });
  expect(await seen(tool, GO)).toMatchObject({ zone: 'eu', maxTries: 2 });
});

const text = '{\r\n"zone": "é世"\r\n}\r\n';
test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
])('reads %s', async (_title, bytes) => {
  expect((await seen(reading(bytes), GO)).zone).toBe('é世');
});

test.each([[''], ['\ufeff \n'], ['// nothing'], ['# nothing', yaml]])(
  '%j is an empty file',
  async (content, parse?) => {
    expect(await seen(reading(content, parse), GO)).toEqual({ tags: [] });
  },
);

describe.each([
  ['the default schema', {}],
  ['the failsafe schema', { schema: 'failsafe' }],
  ['the failsafe schema with null', { schema: 'failsafe', customTags: ['null'] }],
])('in YAML with %s', (_title, options) => {
  test.each([
    '---\n',
    'db-sync:\n  # pull: { max-tries: 3 }\n',
    'db-sync:\n  pull:\n    # max-tries: 3\n',
    'log:\n  # level: 3\n',
    'log:\n  file:\n    # name: x\n',
  ])('%j sets nothing, and draws no warning', async (content) => {
    const tool = reading(content, (text) => yaml(text, options));
    tool.addFlags({ 'log.level': flag.int(), 'log.file.name': flag.string() });
    expect(await run(tool, GO)).toEqual({ status: 0, stdout: '{"tags":[]}', stderr: '' });
  });
});

test('a flag that gives a number is a wrong definition', async () => {
  const config = flag.int();
  for (const given of [config, 'config']) {
    const tool = toolOf(echo('go'), { flags: { config }, sources: [configFile({ flag: given })] });
    await expect(run(tool, 'go --config 3')).rejects.toMatchObject({
      name: 'DefinitionError',
      message: expect.stringContaining('must be a string'),
    });
  }
});

test.each([
  ['line 2 is not valid UTF-8', Buffer.from(text, 'latin1')],
  ['line 1 is not valid UTF-16LE', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0])],
  ['larger than the limit of 8 MiB', ' '.repeat(8 * 2 ** 20 + 1)],
  ['expected a JSON value at line 2, column 9', '{\n"zone": eu}'],
  ['expected a key in double quotes at line 1, column 11', '{"zone":1,,}'],
  ['no closing */ for the comment at line 2, column 1', '{}\r/*/'],
  ['line 3 is not valid UTF-8', Buffer.from('{\r\r"é"', 'latin1')],
  ['only straight double quotes', "{'zone':1}"],
  ['a comment starts with //', '# mine\n{}'],
  ['must be finite', '{"zone":NaN}'],
  ['true, false and null', '{"zone":True}'],
  ['Markdown code fence', '```yaml\nzone: eu\n```', yaml],
  ['line 2 has a no-break space', 'a = 1\nzone =\xa0"eu"', toml],
  ['no closing quote in the string at line 1, column 9', '{"zone":"eu'],
  ['expected the end of the file', '{} {}'],
  ['nested more than 512 deep', '['.repeat(1e5)],
  ['at line 2', 'a: 1\na: 2', yaml],
  ['at line 2', 'a = 1\nb = = 2', toml],
  ['expected keys and values at the top level', '[]'],
  [
    '"x" for --max-tries (from key "db-sync.pull.maxTries" in',
    '{"db-sync":{"pull":{"maxTries":"x"}}}',
  ],
  ['must be one plain value', '{"zone":["a"]}'],
  ['must be a list of plain values', '{"db-sync":{"pull":{"tags":[{}]}}}'],
  ['names a command', '{"db-sync":true}'],
  ['too large to have been read exactly', 'db-sync: { pull: { id: 9007199254740993 } }', yaml],
])('refuses a file with: %s', async (cause, content, parse?) => {
  const path = fileOf(content);
  const tool = toolWith({ paths: [path], parse });
  const report = await refusal(tool, GO);
  expect(report).toContain(cause);
  expect(report).toContain(path);
  for (const line of ['help', `${GO} --help`]) expect((await run(tool, line)).status).toBe(0);
});

test('an unknown key is a warning, with a suggestion', async () => {
  const { status, stderr } = await run(
    reading('{"db-sync":{"pull":{"max-trys":1}},"__proto__":{"x":1},"help":true}'),
    GO,
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /warning: unknown key "db-sync.pull.max-trys" in .*\nDid you mean "max-tries"\?/,
  );
  expect(stderr).toContain('unknown key "__proto__"');
  expect(stderr).toContain('unknown key "help"');
  expect({}.x).toBeUndefined();
});

test('a flood of unknown keys is cut short', async () => {
  const keys = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`k${at}`, 1]));
  expect((await run(reading(JSON.stringify(keys)), GO)).stderr).toContain('990 more unknown keys');
});

test("for a flag that both declare, a nested commander's file beats the outer one's", async () => {
  const withZone = (value) => ({
    flags: { zone },
    sources: [configFile({ paths: [fileOf(JSON.stringify({ zone: value }))] })],
  });
  const nested = (inner) =>
    toolOf(toolOf(pull, { name: 'db-sync', ...withZone(inner) }), withZone('outer'));
  expect((await seen(nested('inner'), GO)).zone).toBe('inner');
  expect((await seen(nested(undefined), GO)).zone).toBe('outer');
});
