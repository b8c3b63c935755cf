import { flag, key } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const printing = (pick, options = {}) =>
  echo('go', { ...options, run: (ctx) => ctx.stdout.write(JSON.stringify(pick(ctx))) });

test('argv beats the environment, which beats sources, which beat the default', async () => {
  const n = flag.int({ env: ['A', 'B'], default: 0 });
  const tool = toolOf(
    printing(({ flags, sourceOf }) => [flags.n, sourceOf(n), sourceOf('n')], { flags: { n } }),
  );
  const source =
    (text) =>
    ({ steps }) => [{ flag: steps[1].flags[0], texts: [text], origin: 'here' }];
  const sources = [source('4'), source('5')];
  expect(await seen(tool, 'go -n 1', { env: { A: 'bad' }, sources })).toEqual([1, 'argv', 'argv']);
  expect(await seen(tool, 'go', { env: { A: '2', B: '3' }, sources })).toEqual([2, 'env', 'env']);
  expect(await seen(tool, 'go', { env: { A: '', B: '3' }, sources })).toEqual([3, 'env', 'env']);
  expect(await seen(tool, 'go', { sources })).toEqual([4, 'config', 'config']);
  expect(await seen(tool, 'go')).toEqual([0, 'default', 'default']);
  expect(await refusal(tool, 'go', { env: { B: 'x' } })).toContain('"x" for -n (from B)');
  expect(await refusal(tool, 'go', { sources: [source('x')] })).toContain('"x" for -n (from here)');
});

test('an empty variable sets a string, and a list is split on commas', async () => {
  const flags = {
    text: flag.string({ env: 'TEXT', default: 'x' }),
    list: flag.int({ env: 'LIST', multiple: true }),
    odd: flag.string({ env: 'toString' }),
  };
  const tool = toolOf(echo('go', { flags }));
  expect((await seen(tool, 'go', { env: { TEXT: '', LIST: '1,2' } })).flags).toEqual({
    text: '',
    list: [1, 2],
  });
});

test('every missing required flag is named, but a builtin needs none', async () => {
  const tool = toolOf(echo('go', { flags: { id: flag.int({ required: true }) } }), {
    flags: { token: flag.string({ required: true, env: 'TOKEN' }) },
  }).registerBuiltins();
  expect(await refusal(tool, 'go')).toContain('missing required flags --token (or TOKEN), --id');
  expect((await run(tool, 'help')).status).toBe(0);
});

test('envVar falls back on the declared default', async () => {
  const tool = toolOf(
    printing(({ envVar }) => envVar('MODE')),
    { envVars: { MODE: { default: 'fast' } } },
  );
  expect(await seen(tool, 'go')).toEqual({ value: 'fast', exists: false });
  expect(await seen(tool, 'go', { env: { MODE: '' } })).toEqual({ value: '', exists: true });
});

test('a key is given by the run or by a hook, and lasts one run', async () => {
  const db = key('db');
  const tool = toolOf(
    printing(({ get }) => get(db)),
    {
      flags: { open: flag.boolean() },
      before: ({ flags, set }) => flags.open && set(db, 'hook'),
    },
  );
  expect(await seen(tool, 'go', { values: [db.with('given')] })).toBe('given');
  expect(await seen(tool, 'go --open')).toBe('hook');
  expect(await run(tool, 'go', { values: [key('db').with('other')] })).toMatchObject({
    status: 1,
    stderr: 'tool go: no value was given for the key "db"\n',
  });
});

test('concurrent runs share no value, not even a default array', async () => {
  const flags = { id: flag.string(), list: flag.string({ multiple: true, default: ['x'] }) };
  const tool = toolOf(
    echo('go', {
      flags,
      async run({ flags, stdout }) {
        flags.list.push(flags.id);
        await new Promise(setImmediate);
        stdout.write(flags.list.join());
      },
    }),
  );
  const ids = Array.from({ length: 300 }, (_, id) => String(id));
  const results = await Promise.all(ids.map((id) => run(tool, ['go', '--id', id])));
  expect(results.map(({ stdout }) => stdout)).toEqual(ids.map((id) => `x,${id}`));
});
