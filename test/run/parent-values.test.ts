// Which value a commander's flag has in a run inside a run.
import fc from 'fast-check';
import { flag, key } from 'subcommands';
import { configFrom } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { rounds, toolOf } from '../helpers.js';

const host = flag.string({ default: 'default', env: 'HOST' });
const config = flag.string({ default: 'prod', env: 'CONFIG' });
const FILES = {
  prod: { host: 'prod', wipe: { host: 'sandbox' }, mine: { host: 'own' } },
  staging: { host: 'staging' },
  empty: {},
};
const fromFiles = (files, which = config) =>
  configFrom(({ get }) => ({ config: files[get(which)] }));
const telling = (name, flags) => ({
  name,
  flags,
  run: ({ get, stdout }) => stdout.write(get(host)),
});
const starting = (name, options?, before?) => ({
  name,
  raw: true,
  run: (ctx) => (before?.(), ctx.root.execute(ctx.operands, { parent: ctx, ...options })),
});
const ops = (more = [], options = {}) =>
  toolOf([telling('wipe'), telling('list'), starting('do'), starting('mine'), ...more], {
    strict: true,
    flags: { host, config },
    sources: [fromFiles(FILES)],
    ...options,
  });

test.each([
  ['do list', {}, 'prod'],
  ['do wipe', {}, 'sandbox'],
  ['--host typed do wipe', {}, 'typed'],
  ['do wipe', { HOST: 'a' }, 'a'],
  ['do --config staging wipe', {}, 'staging'],
  ['do --config empty list', {}, 'default'],
  ['--config staging do wipe', {}, 'staging'],
  ['mine wipe', {}, 'own'],
  ['mine do list', {}, 'own'],
  ['mine --config prod list', {}, 'own'],
  ['mine --config staging list', {}, 'staging'],
  ['other list', { HOST: 'a' }, 'b'],
  ['bare list', { HOST: 'a' }, 'a'],
  ['bare list', { CONFIG: 'staging' }, 'staging'],
  ['moved list', {}, 'default'],
  ['blind wipe', {}, 'prod'],
])('"%s" with %j gives the host %s', async (line, env, stdout) => {
  const tool = ops([
    starting('other', { env: { HOST: 'b' } }),
    starting('bare', { env: {} }),
    starting('moved', { env: { CONFIG: 'empty' } }),
    starting('blind', { sources: [] }),
  ]);
  expect(await run(tool, line, { env })).toEqual({ status: 0, stdout, stderr: '' });
});

test('a source still sees the file that another chose, after the command has left its folder', async () => {
  let isHere = true;
  const local = configFrom(() => (isHere ? { config: { config: 'staging' } } : null));
  const leave = starting('leave', {}, () => (isHere = false));
  const tool = ops([leave], { sources: [local, fromFiles(FILES)] });
  expect((await run(tool, 'leave wipe')).stdout).toBe('staging');
});

test("a section's value goes when the new run's own section chooses another file", async () => {
  const choosing = configFrom(() => ({ config: { list: { config: 'empty' } } }));
  const tool = ops([], { sources: [choosing, fromFiles(FILES)] });
  expect((await run(tool, 'mine list')).stdout).toBe('default');
});

test("the file that a command's own flag named is not traded for the default one", async () => {
  const inner = (ctx) => ctx.root.execute(['wipe'], { parent: ctx });
  const tool = toolOf(
    [{ name: 'deploy', flags: { config }, run: inner }, telling('wipe', { config })],
    {
      flags: { host },
      sources: [fromFiles(FILES)],
    },
  );
  expect((await run(tool, 'deploy --config staging')).stdout).toBe('staging');
});

test("the parent's variable is not converted again, and yields to a rival of the new run's", async () => {
  const open = vi.fn(String);
  const flags = { host, config, zone: flag.custom(open, { env: 'ZONE' }) };
  const tool = ops([starting('zoned', { env: { ZONE: 'z' } })], {
    flags,
    rules: [{ atMostOne: ['host', 'zone'] }],
  });
  expect((await run(tool, 'do list', { env: { ZONE: 'z' } })).status).toBe(0);
  expect(open).toHaveBeenCalledOnce();
  expect((await run(tool, 'zoned list', { env: { HOST: 'a' } })).stdout).toBe('default');
});

test("an inner run's values join the parent's, and an empty list gives none", async () => {
  const [api, lock] = [key('api', { create: () => 'real' }), key('lock', { create: () => 0 })];
  const tool = ops([
    { name: 'tell', run: ({ get, stdout }) => stdout.write(`${get(api)} ${get(lock)}`) },
    starting('locked', { values: [lock.with(2)] }),
    starting('clean', { values: [] }),
  ]);
  const values = [api.with('fake'), lock.with(1)];
  expect((await run(tool, 'locked tell', { values })).stdout).toBe('fake 2');
  expect((await run(tool, 'clean tell', { values })).stdout).toBe('real 0');
});

test('an inner run gets what the shell would give, unless a step of the order says otherwise', async () => {
  const NAMES = ['a', 'b', 'c'];
  const some = (place, more = {}) =>
    fc.record(
      {
        ...Object.fromEntries(NAMES.map((name) => [name, fc.constant(`${name}-${place}`)])),
        ...more,
      },
      { requiredKeys: [] },
    );
  const file = (name) => some(name, { outer: some(`${name}-outer`), inner: some(`${name}-inner`) });
  const place = (name) => some(name, { file: fc.constantFrom('x', 'y') });
  const scene = fc.record({
    files: fc.record({ x: file('x'), y: file('y') }),
    typed: place('typed'),
    line: place('line'),
    env: place('env'),
    newEnv: fc.option(place('new-env'), { nil: undefined, freq: 2 }),
  });
  const words = (values) => Object.entries(values).map(([name, value]) => `--${name}=${value}`);
  let likeShell = 0;

  const property = fc.asyncProperty(scene, async ({ files, typed, line, env, newEnv }) => {
    const flags = Object.fromEntries(NAMES.map((name) => [name, flag.string({ env: name })]));
    flags.file = flag.string({ env: 'file', default: 'x' });
    const tell = ({ get, stdout }) =>
      stdout.write(JSON.stringify(NAMES.map((name) => get(flags[name]))));
    const start = (ctx) =>
      ctx.root.execute([...words(line), 'inner'], { parent: ctx, env: newEnv });
    const tool = toolOf(
      [
        { name: 'inner', run: tell },
        { name: 'outer', run: start },
      ],
      {
        flags,
        sources: [fromFiles(files, flags.file)],
      },
    );
    const valuesOf = async (argv, env) => JSON.parse((await run(tool, argv, { env })).stdout);
    const allEnv = { ...env, ...newEnv };
    const atShell = await valuesOf([...words({ ...typed, ...line }), 'inner'], allEnv);

    const given = { ...allEnv, ...typed, ...line };
    const oldFile = typed.file ?? env.file ?? 'x';
    const ownSection = (given.file ?? 'x') === oldFile ? files[oldFile].outer : {};
    const wanted = NAMES.map((name, at) => given[name] ?? ownSection?.[name] ?? atShell[at]);
    if (`${wanted}` === `${atShell}`) likeShell++;
    expect(await valuesOf([...words(typed), 'outer'], env)).toEqual(wanted);
  });
  await fc.assert(property, { seed: 1, numRuns: rounds(1000) });
  expect(likeShell).toBeGreaterThan(rounds(1000) / 2);
});
