import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exec, projectWith } from '../helpers.js';

const command = (name, extra = '') => `
  console.error('load ${name}');
  export default { name: '${name}', synopsis: 'about ${name}', ${extra} run: ({ path }) => console.log(path.join(' ')) };`;
const skipped = [
  'a.test.js',
  'a.spec.mjs',
  'a.d.ts',
  'a.js.map',
  '_util.js',
  '.dot.js',
  '__tests__/a.js',
  'data/a.json',
  'index.js',
  'top.ts',
  'top.jsx',
  'a.test.tsx',
];
const folder = projectWith({
  'tool.js': `#!/usr/bin/env node
    import { Commander } from 'subcommands';
    import { discover } from 'subcommands/discover';
    const tool = new Commander({ name: 'tool' }).registerBuiltins();
    for (const command of await discover(new URL('./my commands%23/', import.meta.url))) tool.register(command);
    await tool.main();`,
  ...Object.fromEntries(
    Object.entries({
      'top.js': command('top'),
      'test.mjs': command('test'),
      'wipe.js': command('wipe', 'exact: true,'),
      'old.cjs': `exports.default = { name: 'old', run: () => 4 };`,
      'db/index.js': `console.error('load db'); export default { synopsis: 'about db' };`,
      'db/pull.js': command('pull'),
      'db/push.js': command('push'),
      'net/index.js': `import { Commander } from 'subcommands'; export default new Commander({ synopsis: 'about net', run: () => 5 });`,
      'net/deep/er.js': command('er'),
      'broken.js': 'export default {',
      'empty.js': 'export const x = 1;',
      'page.tsx': 'export default <p />;',
      'twice.js': command('twice'),
      'twice/a.js': command('a'),
      'top copy.js': command('top'),
      ...Object.fromEntries(skipped.map((name) => [name, 'throw new Error("loaded")'])),
    }).map(([name, source]) => [`my commands#/${name}`, source]),
  ),
});
symlinkSync('.', join(folder, 'my commands#/db/self'));
const tool = (line) => exec(join(folder, 'tool.js'), line.split(' '));

describe.concurrent('discover', () => {
  test('imports only the modules on the path', async () => {
    expect(await tool('db pull')).toEqual({
      status: 0,
      stdout: 'tool db pull\n',
      stderr: 'load db\nload pull\n',
    });
    expect((await tool('top')).stderr).toBe('load top\n');
  });

  test('an index may be a commander, or be missing', async () => {
    expect((await tool('net')).status).toBe(5);
    expect((await tool('net deep er')).stdout).toBe('tool net deep er\n');
  });

  test('takes CommonJS, and never guesses an exact command', async () => {
    expect([(await tool('old')).status, (await tool('wip')).status]).toEqual([4, 2]);
  });

  test('skips what is no command', async () => {
    expect((await tool('commands')).stdout.trim().split('\n').slice(3).sort()).toEqual([
      'broken',
      'db',
      'empty',
      'net',
      'old',
      'page',
      'test',
      'top',
      'top_copy',
      'twice',
      'wipe',
    ]);
    expect((await tool('help db')).stdout).not.toContain('self');
  });

  test.each([
    ['broken', 'broken.js'],
    ['empty', 'empty.js'],
    ['page', 'page.tsx'],
    ['twice', 'twice.js'],
    ['top_copy', 'top copy.js'],
  ])('reports %s with its path', async (name, file) => {
    const path = join(folder, 'my commands#', file);
    expect(await tool(name)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(path),
    });
  });

  test('the overview lists the good beside the broken', async () => {
    const { status, stdout } = await tool('help');
    expect(status).toBe(0);
    expect(stdout).toMatch(/broken +\(unavailable: cannot load.*db +about db/s);
  });
});
