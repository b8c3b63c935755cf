import { expect, test } from 'vitest';
import { exec, projectWith, root } from '../helpers.js';

const SIZE = 8 * 2 ** 20 - 16;
const HUGE = { lines: 'x\n', quotes: 'C="\n\n', unclosed: 'C="x\n', escapes: '\\"', blanks: ' ' };

const cwd = projectWith({
  'main.js': `
    import { Commander, flag } from 'subcommands';
    import { configFile, envFile } from 'subcommands/config';
    import { path } from 'subcommands/values';
    await new Commander({
      flags: { config: flag.string(), vars: flag.string(), out: flag.custom(path(), { env: 'OUT' }) },
      sources: [envFile({ flag: 'vars' }), configFile({ flag: 'config', relativePaths: true })],
      run: ({ flags }) => console.log(flags.out),
    }).main();`,
  'deep/tool.json': '{ "out": "dist" }',
  ...Object.fromEntries(
    Object.entries(HUGE).map(([name, unit]) => [
      name,
      `OUT=a\nC="${unit.repeat(SIZE / unit.length)}`,
    ]),
  ),
});

test.each([
  'node main.js --config <(cat deep/tool.json)',
  'cat deep/tool.json | node main.js --config /dev/stdin',
  'node main.js --config /dev/stdin < deep/tool.json',
])('a relative path is in the current folder for: %s', async (line) => {
  expect((await exec('bash', ['-c', line], { cwd })).stdout).toBe(`${cwd}/dist\n`);
});

test.each(Object.keys(HUGE))('8 MiB of bad %s in a .env file fit a small heap', async (name) => {
  const argv = ['--max-old-space-size=256', 'main.js', '--vars', name];
  const { status, stdout, stderr } = await exec('node', argv, { cwd });
  expect([status, stdout]).toEqual([0, 'a\n']);
  expect(stderr.split('\n').length).toBeLessThan(12);
});

test("a usual place that Node's permissions hide is skipped, and a named file is an error", async () => {
  const option = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const allowing = (paths, ...argv) => {
    const allowed = [root, `${cwd}/node_modules`, ...paths].map(
      (path) => `--allow-fs-read=${path}`,
    );
    const code = `import { Commander, flag } from '${root}/dist/index.js';
      import { configFile } from '${root}/dist/config.js';
      const sources = [configFile({ flag: 'config', paths: ['.toolrc', 'deep/tool.json'] })];
      await new Commander({ flags: { out: flag.string(), config: flag.string() }, sources, run: ({ flags }) => console.log(flags.out) }).main();`;
    return exec('node', [option, ...allowed, '--input-type=module', '-e', code, '--', ...argv], {
      cwd,
    });
  };
  expect(await allowing([])).toMatchObject({ status: 0, stdout: 'undefined\n' });
  expect(await allowing([], '--config=.toolrc')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/config file \.toolrc: Access to this API has been restricted/),
  });
  expect(await allowing([`${cwd}/deep`])).toMatchObject({ status: 0, stdout: 'dist\n' });
});
