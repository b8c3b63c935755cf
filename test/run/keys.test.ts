import { setTimeout } from 'node:timers/promises';
import { DefinitionError, UsageError, arg, flag, key, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test, vi } from 'vitest';
import { toolOf } from '../helpers.js';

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
