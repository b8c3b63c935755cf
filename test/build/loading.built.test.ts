import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWith, root } from '../helpers.js';
import { builtFilesOf } from './loaded.js';

const cwd = projectWith({
  'tool.json': '{ "out": "dist" }',
  'wrong.json': '{ out }',
  'main.js': `
    import { Commander, flag } from 'subcommands';
    import { completionCommand } from 'subcommands/completion';
    import { configFile, settingsCommand } from 'subcommands/config';
    import { path } from 'subcommands/values';
    const flags = { out: flag.custom(path()), config: flag.string() };
    const sources = [configFile({ flag: 'config', paths: ['tool.json'] })];
    const name = flag.string({ prompt: 'Who?' });
    const terminal = { isTTY: true, write() {} };
    await new Commander({ name: 'tool', flags, sources, ask: () => 'me' })
      .register({ name: 'greet', synopsis: 'say hello', flags: { name }, run() {} })
      .register({ name: 'deploy', synopsis: 'ship it', run() {} })
      .register(completionCommand())
      .register(settingsCommand())
      .registerBuiltins()
      .main(undefined, { stdin: terminal, stderr: terminal });`,
});

const ALWAYS = ['completion.js', 'config.js', 'index.js', 'values.js'];

test.each([
  ['deploy', []],
  ['greet --name you', []],
  ['greet', ['ask.js']],
  ['dep', ['report.js']],
  ['undeploy', ['report.js']],
  ['help', ['help.js']],
  ['deploy --help', ['help.js']],
  ['deploy --config wrong.json', ['config-rare.js', 'report.js']],
  ['completion --marked --ask=d zsh', ['completion-answer.js']],
  ['completion --uninstall zsh', ['completion-install.js']],
  ['settings', ['config-listing.js', 'help.js', 'inner.js']],
  ['completion zsh', ['completion-script.js']],
])('"%s" loads only what it uses', async (line, extra) => {
  const built = await builtFilesOf(['main.js', ...line.split(' ')], cwd);
  expect(built.sort()).toEqual([...ALWAYS, ...extra].sort());
});

test.each([
  ['index.js', ['Inherited flags', 'Did you mean', 'unknown keys', 'expected a URL']],
  ['config.js', ['unknown keys', 'no such file']],
  ['help.js', ['Did you mean', 'belongs to']],
  ['report.js', ['Inherited flags', 'unknown keys']],
])("%s holds none of another part's sentences", (file, sentences) => {
  const built = (name) => readFileSync(join(root, 'dist', name), 'utf8');
  expect(sentences.filter((each) => built('messages.js').includes(each))).toEqual(sentences);
  expect(sentences.filter((each) => built(file).includes(each))).toEqual([]);
});

test('no built file has what a bundler cannot follow', () => {
  const names = readdirSync(join(root, 'dist'), { recursive: true });
  const built = names.filter((name) => /\.c?js$/.test(name) && !name.startsWith('samples'));
  const isOpaque = (name) =>
    /import\.meta|\brequire\(\s*[^"\s]/.test(readFileSync(join(root, 'dist', name), 'utf8'));
  expect(built).toContain('config.cjs');
  expect(built.filter(isOpaque)).toEqual([]);
});
