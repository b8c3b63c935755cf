import { ExitError, UsageError, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

/** Runs `inner go`, in which the named stages throw. */
async function trace(failing, line = 'inner go') {
  const events = [];
  const stage = (name) => (_ctx, outcome) => {
    events.push(
      [name, outcome?.status, outcome?.error?.message]
        .filter((each) => each !== undefined)
        .join(':'),
    );
    if (failing.includes(name)) throw new Error(name);
    return outcome && 0;
  };
  const hooks = (name) => ({ before: stage(`before-${name}`), after: stage(`after-${name}`) });
  const inner = toolOf(echo('go', { run: stage('run') }), {
    name: 'inner',
    ...hooks('in'),
  }).registerBuiltins();
  return { events, ...(await run(toolOf(inner, hooks('out')), line)) };
}

test.each([
  [[], 'before-out before-in run after-in:0 after-out:0'],
  [['run'], 'before-out before-in run after-in:1:run after-out:1:run'],
  [['before-in'], 'before-out before-in after-out:1:before-in'],
  [['after-in'], 'before-out before-in run after-in:0 after-out:1:after-in'],
  [['run', 'after-in'], 'before-out before-in run after-in:1:run after-out:1:run'],
])('hooks nest, and no error is lost when %j throw', async (failing, expected) => {
  const { events, status, stderr } = await trace(failing);
  expect(events.join(' ')).toBe(expected);
  expect(status).toBe(failing.length ? 1 : 0);
  expect(stderr).toBe(failing.map((name) => `tool inner go: ${name}\n`).join(''));
});

test.each(['inner help', 'inner go -h', 'inner go --bad', 'inner'])(
  'no hook runs for "%s"',
  async (line) => {
    expect((await trace([], line)).events).toEqual([]);
  },
);

test("a hook gets its own commander's flags, and the whole path", async () => {
  let got;
  const tool = toolOf(echo('go', { flags: { mine: flag.count() } }), {
    flags: { all: flag.boolean() },
    before: ({ flags, path, commander }) => (got = [flags, path, commander]),
  });
  await run(tool, 'go --all --mine');
  expect(got).toEqual([{ all: true }, ['tool', 'go'], tool]);
});

test('rewrite changes the words before they are matched', async () => {
  const rewrite = async (words) => (words[0] === 'up' ? ['go', 'north', ...words.slice(1)] : words);
  const tool = toolOf(toolOf(echo('go'), { name: 'inner', rewrite }));
  expect((await seen(tool, 'inner up fast')).operands).toEqual(['north', 'fast']);
});

test("rewrite may change its words in place, and the caller's argv stays as it was", async () => {
  const argv = ['north', 'go'];
  const tool = toolOf(echo('go'), { rewrite: (words) => words.reverse() });
  expect((await seen(tool, argv)).operands).toEqual(['north']);
  expect(argv).toEqual(['north', 'go']);
});

test('onCommandNotFound gets the name and the unparsed words', async () => {
  const tool = toolOf(echo('go'), {
    flags: { all: flag.boolean() },
    onCommandNotFound({ flags, operands, stdout }, name) {
      stdout.write(JSON.stringify([name, flags.all, operands]));
      return 9;
    },
  });
  expect(await run(tool, '--all plugin --x -h')).toEqual({
    status: 9,
    stdout: '["plugin",true,["--x","-h"]]',
    stderr: '',
  });
});

test('onError is inherited, replaces the report and may change the status', async () => {
  const failing = (error) =>
    toolOf(echo('go', { run: () => Promise.reject(error) }), { name: 'inner' });
  const go = (onError, error = new Error('broke')) =>
    run(toolOf(failing(error), { onError }), 'inner go');
  expect(await go((error, { stderr }) => stderr.write(`[${error.message}]`))).toMatchObject({
    status: 1,
    stderr: '[broke]',
  });
  expect(await go(() => 70)).toMatchObject({ status: 70, stderr: '' });
  expect(await go((error) => Promise.reject(error), new UsageError('no'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(': no\n'),
  });
  expect(await go(() => Promise.reject(new ExitError(3, 'instead')))).toMatchObject({
    status: 3,
    stderr: 'tool inner go: instead\n',
  });
  expect((await go(() => null.x)).stderr).toMatch(/broke\n.*Cannot read/);
});

test("onError also sees a user's mistakes", async () => {
  const tool = toolOf(echo('go'), { onError: (error, { stderr }) => stderr.write(error.name) });
  expect(await refusal(tool, 'nope')).toBe('UsageError');
});

test('a signal that aborts with an ExitError decides the status, quietly', async () => {
  const controller = new AbortController();
  let outcome;
  const stop = ({ signal }) => (controller.abort(new ExitError(130)), signal.throwIfAborted());
  const tool = toolOf(echo('go', { run: stop }), { after: (_ctx, got) => (outcome = got) });
  expect(await run(tool, 'go', { signal: controller.signal })).toEqual({
    status: 130,
    stdout: '',
    stderr: '',
  });
  expect(outcome.status).toBe(130);
});

test('after an interrupt during before, the command does not run but after does', async () => {
  const controller = new AbortController();
  const events = [];
  const tool = toolOf(echo('go', { run: () => events.push('run') }), {
    before({ signal }) {
      signal.addEventListener('abort', () => events.push('interrupt'));
      controller.abort(new ExitError(130));
    },
    after: (_ctx, { status }) => events.push(`after:${status}`),
  });
  expect((await run(tool, 'go', { signal: controller.signal })).status).toBe(130);
  expect(events).toEqual(['interrupt', 'after:130']);
});

test("a failing after is reported, and leaves the command's own status", async () => {
  const after = () => Promise.reject(new Error('no disk'));
  expect(await run(toolOf(echo('go', { run: () => 7 }), { after }), 'go')).toEqual({
    status: 7,
    stdout: '',
    stderr: 'tool go: no disk\n',
  });
});

test('an error that after throws again is reported once', async () => {
  const go = echo('go', { run: () => Promise.reject(new Error('broke')) });
  const tool = toolOf(go, { after: (_ctx, { error }) => Promise.reject(error) });
  expect((await run(tool, 'go')).stderr).toBe('tool go: broke\n');
});

test('onError may explain the command, and a failure to do so is reported too', async () => {
  const go = echo('go', { run: () => Promise.reject(new Error('broke')) });
  const onError = (_error, { explain }) => void explain();
  expect((await run(toolOf(go, { onError }), 'go')).stdout).toContain('Usage: tool go');
  const explainCommand = () => Promise.reject(new Error('no ink'));
  expect((await run(toolOf(go, { onError, explainCommand }), 'go')).stderr).toBe(
    'tool go: broke\ntool go: no ink\n',
  );
});

test('a default that cannot be expanded fails the run, between the hooks too', async () => {
  const type = { name: 'dir', parse: String, applyEnv: () => JSON.parse('no home') };
  const flags = { dir: flag.custom(type, { default: '~' }) };
  const statuses = [];
  const hooks = { before() {}, after: (_ctx, { status }) => statuses.push(status) };
  const lower = toolOf({ name: 'go', flags, run() {} }, { name: 'db', flags, before() {} });
  expect((await run(toolOf([], { flags, ...hooks, run() {} }), '')).status).toBe(1);
  expect((await run(toolOf(lower, hooks), 'db go')).status).toBe(1);
  expect(statuses).toEqual([1]);
});
