import { flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const shared = {
  dryRun: flag.boolean(),
  level: flag.count({ alias: 'v' }),
  token: flag.string({ required: true }),
};

test.each([true, false])('one definition is one flag (inheritFlags: %s)', async (inheritFlags) => {
  let above;
  const inner = toolOf(echo('purge', { flags: shared }), { name: 'in' });
  const tool = toolOf(inner, { flags: shared, inheritFlags, before: (ctx) => (above = ctx.flags) });
  const { flags } = await seen(tool, '--dry-run -v in purge -v --token t');
  expect(flags).toEqual({ dryRun: true, level: 2, token: 't' });
  expect(above).toEqual(flags);
  expect(await refusal(tool, 'in purge')).toContain('missing required flag --token\n');
  expect((await run(tool, 'in purge -h')).stdout.match(/--dry-run/g)).toHaveLength(1);
});

test('a shared flag may have another key below, but under another name is another flag', async () => {
  const [named, plain] = [flag.boolean({ name: 'yes' }), flag.boolean()];
  const go = echo('go', { flags: { agreed: named, force: plain } });
  const tool = toolOf(go, { flags: { yes: named, verbose: plain } });
  expect((await seen(tool, '--yes --verbose go')).flags).toEqual({ agreed: true, force: false });
});
