import { flag, lazy } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const flags = { old: flag.count({ deprecated: 'use --new', env: 'OLD' }) };
const group = toolOf(echo('go'), { deprecated: true });
const tool = toolOf(
  [
    echo('go'),
    lazy({ name: 'entry', deprecated: 'use go', load: () => echo('entry') }),
    lazy({ name: 'group', load: () => group }),
  ],
  { flags },
).registerBuiltins();

test.each([
  ['go', {}, ''],
  ['--old go --old', {}, 'tool go: warning: --old is deprecated: use --new\n'],
  ['go', { OLD: '1' }, 'tool go: warning: --old (from OLD) is deprecated: use --new\n'],
  ['entry', {}, 'tool entry: warning: "entry" is deprecated: use go\n'],
  ['group go', {}, 'tool group go: warning: "group" is deprecated\n'],
  ['entry --old --help', {}, ''],
  ['help entry', {}, ''],
])('"%s" with %j works, and warns once', async (line, env, stderr) => {
  expect(await run(tool, line, { env })).toMatchObject({ status: 0, stderr });
});

test('help marks commands and flags', async () => {
  expect((await run(tool, 'help')).stdout).toMatch(/entry +about entry \(deprecated: use go\)/);
  expect((await run(tool, 'help entry')).stdout).toMatch(
    /\nDeprecated: use go\n.*--old +\(deprecated: use --new;/s,
  );
});
