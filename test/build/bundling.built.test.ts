import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { exec, folderWith, projectWith } from '../helpers.js';

const programWith = ({ imports = '', options = '', commands = '' } = {}) => `
  import { Commander, flag } from 'subcommands';
  import { completionCommand } from 'subcommands/completion';
  import { configFile } from 'subcommands/config';
  ${imports}
  const sources = [configFile({ paths: ['tool.json'] })];
  await new Commander({ name: 'tool', flags: { out: flag.string() }, sources, ${options} })
    .register({ name: 'deploy', synopsis: 'ship it', run: () => console.log('shipped') })
    .register(completionCommand())${commands}
    .main();`;

/** Bundles with splitting on, into a folder that has no `node_modules` near it. */
async function bundle(program, conditions) {
  const cwd = folderWith({ 'package.json': '{"type":"module"}', 'tool.json': '{ "uot": 1 }' });
  const outdir = join(cwd, 'out');
  const { warnings } = await build({
    absWorkingDir: projectWith({ 'main.js': program }),
    entryPoints: ['main.js'],
    outdir,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    charset: 'utf8',
    tsconfigRaw: {},
    ...(conditions && { conditions }),
  });
  expect(warnings).toEqual([]);
  const texts = readdirSync(outdir).map((name) => [name, readFileSync(join(outdir, name), 'utf8')]);
  const run = (line) => exec('node', ['out/main.js', ...line.split(' ')], { cwd });
  return { files: Object.fromEntries(texts), run };
}

async function expectAllPartsToWork(run) {
  expect(await run('deploy')).toMatchObject({
    stdout: 'shipped\n',
    stderr: expect.stringContaining('"uot"'),
  });
  expect((await run('--help')).stdout).toContain('ship it');
  expect((await run('undeploy')).stderr).toContain('Did you mean "deploy"');
  expect((await run('completion --try dep')).stdout).toContain('deploy');
  expect((await run('completion fish')).stdout).toContain('complete ');
}

test('a bundle is one file, even where the bundler may split', async () => {
  const { files, run } = await bundle(programWith());
  expect(Object.keys(files)).toEqual(['main.js']);
  await expectAllPartsToWork(run);
});

test('subcommands-split moves help, errors and completion into chunks', async () => {
  const { files, run } = await bundle(programWith(), ['subcommands-split', 'module']);
  const holding = (words) => Object.keys(files).filter((name) => files[name].includes(words));
  expect(holding('Inherited flags')).toEqual([expect.stringMatching(/^help-/)]);
  expect(holding('Did you mean')).toEqual([expect.stringMatching(/^report-/)]);
  expect(holding('compdef')).not.toContain('main.js');
  await expectAllPartsToWork(run);
});

test('a bundle holds prompts, languages and settings only if the program uses them', async () => {
  const marks = ['Answer y or n', 'コマンド', '命令', 'settingsSynopsis', 'printSettings'];
  const marksIn = ({ files }) => marks.filter((mark) => files['main.js'].includes(mark));
  const full = programWith({
    imports: `
      import { settingsCommand } from 'subcommands/config';
      import { chinese, japanese } from 'subcommands/messages';
      import { linePrompts } from 'subcommands/prompts';`,
    options: 'ask: linePrompts(), messages: ({ env }) => (env.ZH ? chinese : japanese)',
    commands: '.register(settingsCommand())',
  });
  expect(marksIn(await bundle(full))).toEqual(marks);
  expect(marksIn(await bundle(programWith()))).toEqual([]);
});
