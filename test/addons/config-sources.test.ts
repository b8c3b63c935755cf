import { join } from 'node:path';
import { flag } from 'subcommands';
import { configFile, envFile } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { path } from 'subcommands/values';
import { describe, expect, test } from 'vitest';
import { echo, folderWith, refusal, seen, toolOf } from '../helpers.js';

const fileWith = (content) => join(folderWith({ file: content }), 'file');

describe('envFile', () => {
  const flags = {
    token: flag.string({ env: ['TOKEN', 'KEY'] }),
    port: flag.int({ default: 1 }),
    tag: flag.string({ multiple: true }),
  };
  const reading = (content, options?) =>
    toolOf(echo('go', { flags }), {
      envPrefix: 'T',
      flags: { envFile: flag.string({ negated: false }) },
      sources: [envFile({ flag: 'envFile', paths: [fileWith(content)] })],
      ...options,
    });

  test.each([
    ['quotes, export and comments', '# keys\nexport TOKEN="a b" # mine\nT_GO_PORT = 2'],
    ['CRLF and a byte-order mark', '\ufeffTOKEN=a b\r\nT_GO_PORT=2\r\n'],
    ['UTF-16', Buffer.from('\ufeffTOKEN=a b\r\nT_GO_PORT=2', 'utf16le')],
    ['indented and blank lines', '  # a=1\n\tTOKEN=a b\n   \n  T_GO_PORT=2\n# b=2'],
    ['a value of several lines', 'OTHER="x\nTOKEN=no\n"\nKEY=a b\nTOKEN=\nT_GO_PORT=2'],
  ])('reads a file with %s', async (_name, content) => {
    const { stdout, stderr } = await run(reading(content), 'go');
    expect([JSON.parse(stdout).flags, stderr]).toEqual([{ token: 'a b', port: 2, tag: [] }, '']);
  });

  test('gives way to a real variable, splits a list, and changes no environment', async () => {
    const env = { TOKEN: 'real' };
    const { flags } = await seen(reading('TOKEN=file\nT_GO_TAG=a,b'), 'go', { env });
    expect(flags).toMatchObject({ token: 'real', tag: ['a', 'b'] });
    expect([env, process.env.T_GO_TAG]).toEqual([{ TOKEN: 'real' }, undefined]);
  });

  test('names the line that it skips, without its text, and the variable of a bad value', async () => {
    const { stdout, stderr } = await run(reading('A="\n"\nTOKEN: hunter2\nT_GO_PORT=2'), 'go');
    expect(JSON.parse(stdout).flags.port).toBe(2);
    expect(stderr).toMatch(/^(?!.*hunter).*line 3 of .* is not NAME=value\n$/);
    expect(await refusal(reading('T_GO_PORT=x'), 'go')).toMatch(/from T_GO_PORT in .*file\)/);
  });

  test.each(['"hunter2', '\u201chunter2\u201d'])('warns of the quotes in %s', async (value) => {
    const { stderr } = await run(reading(`TOKEN=${value}`), 'go');
    expect(stderr).toMatch(/^(?!.*hunter).*line 1 of .* curly or unclosed quote/);
  });

  test('needs the file that its flag names, and reads none after --no-', async () => {
    expect(await refusal(reading(''), 'go --env-file nope')).toContain(
      'env file nope: no such file',
    );
    expect((await seen(reading('TOKEN=a'), 'go --no-env-file')).flags.token).toBeUndefined();
  });
});

describe('configFile', () => {
  const flags = {
    dir: flag.custom(path()),
    more: flag.custom(path(), { multiple: true, separator: ':' }),
    name: flag.string({ formerly: 'old-name' }),
  };
  const reading = (file, options?) =>
    toolOf(echo('go', { flags }), { sources: [configFile({ paths: [file], ...options })] });

  test('with relativePaths, resolves only the relative paths against its folder', async () => {
    const file = fileWith('{ "go": { "dir": "a", "more": ["../b:/c", "~/d", "-"], "name": "e" } }');
    const beside = (name) => join(file, '..', name);
    const env = { HOME: '/home' };
    const { flags } = await seen(reading(file, { relativePaths: true }), 'go', { env });
    expect(flags).toEqual({
      dir: beside('a'),
      more: [beside('../b'), '/c', '/home/d', '-'],
      name: 'e',
    });
    expect((await seen(reading(file), 'go')).flags.dir).toBe('a');
    expect((await seen(reading(file, { relativePaths: true }), 'go --dir f')).flags.dir).toBe('f');
  });

  test('refuses a folder whose name would be split with the paths', async () => {
    const file = join(folderWith({ 'a:b/file': '{ "go": { "more": "c" } }' }), 'a:b/file');
    expect(await refusal(reading(file, { relativePaths: true }), 'go')).toContain(
      'is split at ":"',
    );
  });

  test.each(['old-name', 'oldName'])('takes the former key %s with a warning', async (key) => {
    const { stdout, stderr } = await run(reading(fileWith(`{ "go": { "${key}": "a" } }`)), 'go');
    expect(JSON.parse(stdout).flags.name).toBe('a');
    expect(stderr).toMatch(new RegExp(`warning: key "go.${key}" in .* is now called "name"\n$`));
  });

  test("lets a command's section displace a flag of the top level", async () => {
    const formats = { json: flag.boolean(), yaml: flag.boolean() };
    const sources = [configFile({ paths: [fileWith('{ "go": { "yaml": true }, "json": true }')] })];
    const tool = toolOf(echo('go', { flags: formats }), {
      flags: formats,
      rules: [{ atMostOne: ['json', 'yaml'] }],
      sources,
    });
    expect((await seen(tool, 'go')).flags).toEqual({ json: false, yaml: true });
  });
});

test('a .env file may use the variable of a former name, with a warning', async () => {
  const file = fileWith('T_GO_OUT=a');
  const go = echo('go', { flags: { output: flag.string({ formerly: 'out' }) } });
  const tool = toolOf(go, { envPrefix: 'T', sources: [envFile({ paths: [file] })] });
  const { stdout, stderr } = await run(tool, 'go');
  expect(JSON.parse(stdout).flags.output).toBe('a');
  expect(stderr).toBe(`tool go: warning: T_GO_OUT in ${file} is now called T_GO_OUTPUT\n`);
});

test.each(['no-dry-run', 'noDryRun'])('the key %s is not told to be its opposite', async (key) => {
  const sources = [configFile({ paths: [fileWith(`{ "${key}": true }`)] })];
  const tool = toolOf(echo('go'), { flags: { dryRun: flag.boolean() }, sources });
  expect((await run(tool, 'go')).stderr).toMatch(/; to turn it off, set "dry-run" to false\n$/);
});

describe.each([
  [
    'envFile',
    envFile,
    (values) =>
      Object.entries(values)
        .map(([key, value]) => `T_${key.toUpperCase()}=${value}`)
        .join('\n'),
  ],
  ['configFile', configFile, JSON.stringify],
])('%s', (_name, source, textOf) => {
  const reading = (flags, place, options?) =>
    toolOf([], {
      envPrefix: 'T',
      flags,
      run: echo('').run,
      sources: [source({ flag: 'file', ...place })],
      ...options,
    });
  const files = (...all) => all.map((values) => fileWith(textOf(values)));

  test('reads each file of a multiple flag, and a later one wins', async () => {
    const flags = {
      file: flag.string({ multiple: true, negated: [] }),
      a: flag.string(),
      b: flag.string(),
      c: flag.string(),
    };
    const [usual, first, second] = files({ a: 0, c: 0 }, { a: 1, b: 1 }, { c: 2 });
    const tool = reading(flags, { paths: [usual] }, { rules: [{ atMostOne: ['b', 'c'] }] });
    expect((await seen(tool, `--file ${first} --file ${second}`)).flags).toEqual({
      file: [first, second],
      a: '1',
      c: '2',
    });
    expect((await seen(tool, `--file ${usual} --file ${first}`)).flags).toMatchObject({
      a: '1',
      b: '1',
    });
    expect((await seen(tool, '')).flags.a).toBe('0');
    expect((await seen(tool, '--no-file')).flags.a).toBeUndefined();
    expect(await refusal(tool, `--file nope --file ${first}`)).toContain('nope: no such file');
  });

  test('reads those of its default list that exist', async () => {
    const file = flag.string({ multiple: true, default: [...files({ a: 1 }, { a: 2 }), 'nope'] });
    expect((await seen(reading({ file, a: flag.int() }), '')).flags.a).toBe(2);
  });

  test('skips a folder, unless the user named it', async () => {
    const folder = folderWith();
    const tool = reading(
      { file: flag.string(), a: flag.int() },
      { paths: [folder, ...files({ a: 1 })] },
    );
    expect((await seen(tool, '')).flags.a).toBe(1);
    expect(await refusal(tool, `--file ${folder}`)).toContain('it is a folder');
  });

  test('takes false for the --no- form and true for the bare flag, unless it is a choice', async () => {
    const flags = {
      file: flag.string(),
      cache: flag.custom(path(), { default: 'c', negated: null }),
      host: flag.string({ implicit: 'all', multiple: true }),
      mode: flag.choice(['true', 'false', 'auto'], { implicit: 'auto', negated: 'off' }),
      plain: flag.string(),
    };
    const paths = files({ cache: false, host: true, mode: false, plain: false });
    const tool = reading(flags, { paths, relativePaths: true });
    expect((await seen(tool, '')).flags).toEqual({
      cache: null,
      host: ['all'],
      mode: 'false',
      plain: 'false',
    });
    expect((await seen(tool, '--cache false', { env: { T_FILE: '' } })).flags.cache).toBe('false');
  });

  test("under strict, a commander's boolean sets its command's of the same name", async () => {
    const paths = files({ dry: true });
    const apply = echo('apply', {
      flags: { dry: flag.boolean(), force: flag.boolean() },
      rules: [{ atMostOne: ['dry', 'force'] }],
    });
    const toolWith = (strict) =>
      reading({ file: flag.string(), dry: flag.boolean() }, { paths }, { strict }).register(apply);
    expect((await seen(toolWith(true), 'apply')).flags.dry).toBe(true);
    expect((await seen(toolWith(true), 'apply', { env: { T_APPLY_DRY: '0' } })).flags.dry).toBe(
      false,
    );
    expect((await seen(toolWith(true), 'apply --force')).flags.dry).toBe(false);
    expect((await seen(toolWith(false), 'apply')).flags.dry).toBe(false);
  });

  test('drops a flag that needs one which the line turns off', async () => {
    const flags = {
      file: flag.string(),
      proxy: flag.string({ negated: false }),
      user: flag.string(),
    };
    const rules = [{ when: 'user', requires: ['proxy'] }];
    const tool = reading(flags, { paths: files({ proxy: 'p', user: 'u' }) }, { rules });
    expect((await seen(tool, '--no-proxy')).flags).toEqual({ proxy: false });
    expect(await refusal(tool, '--no-proxy --user u')).toContain('--user needs --proxy');
  });
});

test('a list in a config file holds "false" as text', async () => {
  const go = echo('go', { flags: { tag: flag.string({ multiple: true, negated: [] }) } });
  const sources = [configFile({ paths: [fileWith('{ "go": { "tag": ["false"] } }')] })];
  expect((await seen(toolOf(go, { sources }), 'go')).flags.tag).toEqual(['false']);
});
