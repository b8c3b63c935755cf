import { join } from 'node:path';
import { flag, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { configFile, envFile } from 'subcommands/config';
import { describe, toManPages } from 'subcommands/docs';
import { check, run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, folderWith, refusal, seen, toolOf } from '../helpers.js';

const deploy = echo('deploy', {
  formerly: 'push',
  flags: { dryRun: flag.boolean({ formerly: 'dry' }) },
});
const lazily = lazy({
  name: 'deploy',
  synopsis: 'about deploy',
  formerly: 'push',
  load: () => deploy,
});
const toolWith = (options?, command = lazily) =>
  toolOf(
    [
      toolOf([command, echo('other')], { name: 'site', formerly: ['web-app'] }),
      completionCommand(),
    ],
    { strict: true, envPrefix: 'T', ...options },
  ).registerBuiltins();
const fileWith = (file) => [join(folderWith({ file }), 'file')];

test.each([deploy, lazily])('the old name runs a command, with a warning', async (command) => {
  const { stdout, stderr } = await run(toolWith({}, command), 'web-app push');
  expect(JSON.parse(stdout).path).toEqual(['tool', 'site', 'deploy']);
  expect(stderr).toMatch(/"web-app" is now called "site"\n.*"push" is now called "deploy"\n$/);
  expect((await run(toolWith({}, command), 'site deploy')).stderr).toBe('');
});

test('a former name is not listed, guessed, suggested or completed', async () => {
  const tool = toolWith();
  const description = await describe(tool);
  const texts = [
    await run(tool, 'site --help'),
    await run(tool, 'help site push'),
    await run(tool, 'completion bash --try "site "'),
    description,
    toManPages(description),
  ].map((each) => JSON.stringify(each));
  for (const text of texts) expect(text).toMatch(/^(?!.*push).*deploy/);
  for (const word of ['pus', 'psuh'])
    expect(await refusal(tool, `site ${word}`)).not.toContain('push');
  await check(tool);
});

test("beside a default command, it is still a command's name", async () => {
  const tool = toolOf([deploy, echo('serve', { raw: true })], { defaultCommand: 'serve' });
  expect((await seen(tool, 'push')).path.at(-1)).toBe('deploy');
});

test.each(['T_SITE_PUSH_DRY_RUN', 'T_WEB_APP_DEPLOY_DRY_RUN', 'T_WEB_APP_PUSH_DRY'])(
  '%s is read with a warning, and the new variable wins',
  async (name) => {
    const { stdout, stderr } = await run(toolWith(), 'site deploy', { env: { [name]: '1' } });
    expect(JSON.parse(stdout).flags.dryRun).toBe(true);
    expect(stderr).toContain(`${name} is now called T_SITE_DEPLOY_DRY_RUN`);
    const sources = [envFile({ paths: fileWith(`T_SITE_DEPLOY_DRY_RUN=0\n${name}=1`) })];
    expect((await seen(toolWith({ sources }), 'site deploy')).flags.dryRun).toBe(false);
  },
);

test.each([
  [{ webApp: { push: { dryRun: true } } }, true, /"webApp".*"site".*"webApp.push".*"deploy"/s],
  [{ site: { deploy: { dryRun: false }, push: { dryRun: true } } }, false, /"site.push"/],
  [
    { site: { deploy: { dryRun: false } }, 'web-app': { deploy: { dryRun: true } } },
    false,
    /"web-app"/,
  ],
  [{ site: { deploy: { dryRun: false, dry: true } } }, false, /"site.deploy.dry"/],
])('the config %j gives %s', async (settings, dryRun, warning) => {
  const tool = toolWith({ sources: [configFile({ paths: fileWith(JSON.stringify(settings)) })] });
  const { stdout, stderr } = await run(tool, 'site deploy');
  expect([JSON.parse(stdout).flags.dryRun, stderr]).toEqual([
    dryRun,
    expect.stringMatching(warning),
  ]);
  expect((await run(tool, 'site other')).stderr).not.toContain('unknown');
});

test('a former name may not be the name of another command', () => {
  expect(() => toolOf([deploy, echo('push')])).toThrow('"push" is used twice');
  expect(() => toolOf([echo('push'), deploy])).toThrow('"push" is used twice');
});
