// Questions beside other runs, and answers that a source depends on.
import { setTimeout as sleep } from 'node:timers/promises';
import { ExitError, flag } from 'subcommands';
import { configFrom } from 'subcommands/config';
import { linePrompts } from 'subcommands/prompts';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { echo, seen, toolOf } from '../helpers.js';

const confirm = (prompt) => flag.boolean({ argvOnly: true, prompt });
const step = (name) => ({
  name,
  flags: { force: confirm(`${name}?`) },
  run: ({ flags, stdout }) => stdout.write(`${name}=${flags.force} `),
});
const all = {
  name: 'all',
  raw: true,
  run: (ctx) => Promise.all(ctx.operands.map((name) => ctx.root.execute([name], { parent: ctx }))),
};
const toolWith = (ask, options?) =>
  toolOf([step('a'), step('b'), step('c'), all], { strict: true, ask, ...options });
const onTerminal = (tool, line, options?) => run(tool, line, { isTTY: true, ...options });

test("the parent's answer does not stand for an inner command's own question", async () => {
  const tool = toolWith(linePrompts(), { flags: { force: confirm('cache?') } });
  expect((await onTerminal(tool, 'all a', { stdin: 'y\nn\n' })).stdout).toBe('a=false ');
  expect((await onTerminal(tool, '--force all a')).stdout).toBe('a=true ');
});

test('two runs on one input each get a line of their own', async () => {
  const { stdout, stderr } = await onTerminal(toolWith(linePrompts()), 'all a b', {
    stdin: 'y\nn\n',
  });
  expect([stdout, stderr]).toEqual(['a=true b=false ', 'a? [y/N] b? [y/N] ']);
});

test('runs on different inputs do not wait for each other', async () => {
  let arrive;
  const met = new Promise((resolve) => (arrive = resolve));
  const tool = toolWith(({ prompt }) => (prompt === 'a?' ? met : (arrive('true'), 'false')));
  const results = await Promise.all([onTerminal(tool, 'a'), onTerminal(tool, 'b')]);
  expect(results.map(({ stdout }) => stdout)).toEqual(['a=true ', 'b=false ']);
});

test.each([
  ['as its child', (ctx) => ({ parent: ctx })],
  ['on its streams', ({ stdin, stdout, stderr, env }) => ({ stdin, stdout, stderr, env })],
])('the runs that a hook starts %s wait only for each other', async (_how, optionsOf) => {
  const events = [];
  async function ask({ prompt }, ctx) {
    events.push(prompt);
    await sleep(1);
    if (prompt === 'a?')
      await Promise.all(['b', 'c'].map((name) => ctx.root.execute([name], optionsOf(ctx))));
    events.push('.');
    return 'true';
  }
  await onTerminal(toolWith(ask), 'a');
  expect(events.join('')).toBe('a?b?.c?..');
});

test('a run that is aborted while it waits for its turn is not asked', async () => {
  const controller = new AbortController();
  let second;
  const ask = vi.fn(async () => {
    await sleep(20);
    controller.abort(new ExitError(130));
    return String((await second) === 130);
  });
  async function both(ctx) {
    const first = ctx.root.execute(['a'], { parent: ctx });
    second = ctx.root.execute(['b'], { parent: ctx, signal: controller.signal });
    await first;
  }
  expect((await onTerminal(toolWith(ask, { run: both }), '')).stdout).toBe('a=true ');
  expect(ask).toHaveBeenCalledOnce();
});

const FILES = { prod: { host: 'prod', port: 1 }, staging: { host: 'staging', user: 'ci' } };

function configured(answers, more = {}) {
  const config = flag.string({ default: 'prod', prompt: 'config' });
  const fixed = vi.fn(() => ({ config: { go: { zone: 'z' } } }));
  const chosen = ({ get }) => ({ config: { go: FILES[get(config)] ?? 'no section' } });
  const convert = vi.fn(String);
  const flags = {
    host: flag.string({ prompt: 'host' }),
    port: flag.int({ prompt: 'port' }),
    zone: flag.custom(convert),
    user: flag.string(more),
  };
  const ask = vi.fn(({ prompt }) => answers[prompt]);
  const sources = [configFrom(fixed), configFrom(chosen)];
  return {
    tool: toolOf(echo('go', { flags }), { flags: { config }, sources, ask }),
    ask,
    fixed,
    convert,
  };
}

test('an answer has only the sources that read its flag read again, before the next question', async () => {
  const { tool, ask, fixed, convert } = configured({ config: 'staging', port: '2' });
  const { flags } = await seen(tool, 'go', { isTTY: true });
  expect(flags).toEqual({ host: 'staging', port: 2, zone: 'z', user: 'ci' });
  expect(ask.mock.calls.map(([{ prompt }]) => prompt)).toEqual(['config', 'port']);
  expect([fixed.mock.calls.length, convert.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  ['staging', 0, /^$/],
  [undefined, 2, /missing required flag --user/],
  ['broken', 2, /must hold keys and values/],
])('a required flag may come from the answered file %s', async (config, status, stderr) => {
  const { tool } = configured({ config }, { required: true });
  expect(await onTerminal(tool, 'go')).toMatchObject({
    status,
    stderr: expect.stringMatching(stderr),
  });
});
