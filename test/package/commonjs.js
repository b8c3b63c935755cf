// The package for CommonJS users, under the loaders and tracers that cannot `require` an ES module.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumer, entries, root, run, scratch } from './steps.js';

const PROGRAM = `
  ${entries.map((entry) => `require('${entry}');`).join('\n')}
  const { execute, helpCommand, register } = require('subcommands/go');
  register(helpCommand());
  register({ name: 'greet', synopsis: 'greet someone', run: () => console.log('hello') });
  execute();`;

const FILES = {
  'main.cjs': PROGRAM,
  'main.cts': PROGRAM.replace(/const (\{.*\}) = require\((.*)\);/, 'import $1 from $2;'),
  // With a source from a hook, Node gives the file a `require` that goes through the ES loader.
  'hooks.mjs': `
    import { readFileSync } from 'node:fs';
    export async function load(url, context, next) {
      const loaded = await next(url, context);
      return loaded.format === 'commonjs' ? { ...loaded, source: readFileSync(new URL(url)) } : loaded;
    }`,
  'register.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
  'plugin.cjs': `require('subcommands/go').register({ name: 'greet', run: () => console.log('hello') });`,
  'required-first.mjs': `import './plugin.cjs'; import { execute } from 'subcommands/go'; await execute();`,
  'imported-first.mjs': `import { execute } from 'subcommands/go'; import './plugin.cjs'; await execute();`,
  'trace.mjs': `
    import { nodeFileTrace } from '@vercel/nft';
    console.log([...(await nodeFileTrace(['main.cjs', 'imported-first.mjs'])).fileList].join('\\n'));`,
};

export function checkCommonJs(tarball) {
  const cwd = consumer('commonjs', tarball, 'node@22.12', '@vercel/nft@1');
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const deployed = join(scratch, 'deployed');
  for (const file of run(cwd, 'node', 'trace.mjs').trim().split('\n')) {
    cpSync(join(cwd, file), join(deployed, file));
  }

  for (const node of [process.execPath, join(cwd, 'node_modules/.bin/node')]) {
    for (const [folder, ...argv] of [
      [cwd, 'main.cjs'],
      [cwd, join(root, 'node_modules/tsx/dist/cli.mjs'), 'main.cts'],
      [cwd, '--import', './register.mjs', 'main.cjs'],
      [cwd, 'required-first.mjs'],
      [cwd, 'imported-first.mjs'],
      [deployed, 'main.cjs'],
      [deployed, 'imported-first.mjs'],
    ]) {
      const { stdout, stderr } = spawnSync(node, [...argv, 'greet'], {
        cwd: folder,
        encoding: 'utf8',
      });
      assert.equal(stdout + stderr, 'hello\n', `${node} ${argv.join(' ')}\n${stdout}${stderr}`);
    }
    console.log(
      `ok: CommonJS under tsx, load hooks and nft, on Node ${run(cwd, node, '-v').trim()}`,
    );
  }
}
