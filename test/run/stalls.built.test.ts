import { describe, expect, test } from 'vitest';
import { exec, projectWith } from '../helpers.js';

const program = (run) => `
  import { Commander, flag, lazy } from 'subcommands';
  export const verbose = flag.boolean();
  const db = new Commander({ name: 'db' }).register(lazy({ name: 'dump', load: () => import('./dump.js') }));
  const tool = new Commander({ name: 'tool' })
    .register(lazy({ name: 'db', load: () => db }))
    .register({ name: 'ask', run: () => new Promise((resolve) => process.stdin.once('data', resolve)) })
    .register({ name: 'quit', run: () => process.exit(0) })
    .register({ name: 'late', run: () => new Promise((resolve) => process.once('beforeExit', () => setTimeout(resolve, 50))) });
  ${run}`;
const cwd = projectWith({
  'awaited.js': program('await tool.main();'),
  'floating.js': program('tool.main();'),
  'dump.js': `import { verbose } from './awaited.js'; export default { name: 'dump', run: () => console.log('ran') };`,
});
const node = (...argv) => exec('node', argv, { cwd });

describe.concurrent('a run that never settles', () => {
  test.each(['awaited.js', 'floating.js'])('fails and says so, in %s', async (file) => {
    expect(await node(file, 'ask')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^tool: the run never finished.*\n.*prompt.*\n$/m),
    });
  });

  test('names a lazy command that imports the file which awaits main', async () => {
    expect(await node('awaited.js', 'db', 'dump')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/"db dump" never finished loading.*a module of its own/s),
    });
  });

  test.each(['quit', 'late'])('is not mistaken for "%s"', async (name) => {
    expect(await node('awaited.js', name)).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});

const code = `new (require('subcommands').Commander)({ run: (ctx) => console.log(ctx.path, ctx.operands) }).main()`;
test.each([
  ['-e', ['-e', code]],
  ['--eval=', [`--eval=${code}`]],
  ['-p after another option', ['--no-warnings', '-p', `void ${code}`]],
])('under node %s, no word is lost', async (_title, options) => {
  expect((await node(...options, 'a', 'b')).stdout).toContain("[ 'program' ] [ 'a', 'b' ]");
});
