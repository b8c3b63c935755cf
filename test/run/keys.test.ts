import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { DefinitionError, UsageError, arg, flag, key, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test, vi } from 'vitest';
import { rounds, toolOf } from '../helpers.js';

/** Keys that note in `events` when they are opened and closed. */
function recorder() {
  const events = [];
  const noted = (name, create = () => name) =>
    key(name, {
      create: (ctx) => (events.push(`open ${name}`), create(ctx)),
      dispose: (value) => events.push(`close ${value}`),
    });
  return { events, noted };
}
const running = (action, options?, runOptions?) =>
  run(toolOf({ name: 'go', run: action }, options), 'go', runOptions);

describe('create', () => {
  test('runs once, at the first get, with the context of the command', async () => {
    const create = vi.fn(({ path, flags }) => ({ path, flags }));
    const made = key('made', { create });
    const got = [];
    const go = { name: 'go', flags: { n: flag.int() }, run: ({ get }) => void got.push(get(made)) };
    const inner = toolOf([lazy({ name: 'go', load: () => go })], {
      name: 'in',
      defaultCommand: 'go',
    });
    await run(toolOf(inner, { before: ({ get }) => got.push(get(made)) }), 'in -n 1');
    expect(got[0]).toEqual({ path: ['tool', 'in', 'go'], flags: { n: 1 } });
    expect(got[1]).toBe(got[0]);
    expect(create).toHaveBeenCalledOnce();
  });

  test('gives each of many concurrent runs its own value', async () => {
    const id = flag.int();
    const closed = [];
    const own = key('own', { create: async ({ get }) => get(id), dispose: (n) => closed.push(n) });
    const tool = toolOf([], {
      flags: { id },
      run: async ({ get, stdout }) => stdout.write(`${await setTimeout(5, get(own))}`),
    });
    const ids = [...Array(50).keys()];
    const results = await Promise.all(ids.map((n) => run(tool, `--id ${n}`)));
    expect(results.map(({ stdout }) => Number(stdout))).toEqual(ids);
    expect(closed.sort((a, b) => a - b)).toEqual(ids);
  });

  test('is not tried again after it threw', async () => {
    const create = vi.fn(() => {
      throw new UsageError('not logged in');
    });
    const api = key('api', { create });
    const { status } = await running(({ get }) => get(api), { after: ({ get }) => get(api) });
    expect([status, create.mock.calls.length]).toEqual([2, 1]);
  });

  test('gives way to values and to set, and those are not disposed', async () => {
    const { events, noted } = recorder();
    const [a, b] = [noted('a'), noted('b')];
    const action = ({ get, stdout }) => stdout.write(get(a) + get(b));
    const before = ({ set }) => set(b, 'set');
    const { stdout } = await running(action, { before }, { values: [a.with('given')] });
    expect([stdout, events]).toEqual(['givenset', []]);
  });

  test.each([
    ['at once', (read) => read()],
    ['later', async (read) => (await setTimeout(1), read())],
  ])('names a cycle of keys that read each other %s', async (_when, reading) => {
    const a = key('a', { create: ({ get }) => reading(() => get(b)) });
    const b = key('b', { create: ({ get }) => reading(() => get(a)) });
    for (const action of [({ get }) => get(a), ({ get }) => Promise.all([get(a), get(b)])]) {
      expect((await running(action)).stderr).toContain('cycle: "a" reads "b" reads "a"');
    }
  });

  test('is refused in a source, which may still read a given value', async () => {
    const api = key('api', { create: () => 1 });
    const sources = [({ get }) => (get(api), [])];
    expect((await running(() => {}, { sources })).stderr).toMatch(
      /"api".*a source cannot create it/,
    );
    expect((await running(() => {}, { sources }, { values: [api.with(2)] })).status).toBe(0);
  });

  test('never sees a required flag without its value', async () => {
    const token = flag.string({ required: true });
    const api = key('api', { create: ({ get }) => get(token).length });
    const { stderr } = await running(() => {}, {
      flags: { token },
      onError: (_error, { get }) => get(api),
    });
    expect(stderr).toMatch(/missing required flag --token.*--token has no valid value/s);
  });
});

describe('dispose', () => {
  test('comes after the hooks and onError, the latest first', async () => {
    const { events, noted } = recorder();
    const [a, b, c] = ['a', 'b', 'c'].map((name) => noted(name));
    await running(({ get }) => Promise.reject(new Error(get(a) + get(b))), {
      after: () => events.push('after'),
      onError: (_error, { get }) => void events.push(`error ${get(c)}`),
    });
    expect(events.join()).toBe('open a,open b,after,open c,error c,close c,close b,close a');
  });

  test('closes a value before those that it read, however late it read them', async () => {
    const { events, noted } = recorder();
    const pool = noted('pool');
    const db = noted('db', async ({ get }) => (await setTimeout(5), get(pool), 'db'));
    await running(({ get }) => void get(db));
    expect(events.join()).toBe('open db,open pool,close db,close pool');
  });

  test('is not called when there is no value, and an unread failure crashes nothing', async () => {
    const { events, noted } = recorder();
    const db = noted('db', () => Promise.reject(new Error('down')));
    expect((await running(({ get }) => void get(db))).status).toBe(0);
    expect(events).toEqual(['open db']);
  });

  test.each([
    [0, 1],
    [3, 3],
  ])('that fails is reported, turns %i into %i, and stops no other', async (result, status) => {
    const { events, noted } = recorder();
    const a = noted('a');
    const bad = key('bad', { create() {}, dispose: () => Promise.reject(new Error('stuck')) });
    const action = ({ get }) => (get(a), get(bad), result);
    expect(await running(action)).toEqual({ status, stdout: '', stderr: 'tool go: stuck\n' });
    expect(events).toContain('close a');
    const onError = (_error, { stdout }, report) => stdout.write(report.message);
    expect(await running(action, { onError })).toEqual({ status, stdout: 'stuck', stderr: '' });
  });

  test('waits for no value that is still to come once the run is interrupted', async () => {
    const { events, noted } = recorder();
    const controller = new AbortController();
    let connect;
    const [lock, db] = [noted('lock'), noted('db', () => new Promise((done) => (connect = done)))];
    const action = ({ get, signal }) =>
      void (signal, get(lock), get(db), setImmediate(() => controller.abort()));
    await running(action, {}, { signal: controller.signal });
    expect(events.join()).toBe('open lock,open db,close lock');
    connect('db');
    await vi.waitFor(() => expect(events.at(-1)).toBe('close db'));
  });

  test('happens although the run rejects', async () => {
    const { events, noted } = recorder();
    const a = noted('a');
    const action = ({ get }) => Promise.reject(new DefinitionError('go', get(a)));
    await expect(running(action)).rejects.toThrow('go: a');
    expect(events).toEqual(['open a', 'close a']);
  });
});

describe('a key that is first created after the run', () => {
  test.each([
    ['at once', (name) => name],
    ['later', (name) => setTimeout(1, name)],
  ])('is disposed, if its value comes %s', async (_when, coming) => {
    const { events, noted } = recorder();
    const db = noted('db', () => coming('db'));
    const slow = async ({ get }) => (await setTimeout(10), events.push(`use ${await get(db)}`));
    await running((ctx) => Promise.all([slow(ctx), Promise.reject(new Error('no'))]));
    await vi.waitFor(() => expect(events).toEqual(['open db', 'use db', 'close db']));
  });

  test('has a failure of its dispose reported', async () => {
    const bad = key('bad', { create() {}, dispose: () => Promise.reject(new Error('stuck')) });
    const onError = vi.fn();
    await running(({ get }) => void setImmediate(get, bad), { onError });
    await vi.waitFor(() => expect(onError.mock.calls[0][2].message).toBe('stuck'));
  });
});

describe('cleanup', () => {
  test('follows the dispose of its value, in the same order', async () => {
    const events = [];
    const [a, b] = ['a', 'b'].map((name) =>
      key(name, {
        create: async () => name,
        dispose: async (value) => events.push(`close ${await setTimeout(1, value)}`),
        cleanup: (value) => events.push(`clean ${value}`),
      }),
    );
    await running(({ get }) => void (get(a), get(b)));
    expect(events.join()).toBe('close b,clean b,close a,clean a');
  });

  test('runs although dispose failed, and fails as dispose does', async () => {
    const failing = (message) => () => {
      throw new Error(message);
    };
    const bad = key('bad', { create() {}, dispose: failing('one'), cleanup: failing('two') });
    expect(await running(({ get }) => get(bad))).toEqual({
      status: 1,
      stdout: '',
      stderr: 'tool go: one\ntool go: two\n',
    });
  });

  test('gets what a thenable gives, and nothing that create did not make', async () => {
    const cleanup = vi.fn();
    const made = key('made', { create: () => ({ then: (give) => give(1) }), cleanup });
    const failed = key('failed', { create: () => Promise.reject(new Error('no')), cleanup });
    const given = key('given', { create: () => 2, cleanup });
    const action = ({ get }) => void [made, failed, given].map(get);
    await running(action, {}, { values: [given.with(3)] });
    expect(cleanup.mock.calls).toEqual([[1]]);
  });

  test('under execute, listens for no signal', async () => {
    const counts = [process.listenerCount('SIGINT')];
    const lock = key('lock', { create() {}, cleanup() {} });
    await running(({ get }) => void (get(lock), counts.push(process.listenerCount('SIGINT'))));
    expect(counts[1]).toBe(counts[0]);
  });
});

test('a chain of 20,000 keys is disposed from its end', async () => {
  const closed = [];
  const chain = Array.from({ length: 20_000 }, (_, at) =>
    key(`k${at}`, {
      create: async ({ get }) => (await null, at ? (await get(chain[at - 1])) + 1 : 0),
      dispose: (value) => closed.push(value),
    }),
  );
  await running(async ({ get }) => void (await get(chain.at(-1))));
  expect(closed).toEqual([...chain.keys()].reverse());
});

test('whatever keys do, each value is disposed once and cleaned up once, and the run ends', async () => {
  const COUNT = 5;
  const index = fc.nat(COUNT - 1);
  const turns = fc.nat(3);
  const plan = fc.record({
    isAsync: fc.boolean(),
    turns,
    reads: fc.array(index, { maxLength: 2 }),
    fails: fc.constantFrom('', '', '', 'create', 'dispose', 'cleanup'),
  });
  const plans = fc.array(plan, { minLength: COUNT, maxLength: COUNT });
  const uses = fc.array(fc.record({ index, turns, isAwaited: fc.boolean() }), { maxLength: 4 });
  const wait = async (count) => {
    for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
  };

  let late = 0;
  const property = fc.asyncProperty(plans, uses, fc.boolean(), async (plans, uses, aborts) => {
    const events = plans.map(() => []);
    const keys = plans.map(({ isAsync, turns, reads, fails }, at) => {
      const step = (name) => {
        if (fails !== 'create') events[at].push(name);
        if (fails === name) throw new Error(name);
        return at;
      };
      const create = ({ get }) => (reads.forEach((each) => get(keys[each])), step('create'));
      async function createLater({ get }) {
        await wait(turns);
        for (const each of reads) await get(keys[each]);
        return step('create');
      }
      return key(`k${at}`, {
        create: isAsync ? createLater : create,
        dispose: async () => (await wait(turns), step('dispose')),
        cleanup: () => void step('cleanup'),
      });
    });
    const controller = new AbortController();
    const action = async ({ get, signal }) => {
      const work = uses.map(async ({ index, turns }) => (await wait(turns), get(keys[index])));
      void Promise.allSettled(work);
      if (aborts && !signal.aborted) setImmediate(() => controller.abort());
      await Promise.all(work.filter((_each, at) => uses[at].isAwaited));
    };
    await running(action, {}, { signal: controller.signal });
    const atEnd = events.flat().length;
    await wait(50);
    late += Number(events.flat().length > atEnd);
    for (const each of events) expect(each).toBeOneOf([[], ['create', 'dispose', 'cleanup']]);
  });
  await fc.assert(property, { seed: 1, numRuns: rounds(300) });
  expect(late).toBeGreaterThan(10);
});

describe('at a Tab', () => {
  const host = flag.choice(['a', 'b'], { default: 'a', env: 'HOST' });
  const toolWith = (api, options?) => {
    const name = arg.string({ complete: (_word, { get }) => [get(api)] });
    const go = { name: 'go', args: { name }, run() {} };
    return toolOf([go, completionCommand()], { flags: { host }, ...options });
  };

  test('a key is created from the flags of that line, and disposed after the answer', async () => {
    const { events, noted } = recorder();
    const tool = toolWith(noted('api', ({ get }) => `on-${get(host)}`));
    const stdout = { write: (text) => events.push(text.match(/on-\w/)[0]) };
    await tool.execute(['completion', '--ask=go', '--ask=', 'fish'], {
      env: { HOST: 'b' },
      stdout,
    });
    expect(events).toEqual(['open api', 'on-b', 'close on-b']);
  });

  test.each([
    ['its text is bad', '--host c go ', [], '--host has no valid value'],
    ['a source is broken', 'go ', [() => Promise.reject(new Error('broken'))], 'broken'],
  ])("no key is made from a flag's default when %s", async (_why, line, sources, cause) => {
    const tool = toolWith(key('api', { create: ({ get }) => get(host) }), { sources });
    const { stdout, stderr } = await run(tool, ['completion', '--try', line, 'bash']);
    expect([stdout, stderr]).toEqual(['', expect.stringContaining(cause)]);
  });
});
