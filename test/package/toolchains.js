// The packed package under the tools that users build and test with.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { consumer, root } from './steps.js';

const TOOLS = [
  'jest@30',
  'rollup@4',
  '@rollup/plugin-node-resolve@16',
  'webpack@5',
  'webpack-cli@6',
  'esbuild@0.27',
  'tsup@8',
  'typescript@5.9',
  '@inquirer/confirm@6',
  '@types/node@20.16',
  'oldest-typescript@npm:typescript@5.4',
  'newest-typescript@npm:typescript@7',
];
const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');
const example = (page, language, at = 0) =>
  readFileSync(join(root, page), 'utf8').split(`\`\`\`${language}\n`)[at + 1].split('```')[0];

export function checkToolchains(tarball) {
  const top = consumer('toolchains', tarball, ...TOOLS);
  const bin = (name) => join(top, 'node_modules/.bin', name);

  /** Writes a project that finds the tools above it, and gives a way to run Node there. */
  function project(name, files) {
    const cwd = join(top, name);
    for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    }
    const node = (argv, expected = 0) => {
      const { status, stdout, stderr } = spawnSync('node', argv, { cwd, encoding: 'utf8' });
      assert.ok(
        [expected].flat().includes(status),
        `${name}: ${argv.join(' ')}\n${stdout}${stderr}`,
      );
      return stdout + stderr;
    };
    return { cwd, node };
  }

  for (const check of [
    jest,
    typescript,
    bundlers,
    splitBundles,
    twoCopies,
    uncaughtThrow,
    inquirer,
  ]) {
    check({ project, bin, top });
    console.log(`ok: ${check.name}`);
  }
}

function jest({ project, bin }) {
  const cjs = fixture('jest.cjs');
  const esm = cjs.replace(/const (\{.*\}) = require\((.*)\);/g, 'import $1 from $2;');
  project('jest-cjs', {
    'a.test.js': cjs,
    'go.test.js': `test('resetModules gives a new defaultCommander', () => {
      const { defaultCommander } = require('subcommands/go');
      jest.resetModules();
      expect(require('subcommands/go').defaultCommander).not.toBe(defaultCommander);
    });`,
    'mocks.test.js': fixture('jest-mocks.cjs'),
    'tool.test.cjs': example('docs/recipes.md', 'cjs'),
  }).node([bin('jest')]);
  const { node } = project('jest-esm', { 'package.json': '{"type":"module"}', 'a.test.js': esm });
  node(['--experimental-vm-modules', bin('jest')]);
}

function typescript({ project, top }) {
  const compilers = [
    join(top, 'node_modules/oldest-typescript/bin/tsc'),
    join(root, 'node_modules/typescript/bin/tsc'),
    join(top, 'node_modules/newest-typescript/bin/tsc'),
  ];
  const setUps = [
    ['commonjs', { module: 'commonjs' }],
    ['commonjs', { module: 'node16' }],
    ['module', { module: 'nodenext' }],
    ['module', { module: 'esnext', moduleResolution: 'bundler' }],
  ];
  const common = { target: 'es2022', strict: true, declaration: true, outDir: 'out' };
  for (const [at, [type, options]] of setUps.entries()) {
    const { node } = project(`typescript-${at}`, {
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: { ...common, ...options, types: ['node'] },
      }),
      'main.ts': fixture('declarations.ts'),
    });
    for (const tsc of compilers) {
      node([tsc]);
      assert.match(node(['out/main.js', 'greet', '--help']), /--times/);
    }
  }

  const releases = project('typescript-releases', { 'package.json': '{"type":"module"}' });
  cpSync(join(root, 'test/types/releases'), releases.cwd, { recursive: true });
  const options = '--strict --noEmit --module nodenext --target es2022 --types node'.split(' ');
  const styles = readdirSync(releases.cwd).filter((name) => name.endsWith('-style.ts'));
  for (const tsc of compilers) releases.node([tsc, ...options, ...styles, 'plugins.ts']);

  // Inference differs between compilers, so the newest gets the type tests too.
  const typeTests = readdirSync(join(root, 'test/types')).filter((name) =>
    name.endsWith('.test-d.ts'),
  );
  const paths = typeTests.map((name) => join(root, 'test/types', name));
  releases.node([compilers.at(-1), ...options, '--skipLibCheck', ...paths]);

  const { node } = project('typescript-wrong', { 'wrong.ts': fixture('wrong.ts') });
  for (const tsc of compilers) {
    const report = node([tsc, ...options, 'wrong.ts'], [1, 2]);
    assert.match(report, /Property 'verbose' does not exist/);
    assert.equal(report.match(/'a required flag cannot have a default'' is missing/g).length, 2);
    assert.match(report, /Type 'Flag<.*>' is not assignable to type 'Arg<unknown>'/);
  }
}

function bundlers({ project, bin }) {
  const { node } = project('bundlers', {
    'hello.mjs': example('README.md', 'js'),
    'go.mjs': `import * as go from 'subcommands/go'; go.register(go.commandsCommand()); await go.execute();`,
  });
  node([bin('rollup'), 'hello.mjs', '-p', 'node-resolve', '-o', 'out/rollup.mjs']);
  node([
    bin('webpack'),
    './hello.mjs',
    '--target=node',
    '--mode=production',
    '-o',
    'out',
    '--output-filename=webpack.cjs',
  ]);
  const esbuild = `require('esbuild').buildSync({ entryPoints: ['hello.mjs'], bundle: true, platform: 'node', format: 'esm', outfile: 'out/esbuild.mjs' })`;
  node(['-e', esbuild]);
  for (const bundle of ['out/rollup.mjs', 'out/webpack.cjs', 'out/esbuild.mjs']) {
    assert.match(node([bundle, '--help']), /greet +greet someone/);
    assert.match(node([bundle, 'gret', 'you']), /hello you\n.*took "gret"/s);
    assert.match(node([bundle, 'regreet'], 2), /Did you mean "greet"/);
  }

  // Without a plugin for it, Rollup cannot read the CommonJS file that Node's `go` entry imports.
  node([bin('rollup'), 'go.mjs', '-p', 'node-resolve', '-o', 'out/go.mjs']);
  assert.equal(node(['out/go.mjs', 'commands']), 'commands\n');
}

/** The manual's settings for tsup and Rollup. */
function splitBundles({ project, bin }) {
  for (const [at, tool] of ['tsup', 'rollup'].entries()) {
    const { cwd, node } = project(`split-${tool}`, {
      'package.json': '{"type":"module"}',
      'site.js': example('README.md', 'js'),
      [`${tool}.config.mjs`]: example('docs/recipes.md', 'mjs', at),
    });
    node([bin(tool), '--config', `${tool}.config.mjs`]);
    const built = readFileSync(join(cwd, 'dist/site.js'), 'utf8');
    assert.doesNotMatch(built, /from ['"]subcommands|Did you mean/);
    assert.match(node(['dist/site.js', '--help']), /greet +greet someone/);
    assert.match(node(['dist/site.js', 'regreet'], 2), /Did you mean "greet"/);
  }
}

/** A plugin with its own copy; and one program that imports and requires. */
function twoCopies({ project, top }) {
  const files = { 'host.mjs': fixture('host.mjs'), 'plugin/index.cjs': fixture('plugin.cjs') };
  project('mixed', files).node(['host.mjs']);
  const { cwd, node } = project('plugins', files);
  const copy = 'node_modules/subcommands';
  cpSync(join(top, copy), join(cwd, 'plugin', copy), { recursive: true });
  node(['host.mjs']);
}

function uncaughtThrow({ project }) {
  const twice = `new Commander({ name: 'tool' }).register({ name: 'a' }).register({ name: 'a' });`;
  const { node } = project('throw', {
    'a.mjs': `import { Commander } from 'subcommands';\n${twice}`,
    'a.cjs': `const { Commander } = require('subcommands');\n${twice}`,
  });
  for (const argv of [['a.mjs'], ['a.cjs']]) {
    const report = node(argv, 1);
    assert.match(
      report,
      /^DefinitionError: tool: .* used twice\n.*at addEntry .*at Commander\.register /ms,
    );
    assert.ok(report.indexOf('DefinitionError: tool') < 500, report);
  }
}

/** The other tests have version 5, which takes keys that come early. */
function inquirer({ project }) {
  const { node } = project('inquirer', {
    'ask.mjs': `
      import confirm from '@inquirer/confirm';
      import { Commander } from 'subcommands';
      import { readable, writable } from 'subcommands/streams';
      import { run } from 'subcommands/subcommandstest';
      const tool = new Commander({
        async run({ stdin, stdout }) {
          const streams = { input: readable(stdin), output: writable(stdout) };
          return (await confirm({ message: 'Sure?', default: false }, streams)) ? 7 : 8;
        },
      });
      for (const isTTY of [true, false]) {
        for (const stdin of ['y\\n', 'n\\n']) console.log((await run(tool, [], { isTTY, stdin })).status);
      }`,
  });
  assert.equal(node(['ask.mjs']), '7\n8\n7\n8\n');
}
