import { cosmiconfig } from 'cosmiconfig';
import { lilconfig } from 'lilconfig';
import { flag } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { configFile, configFrom } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { keyValue, path } from 'subcommands/values';
import { describe, expect, test, vi } from 'vitest';
import { echo, folderWith, refusal, seen, toolOf } from '../helpers.js';

const serve = echo('serve', {
  flags: { maxTries: flag.int(), out: flag.custom(path(), { complete: () => [] }) },
});
const toolWith = (source, options?) =>
  toolOf([serve, echo('plugins'), completionCommand()], {
    flags: { token: flag.string({ secret: true }) },
    sources: [source],
    ...options,
  });
const giving = (config, options?) =>
  toolWith(configFrom(() => ({ config, filepath: '/app/rc.js' }), options));

describe.each(Object.entries({ lilconfig, cosmiconfig }))('through %s', (_name, loader) => {
  function searching(files) {
    const folder = folderWith({ 'sub/keep': '', ...files });
    const search = () => loader('tool', { stopDir: folder }).search(`${folder}/sub`);
    return { folder, tool: toolWith(configFrom(search, { relativePaths: true })) };
  }

  test.each([
    ['package.json', '{ "tool": { "serve": { "max-tries": 3, "out": "dist" } } }'],
    ['tool.config.cjs', 'module.exports = { serve: { maxTries: 1 + 2, out: "dist" } };'],
  ])('%s in a parent folder sets flags', async (name, text) => {
    const { folder, tool } = searching({ [name]: text });
    expect((await seen(tool, 'serve')).flags).toEqual({ maxTries: 3, out: `${folder}/dist` });
  });

  test.each([[{}], [{ '.toolrc.json': '' }]])('%j sets nothing', async (files) => {
    expect((await seen(searching(files).tool, 'serve')).flags).toEqual({});
  });

  test.each([
    ['.toolrc.json', '{ "token": hunter2,\n "b": 1 }'],
    ['tool.config.cjs', 'throw new Error("no luck\\nhunter2");'],
  ])('a broken %s is told in one line that quotes none of it', async (name, text) => {
    const report = await refusal(searching({ [name]: text }).tool, 'serve');
    expect(report).toMatch(/^tool serve: cannot load the config: .+\nRun .*\n$/);
    expect(report).not.toContain('hunter');
  });
});

test('the settings from a loader get the warnings and errors of a file', async () => {
  expect((await run(giving({ serve: { maxTrys: 1 } }), 'serve')).stderr).toMatch(
    /unknown key "serve.maxTrys" in \/app\/rc\.js\nDid you mean "max-tries"/,
  );
  for (const out of [() => {}, Symbol(), new Map(), /a/])
    expect(await refusal(giving({ serve: { out } }), 'serve')).toContain(
      '"serve.out" in /app/rc.js must be one plain value',
    );
  expect(
    await refusal(
      giving(() => ({})),
      'serve',
    ),
  ).toContain('expected keys and values');
});

test.each([
  ['unidentified alias "hunter2" (1:8)', 'unidentified alias … (1:8)'],
  ['hunter2 is not defined', '… is not defined'],
  ["Cannot find module './base.js'", "Cannot find module './base.js'"],
])('beside a secret flag, the failure %j reads %j', async (message, shown) => {
  const tool = toolWith(configFrom(() => Promise.reject(new Error(message))));
  expect((await run(tool, 'serve')).stderr).toContain(`config: ${shown}\n`);
});

test('what a loader throws is a badFile, with secrets masked', async () => {
  const onError = vi.fn();
  const load = ({ env }) =>
    Promise.reject(Object.assign(new Error(`refused ${env.T}`), { filepath: 'rc' }));
  await run(toolWith(configFrom(load), { onError }), 'serve --token hunter2', {
    env: { T: 'hunter2' },
  });
  expect(onError.mock.calls[0][2]).toMatchObject({
    code: 'badFile',
    origin: 'rc',
    message: 'cannot load the config: rc: refused ***',
  });
});

test.each([
  [undefined, 'completion bash --try "serve --out "', 0],
  [true, 'completion bash --try "serve --out "', 1],
  [true, 'serve --help', 0],
])('with atTab: %s, "%s" calls the loader %i times', async (atTab, line, count) => {
  const load = vi.fn();
  await run(toolWith(configFrom(load, { atTab })), line);
  expect(load).toHaveBeenCalledTimes(count);
});

test("ownKeys get no warning, even one that is a command's name, and only at the top", async () => {
  const ownKeys = ['plugins', 'theme'];
  const rc = `${folderWith({ rc: '{ "plugins": ["a"], "theme": 1, "serve": { "theme": 1 } }' })}/rc`;
  const tools = [
    toolWith(configFile({ paths: [rc], ownKeys })),
    giving({ plugins: [() => {}], serve: { theme: 1 } }, { ownKeys }),
  ];
  for (const tool of tools)
    expect((await run(tool, 'serve')).stderr).toMatch(/^[^\n]*unknown key "serve.theme"[^\n]*\n$/);
});

test.each([
  [undefined, 1],
  ['', 1],
  ['xdg', 1],
  ['<home>/xdg', 2],
])('with XDG_CONFIG_HOME %j, a path that starts with it gives %i', async (given, maxTries) => {
  const HOME = folderWith({
    '.config/tool.json': '{ "serve": { "maxTries": 1 } }',
    'xdg/tool.json': '{ "serve": { "maxTries": 2 } }',
  });
  const tool = toolWith(configFile({ paths: ['$XDG_CONFIG_HOME/tool.json'], upward: true }));
  const env = { HOME, XDG_CONFIG_HOME: given?.replace('<home>', HOME) };
  expect((await seen(tool, 'serve', { env })).flags).toEqual({ maxTries });
});

test.each([
  [{ configFile: '/app/tool.config.ts' }, '/app/dist', 'key "nope" in /app/tool.config.ts'],
  [{}, `${process.cwd()}/dist`, 'key "nope" in the config'],
])('a result with the path %j is read', async (place, out, origin) => {
  const load = () => ({ config: { nope: 1, serve: { out: 'dist' } }, ...place });
  const { stdout, stderr } = await run(
    toolWith(configFrom(load, { relativePaths: true })),
    'serve',
  );
  expect([JSON.parse(stdout).flags.out, stderr]).toEqual([
    out,
    `tool serve: warning: unknown ${origin}\n`,
  ]);
});

test.each([
  [
    { message: 'ParseError: Unexpected token\n /a/rc.ts:2:15\n> 2 | pin: "Zq8"' },
    /\/a\/rc\.ts: ParseError.* line 2, column 15/,
  ],
  [
    { message: 'Build failed:\n/a/rc.ts:2:15: ERROR: Expected ";" but found Zq8' },
    /\/a\/rc\.ts: Build.* line 2, column 15/,
  ],
  [
    { message: 'Invalid TOML\n\n2: Zq8', filepath: '/a/rc.toml', line: 2, column: 5 },
    /rc\.toml: .* line 2, column 5/,
  ],
  [
    { message: 'Failed', cause: { loc: { file: '/a/rc.js', line: 2, column: 5 } } },
    /rc\.js: Failed.* line 2, column 5/,
  ],
  [
    { message: 'Unexpected end', stack: '/a/rc.cjs:2\nZq8\n^\n\nSyntaxError' },
    /\/a\/rc\.cjs:2: Unexpected end/,
  ],
])(
  "a loader's error %j tells the file and the place, and none of the text",
  async (fields, place) => {
    const load = () => Promise.reject(Object.assign(new Error(), fields));
    const report = await refusal(toolWith(configFrom(load)), 'serve');
    expect(report).toMatch(place);
    expect(report).not.toContain('Zq8');
  },
);

test("cosmiconfig's error in YAML tells the file and the place", async () => {
  const folder = folderWith({ '.toolrc.yaml': 'a: 1\nb: [Zq8\nc: 2\n' });
  const report = await refusal(
    toolWith(configFrom(() => cosmiconfig('tool').search(folder))),
    'serve',
  );
  expect(report).toMatch(/^(?!.*Zq8).*\.toolrc\.yaml.* line 3, column 1/s);
});

test('an object is a list of keyValue', async () => {
  const go = echo('go', { flags: { header: flag.custom(keyValue, { multiple: true }) } });
  const tool = (header) =>
    toolOf(go, { sources: [configFrom(() => ({ config: { go: { header } } }))] });
  expect((await seen(tool({ a: '1=2', b: 3 }), 'go')).flags.header).toEqual([
    ['a', '1=2'],
    ['b', '3'],
  ]);
  for (const header of [{ 'a=b': 'c' }, { a: ['b'] }])
    expect(await refusal(tool(header), 'go')).toContain('must be a list of plain values');
});
