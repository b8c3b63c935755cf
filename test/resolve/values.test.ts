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

test('of two defaults in envVars, the inner one wins', async () => {
  const go = printing(({ envVar }) => [envVar('MODE').value, envVar('ZONE').value]);
  const inner = toolOf(go, { name: 'inner', envVars: { MODE: { default: 'inner' } } });
  const tool = toolOf(inner, { envVars: { MODE: { default: 'outer' }, ZONE: { default: 'eu' } } });
  expect(await seen(tool, 'inner go')).toEqual(['inner', 'eu']);
});

test('a count counts on from its default', async () => {
  const tool = toolOf(echo('go', { flags: { v: flag.count({ default: 2 }) } }));
  expect((await seen(tool, 'go')).flags.v).toBe(2);
  expect((await seen(tool, 'go -vv')).flags.v).toBe(4);
});

test('a required count counts from zero', async () => {
  const tool = toolOf(echo('go', { flags: { v: flag.count({ required: true }) } }));
  expect((await seen(tool, 'go -v')).flags.v).toBe(1);
});

test.each([
  ['go', 'none'],
  ['go --zone a', 'a'],
  ['go --region b', 'b'],
  ['go --region b --zone a', 'b'],
])('get reads a definition under either of its names, the inner first: %s', async (line, value) => {
  const place = flag.string({ default: 'none' });
  const go = printing(({ get }) => get(place), { flags: { region: place } });
  expect(await seen(toolOf(go, { flags: { zone: place } }), line)).toBe(value);
});

test('sourceOf takes a key or a name, and fails for any other', async () => {
  const flags = { dryRun: flag.boolean() };
  const tool = toolOf(printing(({ sourceOf, operands }) => sourceOf(operands[0]), { flags }));
  expect(await seen(tool, 'go --dry-run dryRun')).toBe('argv');
  expect(await seen(tool, 'go --dry-run dry-run')).toBe('argv');
  expect(await run(tool, 'go other')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no flag "other"'),
  });
});

test('get fails for a required flag that no command declares', async () => {
  const tool = toolOf(printing(({ get }) => get(flag.string({ required: true }))));
  expect(await run(tool, 'go')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a required flag was read'),
  });
});

test('sourceOf a key that two commands have means the nearer flag', async () => {
  const go = printing(({ sourceOf }) => sourceOf('zone'), { flags: { zone: flag.string() } });
  const tool = toolOf(go, { flags: { zone: flag.string() } });
  expect(await seen(tool, 'go --zone a')).toBe('argv');
  expect(await seen(tool, '--zone a go')).toBe('default');
});
