import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
const ODD = `it's "odd" \\ \${x} \u2028 </script>`;

const project = () =>
  projectWith({
    'tool.js': main,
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
    const tsconfig = join(root, 'test/types/tsconfig.json');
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
])('it refuses %j', async (files, cause) => {
  const folder = projectWith(files);
  await expect(writeIndex(folder)).rejects.toThrow(cause);
});

describe('among TypeScript sources', () => {
  const compilerOptions = { module: 'NodeNext', target: 'ES2022', strict: true, outDir: 'out' };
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
    'write.js': `import { writeIndex } from 'subcommands/discover'; await writeIndex('commands');`,
  };
  const bin = (name) => join(root, 'node_modules/.bin', name);

  test('it writes _index.ts, which tsc compiles', async () => {
    const cwd = projectWith({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    expect(await exec(bin('tsx'), ['write.js'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect(await exec(bin('tsc'), [], { cwd })).toMatchObject({ status: 0, stdout: '' });
    expect((await node(cwd, 'out/tool.js db pull')).stdout).toBe('tool,db,pull\n');

    rmSync(join(cwd, 'tsconfig.json'));
    await exec(bin('tsx'), ['write.js'], { cwd });
    expect(readFileSync(join(cwd, 'commands/_index.ts'), 'utf8')).toContain(`import('./top.ts')`);
  });
});
