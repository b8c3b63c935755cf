// A start's time follows what it loads, so that is held here, with no clock. To raise a budget, give the
// reason in the commit.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { exec, projectWith, root } from '../helpers.js';
import { builtFilesOf } from './loaded.js';

const START = {
  'index.js': 85_500,
  'completion.js': 2_700,
  'config.js': 21_200,
  'values.js': 10_500,
};
const TAB = 'completion --marked --ask=d zsh';
const BUDGETS = [
  ['a run', 'deploy', START],
  ['help', '--help', { ...START, 'help.js': 28_000 }],
  ['a mistake', 'undeploy', { ...START, 'report.js': 51_500 }],
  ['a Tab', TAB, { ...START, 'completion-answer.js': 27_000 }],
];
const BUNDLE_BYTES = 225_000;

const program = (imports = '', options = '', commands = '') => `
  import { Commander, flag } from 'subcommands';
  import { completionCommand } from 'subcommands/completion';
  import { configFile } from 'subcommands/config';
  import { path } from 'subcommands/values';
  ${imports}
  const sources = [configFile({ paths: ['tool.json'] })];
  await new Commander({ name: 'tool', strict: true, flags: { out: flag.custom(path()) }, sources, ${options} })
    .register({ name: 'deploy', synopsis: 'ship it', run() {} })
    .register(completionCommand())${commands}
    .main();`;

const cwd = projectWith({
  'tool.json': '{ "out": "dist" }',
  'empty.js': '',
  'main.js': program(),
  'served.js': program(
    `import { mcpCommand } from 'subcommands/mcp'; import { clackPrompts } from 'subcommands/clack';`,
    'ask: clackPrompts()',
    '.register(mcpCommand())',
  ),
  'list.cjs': `process.on('exit', () => require('fs').writeSync(2, process.moduleLoadList.join('\\n')));`,
});

test.each(BUDGETS)('%s stays within its files and their bytes', async (_name, line, budget) => {
  const files = await builtFilesOf(['main.js', ...line.split(' ')], cwd);
  const sizes = files.map((name) => [name, statSync(join(root, 'dist', name)).size]);
  expect(files.toSorted()).toEqual(Object.keys(budget).sort());
  expect(sizes.filter(([name, bytes]) => bytes > budget[name])).toEqual([]);
});

function bundled(name) {
  const { contents } = buildSync({
    entryPoints: [join(cwd, name)],
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    external: ['@clack/*', '@modelcontextprotocol/*'],
    tsconfigRaw: {},
    write: false,
  }).outputFiles[0];
  writeFileSync(join(cwd, `one-${name}`), contents);
  return { file: `one-${name}`, bytes: contents.length };
}

async function nodeModulesOf(...argv) {
  const { status, stderr } = await exec('node', ['--require', './list.cjs', ...argv], { cwd });
  expect(status).toBe(0);
  return stderr.split('\n').filter((line) => line.startsWith('NativeModule'));
}

test('a bundle in one file stays within its bytes', () => {
  expect(bundled('main.js').bytes).toBeLessThan(BUNDLE_BYTES);
});

test.each([
  ['main.js', 'deploy'],
  ['main.js', TAB],
  ['served.js', 'deploy'],
])(
  '%s in one file loads no more of Node\'s modules for "%s" than an empty program',
  async (name, line) => {
    const usual = await nodeModulesOf('empty.js');
    const loaded = await nodeModulesOf(bundled(name).file, ...line.split(' '));
    expect(usual.length).toBeGreaterThan(0);
    expect(loaded.filter((each) => !usual.includes(each))).toEqual([]);
  },
);
