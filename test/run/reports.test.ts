import { ExitError, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const json = flag.boolean({ env: 'JSON' });
const token = flag.string({ secret: true });
const limit = flag.int({ default: 5 });
const fail = (name, error) => ({ name, run: (ctx) => Promise.reject(error(ctx)) });
const commands = [
  echo('list', { flags: { limit }, args: {} }),
  fail('leak', ({ get }) => new TypeError(`bad \x1b[2J${get(token)}`, { cause: 'the server' })),
  fail('quit', () => new ExitError(3)),
];
const toolWith = (options?) =>
  toolOf(commands, { flags: { json, token }, strict: true, ...options });

async function handled(line, options?, runOptions?) {
  let seen;
  const onError = (_error, { get }, report) =>
    void (seen = { json: get(json), limit: get(limit), ...report });
  const { stderr } = await run(toolWith({ onError, ...options }), line, runOptions);
  return { ...seen, stderr };
}

test.each([
  'list --limit x --json',
  'list --bogus --json',
  'list --limit --json',
  'nope --json',
  'list extra --json',
  '--json list --limit',
])('onError knows the other flags of "%s", and a bad one has its default', async (line) => {
  expect(await handled(line)).toMatchObject({ json: true, limit: 5 });
});

test('onError knows a flag from a variable, and from a source that is read once in silence', async () => {
  expect((await handled('nope', {}, { env: { JSON: '1' } })).json).toBe(true);
  for (const line of ['nope', 'list --limit x']) {
    const source = vi.fn(async ({ steps, warn }) => {
      await warn('noise');
      return [{ flag: steps[0].flags[0], texts: ['true'], origin: 'test' }];
    });
    expect(await handled(line, { sources: [source] })).toMatchObject({ json: true, stderr: '' });
    expect(source).toHaveBeenCalledOnce();
  }
});

test('the first mistake is the one that is reported', async () => {
  const sources = [() => Promise.reject(new Error('broken'))];
  expect((await handled('list --limit x --json=maybe', { sources })).message).toContain('--limit');
});

test.each([
  ['list --limt 1', 'unknown flag "--limt"\nDid you mean "--limit"?'],
  ['leak --token hunter2', 'bad \\x1b[2J***\n  caused by: the server'],
  ['quit', ''],
])('the report of "%s" has its own words, and the default text', async (line, message) => {
  const { stderr } = await run(toolWith(), line);
  expect(await handled(line)).toMatchObject({ message, text: stderr });
});

test('only so many causes are followed', async () => {
  const endless = () => ({
    message: 'again',
    get cause() {
      return endless();
    },
  });
  const { stderr } = await run(toolOf(fail('go', endless)), 'go');
  expect(stderr.match(/again/g)).toHaveLength(21);
});
