import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { japanese } from 'subcommands/messages';
import { check, run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { createProgram } from '../../samples/sprout/program.js';
import { folderWith } from '../helpers.js';

function workspace(config = {}, files = {}) {
  const folder = folderWith({
    'package.json': JSON.stringify({ sprout: { root: 'projects', ...config } }),
    'projects/old/keep': '',
    'deep/down/keep': '',
    ...files,
  });
  const program = createProgram(join(folder, 'deep/down'));
  const inRoot = (...names) => join(folder, 'projects', ...names);
  return { program, inRoot, sprout: (line, options?) => run(program, line, options) };
}

test('the definition is sound', () => check(workspace().program));

test('init asks for what neither the line nor the config gives, and leaves no lock', async () => {
  const { sprout, inRoot } = workspace({ init: { license: 'ISC' } });
  const { stdout, stderr } = await sprout('init', {
    isTTY: true,
    stdin: '../up\n\x15blog\n\x1b[B\n',
  });
  expect([stdout, ...new Set(stderr.match(/\b[A-Z][a-z]+\?/g))]).toEqual([
    'created blog\n',
    'Name?',
    'Kind?',
  ]);
  const manifest = JSON.parse(readFileSync(inRoot('blog/package.json'), 'utf8'));
  expect(manifest).toEqual({ name: 'blog', license: 'ISC', private: false });
  expect(readdirSync(inRoot()).sort()).toEqual(['blog', 'old']);
});

test.each([
  ['reset old', 'y\n', false],
  ['reset old --force', '', false],
  ['reset old', '\n', true],
  ['reset old --no-input', 'y\n', true],
])('"%s" with the answer %j keeps the project: %s', async (line, stdin, isKept) => {
  // Neither of these may answer the question.
  const { sprout, inRoot } = workspace({ reset: { force: true } });
  await sprout(line, { isTTY: true, stdin, env: { SPROUT_RESET_FORCE: '1' } });
  expect(existsSync(inRoot('old'))).toBe(isKept);
});

test("another run's lock stops a run, and stays", async () => {
  const { sprout, inRoot } = workspace({}, { 'projects/.sprout.lock': '' });
  expect((await sprout('reset old --force')).stderr).toContain('another run holds');
  expect(readdirSync(inRoot()).sort()).toEqual(['.sprout.lock', 'old']);
});

test('the config names plugins, and each loads only when it runs', async () => {
  const plugins = { readme: './readme.mjs', broken: './missing.mjs' };
  const readme = `export default { name: 'readme', run: ({ stdout }) => stdout.write('a README') };`;
  const { sprout } = workspace({ plugins }, { 'readme.mjs': readme });
  expect(await sprout('add readme')).toEqual({ status: 0, stdout: 'a README', stderr: '' });
  expect((await sprout('add --help')).stdout).toMatch(/broken +from \.\/missing\.mjs/);
  expect((await workspace({ plugins: ['a'] }).sprout('add a')).stderr).toContain('must map names');
});

test('settings says where each value is from', async () => {
  const { stdout } = await workspace().sprout('settings init', {
    env: { SPROUT_INIT_KIND: 'app' },
  });
  expect(stdout).toMatch(
    /--kind +app +SPROUT_INIT_KIND\n.*--root .*projects +key "root" in .*package\.json/s,
  );
});

test('sprout has colours of its own, and speaks Japanese when asked to', async () => {
  const { stdout } = await workspace().sprout('help', {
    isTTY: true,
    env: { LANG: 'ja_JP.UTF-8' },
  });
  expect(stdout).toContain(`\x1b[32m${japanese.usageTitle}:\x1b[39m`);
});
