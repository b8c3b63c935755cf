// A run that a command starts with `parent`.
import { ExitError, flag, key, lazy } from 'subcommands';
import { configFrom } from 'subcommands/config';
import { japanese } from 'subcommands/messages';
import { BufferWriter, run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { toolOf } from '../helpers.js';

const flags = {
  host: flag.string({ default: 'prod', env: 'HOST' }),
  zone: flag.string(),
  dryRun: flag.boolean({ env: 'DRY' }),
  tag: flag.string({ multiple: true }),
  token: flag.string({ secret: true }),
};
const cancel = {
  name: 'cancel',
  run: ({ get, sourceOf, stdout }) =>
    stdout.write(`${get(flags.host)} ${sourceOf(flags.host)} ${get(flags.dryRun)}`),
};
const lower = (name, options?) => ({
  name,
  flags: { dryRun: flag.boolean(options) },
  run: ({ flags, stdout }) => stdout.write(`${flags.dryRun}`),
});
const starting = (name, commander) => ({
  name,
  raw: true,
  run: (ctx) => ctx[commander].execute(ctx.operands, { parent: ctx }),
});
const ops = (options?, ...more) => {
  const commands = [cancel, lower('apply'), lower('wipe', { argvOnly: true })];
  const jobs = toolOf([...commands, starting('redo', 'commander')], {
    name: 'jobs',
    defaultCommand: 'cancel',
  });
  return toolOf(
    [...commands, starting('do', 'root'), lazy({ name: 'jobs', load: () => jobs }), ...more],
    {
      strict: true,
      flags,
      rules: [{ atMostOne: ['host', 'zone'] }],
      ...options,
    },
  );
};

test.each([
  ['--host test --dry-run do cancel', { HOST: 'other' }, 'test argv true'],
  ['do cancel', { HOST: 'other' }, 'other env false'],
  ['do cancel', {}, 'prod default false'],
  ['--host test do cancel --host b', {}, 'b argv false'],
  ['--host test do cancel --zone z', {}, 'prod default false'],
  ['--dry-run do cancel --no-dry-run', {}, 'prod default false'],
  ['--host test do do jobs', {}, 'test argv false'],
  ['--host test --dry-run jobs redo cancel', {}, 'test argv true'],
  ['--host test jobs redo redo', {}, 'test argv false'],
  ['--dry-run do apply', {}, 'true'],
  ['--dry-run jobs redo apply', {}, 'true'],
  ['--dry-run do apply --no-dry-run', {}, 'false'],
  ['--dry-run do wipe', {}, 'true'],
  ['do apply', { DRY: '1' }, 'true'],
  ['do wipe', { DRY: '1' }, 'false'],
])('"%s" with %j gives %s', async (line, env, stdout) => {
  expect(await run(ops(), line, { env })).toEqual({ status: 0, stdout, stderr: '' });
});

const outer = (action) => ({ name: 'outer', run: action });

test("a flag that nothing set in the parent takes the new run's own variable or section", async () => {
  const inner = (ctx) => ctx.root.execute(['cancel'], { parent: ctx, env: { HOST: 'b' } });
  expect((await run(ops({}, outer(inner)), 'outer')).stdout).toBe('b env false');

  const sources = [configFrom(() => ({ config: { cancel: { host: 'test' } }, filepath: 'rc' }))];
  expect((await run(ops({ sources }), 'do cancel')).stdout).toBe('test config false');
  expect((await run(ops({ sources }), '--host b do cancel')).stdout).toBe('b argv false');
});

test('parse and preview take a parent, and a list is not shared', async () => {
  const action = async (ctx) => {
    (await ctx.root.peek(['cancel'], { parent: ctx })).tag.push('b');
    const { flags: own } = await ctx.root.parse(['apply'], { parent: ctx });
    ctx.stdout.write(`${own.dryRun} ${ctx.get(flags.tag)}`);
  };
  expect((await run(ops({}, outer(action)), '--tag a --dry-run outer')).stdout).toBe('true a');
});

test("an inner run has the parent's input, values, sources and signal, unless it is given its own", async () => {
  const [given, source, own] = [key('given'), vi.fn(() => []), new BufferWriter()];
  const controller = new AbortController();
  const inner = toolOf([], {
    async run({ get, stdin, stdout, signal }) {
      for await (const chunk of stdin) stdout.write(`${chunk} ${get(given)}`);
      controller.abort(new ExitError(130));
      signal.throwIfAborted();
    },
  });
  const tool = ops(
    {},
    outer((ctx) => inner.execute([], { parent: ctx, stdout: own })),
  );
  const options = {
    stdin: 'in',
    values: [given.with(1)],
    sources: [source],
    signal: controller.signal,
  };
  expect(await run(tool, 'outer', options)).toEqual({ status: 130, stdout: '', stderr: '' });
  expect([own.text, source.mock.calls.length]).toEqual(['in 1', 2]);
});

test("an inner run is a whole run, which keeps the parent's secrets and its language", async () => {
  const events = [];
  const made = key('made', {
    create: () => events.push('open'),
    dispose: () => events.push('close'),
  });
  const inner = toolOf([], {
    name: 'in',
    flags: { n: flag.int() },
    before: ({ get }) => get(made),
    run: ({ get }) => Promise.reject(new Error(`bad ${get(flags.token)}`)),
  });
  const action = async (ctx) => (ctx.get(made), await inner.execute(ctx.operands, { parent: ctx }));
  const tool = ops({ messages: japanese }, { ...outer(action), raw: true });
  expect(await run(tool, '--token hunter2 outer')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'in: bad ***\n',
  });
  expect(events).toEqual(['open', 'open', 'close', 'close']);
  expect((await run(tool, 'outer -n x')).stderr).toContain(japanese.notInteger);
});

test.each([['me'], [undefined]])(
  'a flag that was answered with %j is not asked for again',
  async (answer) => {
    const ask = vi.fn(() => answer);
    const tool = ops({ ask }).addFlags({ user: flag.string({ prompt: 'Who?' }) });
    expect((await run(tool, 'do cancel', { isTTY: true })).status).toBe(0);
    expect(ask).toHaveBeenCalledOnce();
  },
);

test('a context that has only the public fields serves as a parent too', async () => {
  const action = (ctx) =>
    ctx.root.execute(['apply'], { parent: Object.fromEntries(Object.entries(ctx)) });
  expect((await run(ops({}, outer(action)), '--dry-run outer')).stdout).toBe('true');
});
