import { flag } from 'subcommands';
import { configFile, envFile } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, folderWith, toolOf } from '../helpers.js';

const folder = folderWith({
  own: '{ "reset": { "force": true } }',
  top: '{ "force": true }',
  typo: '{ "reset": { "forse": true } }',
  env: 'FORCE=1\nT_RESET_FORCE=1\nT_FORCE=1',
});
const reset = echo('reset', { flags: { force: flag.boolean({ argvOnly: true, env: 'FORCE' }) } });
const tool = toolOf(reset, {
  strict: true,
  envPrefix: 'T',
  flags: { config: flag.string(), vars: flag.string(), force: flag.boolean() },
  sources: [envFile({ flag: 'vars' }), configFile({ flag: 'config' })],
});

test.each([
  ['reset --force', {}, true, /^$/],
  ['--force reset', {}, true, /^$/],
  ['reset', { FORCE: '1', T_RESET_FORCE: '1', T_FORCE: '1' }, false, /^$/],
  [`reset --vars ${folder}/env`, {}, false, /^$/],
  [`reset --config ${folder}/top`, {}, false, /^$/],
  [
    `reset --config ${folder}/own`,
    {},
    false,
    /"reset.force" .* only the command line can set --force\n$/,
  ],
  [`reset --config ${folder}/typo`, {}, false, /unknown key [^\n]*\n$/],
])('"%s" with %j gives %s', async (line, env, force, warning) => {
  const { stdout, stderr } = await run(tool, line, { env });
  expect([JSON.parse(stdout).flags.force, stderr]).toEqual([force, expect.stringMatching(warning)]);
});
