import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'tsup';
import { writeIndex } from 'subcommands/discover';
import { describe, expect, test } from 'vitest';
import { exec, folderWith, projectWith, root } from '../helpers.js';

const command = (name, extra = '') => `
  if (process.env.TRACE) console.error('load ${name}');
  export default { name: '${name}', synopsis: 'about ${name}', ${extra} run: ({ path }) => console.log(path.join(' ')) };`;
const main = `
  import { Commander } from 'subcommands';
  import commands from './commands/_index.js';
  const tool = new Commander({ name: 'tool', strict: true });
  for (const command of commands) tool.register(command);
  await tool.main();`;
const WRITE = `import { writeIndex } from 'subcommands/discover'; await writeIndex('commands');`;
const bin = (name) => join(root, 'node_modules/.bin', name);
const ODD = `it's "odd" \\ \${x} \u2028 </script>`;

const project = () =>
  projectWith({
    'tool.js': main,
    'write.js': WRITE,
    'commands/remove.js': command('remove', `aliases: ['rm'],`),
    'commands/secret.js': command('secret', 'hidden: true,'),
    'commands/old.js': command('old', `deprecated: 'use remove',`),
    'commands/odd.js': `export default { name: 'odd', synopsis: ${JSON.stringify(ODD)} };`,
    'commands/legacy.cjs': `exports.default = { name: 'legacy', run: () => 4 };`,
    'commands/db/index.js': `export default { synopsis: 'about db', aliases: ['data'] };`,
    'commands/db/pull.js': command('pull'),
    'commands/net/index.js': `import { Commander } from 'subcommands'; export default new Commander({ synopsis: 'about net', run: () => 5 });`,
    'commands/net/deep/er.js': command('er'),
  });
const node = (cwd, line) => exec('node', line.split(' '), { cwd, env: { TRACE: '1' } });

describe('a program with an index', async () => {
  const folder = project();
  const index = await writeIndex(join(folder, 'commands'));

  test('lists its commands, with aliases and marks, and imports none', async () => {
    const { stdout, stderr } = await node(folder, 'tool.js --help');
    expect(stderr).toBe('');
    expect(stdout).toMatch(/db, data +about db.*old +about old \(deprecated: use remove\)/s);
    expect(stdout).toContain('remove, rm');
    expect(stdout).not.toContain('secret');
    expect(await node(folder, 'tool.js db --help')).toMatchObject({ status: 0, stderr: '' });
  });

  test('runs by an alias, at any depth, and never suggests a hidden command', async () => {
    expect(await node(folder, 'tool.js rm')).toMatchObject({ stdout: 'tool remove\n' });
    expect(await node(folder, 'tool.js data pull')).toMatchObject({ stderr: 'load pull\n' });
    expect((await node(folder, 'tool.js net deep er')).stdout).toBe('tool net deep er\n');
    expect((await node(folder, 'tool.js net')).status).toBe(5);
    expect((await node(folder, 'tool.js legacy')).status).toBe(4);
    expect((await node(folder, 'tool.js unsecret')).stderr).not.toContain('"secret"');
  });

  test('keeps every text as text', async () => {
    const { default: commands } = await import(index);
    expect(commands.find(({ name }) => name === 'odd').synopsis).toBe(ODD);
  });

  test('is the same wherever it is written', async () => {
    const other = await writeIndex(join(project(), 'commands'));
    expect(readFileSync(other, 'utf8')).toBe(readFileSync(index, 'utf8'));
  });

  test('runs as one bundled file, far from its sources', async () => {
    const outDir = folderWith({ 'package.json': '{"type":"module"}' });
    const entry = [join(folder, 'tool.js')];
    const tsconfig = join(folderWith({ 'tsconfig.json': '{}' }), 'tsconfig.json');
    const options = { format: 'esm', splitting: false, noExternal: [/./], silent: true };
    await build({ config: false, entry, outDir, tsconfig, ...options });
    expect(await node(outDir, 'tool.js data pull')).toEqual({
      status: 0,
      stdout: 'tool db pull\n',
      stderr: 'load pull\n',
    });
    expect((await node(outDir, 'tool.js legacy')).status).toBe(4);
  });
});

test.each([
  ['a new file', 'new.js', command('new')],
  ['an edited synopsis', 'remove.js', command('other')],
  ['an edit to CommonJS', 'legacy.cjs', `exports.default = { name: 'x', synopsis: 'new' };`],
  ['an edit in a subfolder', 'db/index.js', 'export default {};'],
])('check rejects after %s, and writes nothing', async (_title, name, source) => {
  const commands = join(project(), 'commands');
  await expect(writeIndex(commands, { check: true })).rejects.toThrow('_index.js is missing');
  expect(existsSync(join(commands, '_index.js'))).toBe(false);
  const index = await writeIndex(commands);
  const before = readFileSync(index, 'utf8');
  await writeIndex(commands, { check: true });
  writeFileSync(join(commands, name), source);
  await expect(writeIndex(commands, { check: true })).rejects.toThrow('_index.js is stale');
  expect(readFileSync(index, 'utf8')).toBe(before);
});

test('a current index is not touched, whatever its line ends', async () => {
  const index = await writeIndex(join(project(), 'commands'));
  writeFileSync(index, readFileSync(index, 'utf8').replaceAll('\n', '\r\n'));
  const { ino } = statSync(index);
  await writeIndex(join(index, '..'));
  expect(statSync(index).ino).toBe(ino);
});

test.each([
  [{ 'a.js': 'export default {' }, /cannot load .*a\.js/],
  [{ 'a.js': command('a', `aliases: ['b'],`), 'b.js': command('b') }, /both go by "b"/],
  [{ 'a.js': command('a'), '_index.js': 'mine' }, /left alone/],
])('writeIndex refuses %j', async (files, cause) => {
  const folder = projectWith(files);
  await expect(writeIndex(folder)).rejects.toThrow(cause);
});

describe('in a CommonJS package', () => {
  const files = {
    'package.json': '{"type":"commonjs"}',
    'tool.mjs': main.replace('_index.js', '_index.mjs'),
    'commands/new.mjs': command('new'),
    'commands/db/old.js': `module.exports = { name: 'old', run: () => 4 };`,
  };

  test('it writes _index.mjs, which Node loads', async () => {
    const cwd = projectWith(files);
    expect(await writeIndex(join(cwd, 'commands'))).toBe(join(cwd, 'commands/_index.mjs'));
    expect((await node(cwd, 'tool.mjs new')).stdout).toBe('tool new\n');
    expect(await node(cwd, 'tool.mjs db old')).toEqual({ status: 4, stdout: '', stderr: '' });
  });

  test('a package without a type keeps _index.js, and an earlier index stays current', async () => {
    const cwd = projectWith({ ...files, 'package.json': '{}' });
    const earlier = await writeIndex(join(cwd, 'commands'));
    expect(basename(earlier)).toBe('_index.js');
    writeFileSync(join(cwd, 'package.json'), files['package.json']);
    writeFileSync(join(cwd, 'commands/more.mjs'), command('more'));
    expect(basename(await writeIndex(join(cwd, 'commands')))).toBe('_index.mjs');
    expect(readFileSync(earlier, 'utf8')).toContain('more.mjs');
  });
});

describe('the ending of a TypeScript import follows the tsconfig', () => {
  const ALLOWS = '{ "compilerOptions": { "allowImportingTsExtensions": true } }';
  const bases = {
    'allows.json': ALLOWS,
    'forbids.json': ALLOWS.replace('true', 'false'),
    'configs/middle.json': '{ "extends": "../allows", /* a comment */ }',
    'node_modules/by-field/package.json': '{ "tsconfig": "base.json", "main": "main.js" }',
    'node_modules/by-field/main.js': '',
    'node_modules/by-field/base.json': ALLOWS,
    'node_modules/by-exports/package.json': '{ "exports": { "./node": "./lib/a.json" } }',
    'node_modules/by-exports/lib/a.json': ALLOWS,
    'node_modules/by-types/package.json': JSON.stringify({
      exports: { '.': { import: './no.json', types: './a.json' }, './*': { types: ['./*.json'] } },
    }),
    'node_modules/by-types/a.json': ALLOWS,
    'node_modules/by-types/no.json': '{}',
    'node_modules/@json/main/package.json': '{ "main": "data.json" }',
    'node_modules/@json/main/data.json': '{}',
    'node_modules/@json/main/tsconfig.json': ALLOWS,
  };
  const folderFor = (config) =>
    folderWith({
      ...bases,
      'tsconfig.json': JSON.stringify(config),
      'commands/top.ts': command('top'),
    });
  // tsx is kept from the tsconfig, which it reads by rules of its own.
  const write = (cwd, script = WRITE) => {
    const file = join(projectWith({ 'write.js': script }), 'write.js');
    return exec(bin('tsx'), ['--tsconfig', 'allows.json', file], { cwd });
  };
  const indexIn = (cwd) => readFileSync(join(cwd, 'commands/_index.ts'), 'utf8');

  test.each([
    [{ extends: './configs/middle.json' }, 'top.ts'],
    [{ extends: '.\\configs\\middle' }, 'top.ts'],
    [{ extends: 'by-field' }, 'top.ts'],
    [{ extends: 'by-types' }, 'top.ts'],
    [{ extends: 'by-types/a' }, 'top.ts'],
    [{ extends: '@json/main' }, 'top.ts'],
    [{ extends: '@json/main/data' }, 'top.js'],
    [{ extends: ['./forbids.json', 'by-exports/node'] }, 'top.ts'],
    [{ extends: ['./allows.json', './forbids.json'] }, 'top.js'],
    [
      { extends: './allows.json', compilerOptions: { allowImportingTsExtensions: false } },
      'top.js',
    ],
  ])('%j gives %s', async (config, name) => {
    const cwd = folderFor(config);
    expect(await write(cwd)).toMatchObject({ status: 0, stderr: '' });
    expect(indexIn(cwd)).toContain(`import('./${name}')`);
  });

  test.each([
    ['ts', './forbids.json'],
    ['js', './allows.json'],
  ])('unless the caller asks for %s', async (extension, base) => {
    const cwd = folderFor({ extends: base });
    await write(cwd, WRITE.replace(`'commands'`, `'commands', { extension: '${extension}' }`));
    expect(indexIn(cwd)).toContain(`import('./top.${extension}')`);
  });

  test('any other extension is refused', async () => {
    await expect(writeIndex(folderWith(), { extension: '.ts' })).rejects.toThrow(
      'either "js" or "ts"',
    );
  });

  test.each([
    ['./gone.json', 'extends "./gone.json", which cannot be found'],
    ['./tsconfig.json', 'extends itself'],
  ])('a base of %s is refused', async (base, cause) => {
    const cwd = folderFor({ extends: base });
    const { stderr } = await write(cwd);
    expect(stderr).toContain(`${join(cwd, 'tsconfig.json')} ${cause}`);
  });
});

describe('among TypeScript sources', () => {
  const compilerOptions = {
    skipLibCheck: true,
    types: ['node'],
    module: 'NodeNext',
    target: 'ES2022',
    strict: true,
    outDir: 'out',
  };
  const source = (name) => `
    import { defineCommand } from 'subcommands';
    export default defineCommand({ name: '${name}', synopsis: 'x', run: ({ path }): void => console.log(path.join()) });`;
  const files = {
    'tool.ts': main,
    'commands/top.ts': source('top'),
    'commands/db/index.ts': `export default { synopsis: 'about db' };`,
    'commands/db/pull.ts': source('pull'),
    'commands/net/index.ts': `import { Commander } from 'subcommands'; export default new Commander();`,
    'commands/plain/go.ts': source('go'),
    'write.mjs': WRITE,
  };

  test('it writes _index.ts, which tsc compiles', async () => {
    const cwd = projectWith({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    expect(await exec(bin('tsx'), ['write.mjs'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect(await exec(bin('tsc'), [], { cwd })).toMatchObject({ status: 0, stdout: '' });
    expect((await node(cwd, 'out/tool.js db pull')).stdout).toBe('tool,db,pull\n');

    rmSync(join(cwd, 'tsconfig.json'));
    await exec(bin('tsx'), ['write.mjs'], { cwd });
    expect(readFileSync(join(cwd, 'commands/_index.ts'), 'utf8')).toContain(`import('./top.ts')`);
  });

  test('in a CommonJS package it writes _index.mts, which tsc compiles and tsx runs', async () => {
    const { 'tool.ts': tool, ...others } = files;
    const cwd = projectWith({
      ...others,
      'tool.mts': tool.replace('_index.js', '_index.mjs'),
      'package.json': '{"type":"commonjs"}',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    expect(await exec(bin('tsx'), ['write.mjs'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect(await exec(bin('tsc'), [], { cwd })).toMatchObject({ status: 0, stdout: '' });
    expect((await node(cwd, 'out/tool.mjs db pull')).stdout).toBe('tool,db,pull\n');
    expect((await exec(bin('tsx'), ['tool.mts', 'top'], { cwd })).stdout).toBe('tool,top\n');
  });

  test('there an earlier _index.ts keeps its name, and passes the check', async () => {
    const check = WRITE.replace(`'commands'`, `'commands', { check: true }`);
    const cwd = projectWith({ ...files, 'check.mjs': check });
    await exec(bin('tsx'), ['write.mjs'], { cwd });
    writeFileSync(join(cwd, 'package.json'), '{"type":"commonjs"}');
    expect(await exec(bin('tsx'), ['check.mjs'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  });

  test('it finds the import endings in @tsconfig/node-ts', async () => {
    const cwd = projectWith({ ...files, 'tsconfig.json': '{ "extends": "@tsconfig/node-ts" }' });
    await exec(bin('tsx'), ['write.mjs'], { cwd });
    expect(readFileSync(join(cwd, 'commands/_index.ts'), 'utf8')).toContain(`import('./top.ts')`);
  });

  test('.tsx and .jsx files are commands too', async () => {
    const page = (name) => `
      const React = { createElement: (tag) => tag };
      export default { name: '${name}', run: () => console.log(<${name} />) };`;
    const cwd = projectWith({
      'tool.ts': main,
      'write.mjs': WRITE,
      'tsconfig.json': '{}',
      'commands/typed.tsx': page('typed'),
      'commands/ui/plain.jsx': page('plain'),
      'commands/built.tsx': 'throw new Error("the source was loaded")',
      'commands/built.js': command('built'),
    });
    const tsx = (...argv) => exec(bin('tsx'), argv, { cwd });
    expect(await tsx('write.mjs')).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(join(cwd, 'commands/_index.ts'), 'utf8')).toContain(`import('./typed.js')`);
    expect((await tsx('tool.ts', 'typed')).stdout).toBe('typed\n');
    expect((await tsx('tool.ts', 'ui', 'plain')).stdout).toBe('plain\n');
  });
});

test("an index keeps a command's former names", async () => {
  const cwd = projectWith({
    'commands/deploy.js': `export default { name: 'deploy', formerly: 'push', run: () => console.log('ran') };`,
    'main.js': `
      import { Commander } from 'subcommands';
      import { writeIndex } from 'subcommands/discover';
      const { default: [command] } = await import(await writeIndex('commands'));
      await new Commander({ name: 'tool' }).register(command).main();`,
  });
  expect(await exec('node', ['main.js', 'push'], { cwd })).toMatchObject({
    stdout: 'ran\n',
    stderr: expect.stringContaining('"push" is now called "deploy"'),
  });
});
