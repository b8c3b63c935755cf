import { arg, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const flags = {
  a: flag.boolean({ env: 'A' }),
  b: flag.int({ env: 'B', default: 0 }),
  c: flag.boolean({ env: 'C', default: true }),
};
const ruled = (...rules) => toolOf(echo('go', { flags, rules }));
const source = (values) => [
  ({ steps }) =>
    steps
      .flatMap((step) => step.flags)
      .filter(({ key }) => key in values)
      .map((flag) => ({ flag, texts: [values[flag.key]], origin: 'the file' })),
];
const LINES = ['', '-a', '-b 1', '-a -b 1', '-a=false -b 1'];

test.each([
  [{ atMostOne: ['a', 'b'] }, [0, 0, 0, 2, 0]],
  [{ exactlyOne: ['a', 'b'] }, [2, 0, 0, 2, 0]],
  [{ atLeastOne: ['a', 'b'] }, [2, 0, 0, 0, 0]],
  [{ allOrNone: ['a', 'b'] }, [0, 2, 2, 0, 2]],
  [{ when: 'a', requires: ['b'] }, [0, 2, 0, 0, 0]],
])('%j counts neither a default nor a false', async (rule, statuses) => {
  const results = await Promise.all(LINES.map((line) => run(ruled(rule), `go ${line}`)));
  expect(results.map(({ status }) => status)).toEqual(statuses);
});

test('a higher place puts the flags that it excludes back to their defaults, unread', async () => {
  const tool = ruled({ atMostOne: ['a', 'b', 'c'] });
  const got = async (line, env, sources) => (await seen(tool, line, { env, sources })).flags;
  expect(await got('go -a', { B: 'bad' })).toEqual({ a: true, b: 0, c: true });
  expect(await got('go', { B: '2' }, source({ a: 'true' }))).toMatchObject({ a: false, b: 2 });
  expect(await got('go -a', { C: 'off' })).toMatchObject({ c: false });
  expect(await got('go -a=false', {}, source({ b: '3' }))).toMatchObject({ b: 3 });
});

test('a flag that was put back puts no other back', async () => {
  const tool = ruled(
    { atMostOne: ['b', 'c'] },
    { atMostOne: ['a', 'b'] },
    { when: 'a', requires: ['c'] },
  );
  const options = { env: { B: '1' }, sources: source({ c: 'true' }) };
  expect((await seen(tool, 'go -a', options)).flags).toEqual({ a: true, b: 0, c: true });
});

test('a broken rule names the flags and where each came from', async () => {
  expect(
    await refusal(ruled({ atMostOne: ['a', 'b'] }), 'go', { env: { A: '1', B: '1' } }),
  ).toContain('-a (from A) and -b (from B) cannot be used together');
  const sources = source({ b: '1' });
  expect(await refusal(ruled({ allOrNone: ['a', 'b', 'c'] }), 'go -a', { sources })).toContain(
    '-a and -b (from the file) need -c',
  );
});

test("a commander's rules hold below it and show there, builtins aside", async () => {
  const inner = toolOf(echo('go'), { name: 'in' }).registerBuiltins();
  const tool = toolOf(inner, { flags, rules: [{ exactlyOne: ['a', 'b'] }] });
  expect(await refusal(tool, 'in go')).toContain('give exactly one of -a and -b\n');
  await expect(tool.parse(['in', 'go'])).rejects.toThrow('exactly one');
  expect((await run(tool, 'in go -a')).status).toBe(0);
  expect((await run(tool, 'in help go')).stdout).toContain(
    'Rules:\n  give exactly one of -a and -b\n',
  );
  expect((await run(tool, 'in help help')).stdout).not.toContain('Rules');
});

test('what depends on a displaced flag is dropped with it, unless it comes from as high a place', async () => {
  const text = (env) => flag.string({ env });
  const login = toolOf(
    echo('go', {
      flags: { user: text('U'), password: text('P'), realm: text('R'), token: text('T') },
      rules: [
        { exactlyOne: ['user', 'token'] },
        { allOrNone: ['user', 'password'] },
        { when: 'realm', requires: ['password'] },
      ],
    }),
  );
  const env = { U: 'u', P: 'p', R: 'r' };
  expect((await seen(login, 'go --token k', { env })).flags).toEqual({ token: 'k' });
  expect(await refusal(login, 'go --token k --password p', { env })).toContain(
    '--password needs --user',
  );
});

test('an earlier source is a higher place', async () => {
  const sources = [...source({ b: '1' }), ...source({ a: 'true' })];
  const { flags } = await seen(ruled({ atMostOne: ['a', 'b'] }), 'go', { sources });
  expect(flags).toMatchObject({ a: false, b: 1 });
});

test('a rule may name an argument, which displaces a variable', async () => {
  const args = { name: arg.string({ optional: true }), b: arg.string({ optional: true }) };
  const tool = toolOf(
    echo('go', {
      flags,
      args,
      rules: [{ exactlyOne: ['a', 'name'] }, { when: 'name', requires: ['b'] }],
    }),
  );
  expect((await seen(tool, 'go x -b 1', { env: { A: '1' } })).flags.a).toBe(false);
  expect(await refusal(tool, 'go x y')).toContain('<name> needs -b');
  expect(await refusal(tool, 'go -a x')).toContain('-a and <name> cannot be used together');
  expect((await run(tool, 'go --help')).stdout).toContain('give exactly one of -a and <name>');
  const required = echo('go', {
    flags,
    args: { name: arg.string() },
    rules: [{ atMostOne: ['a', 'name'] }],
  });
  await expect(run(toolOf(required), 'go')).rejects.toThrow('excludes a required argument');
});

test('below a commander, its rules hold without its arguments', async () => {
  const own = { flags, args: { name: arg.string({ optional: true }) }, run() {} };
  const tool = toolOf(echo('go'), { ...own, rules: [{ exactlyOne: ['a', 'b', 'name'] }] });
  expect((await run(tool, '')).status).toBe(2);
  expect((await run(tool, 'go')).status).toBe(0);
  expect(await refusal(tool, 'go -a -b 1')).toContain('cannot be used together');
});

test('below a commander, a rule whose `when` is a local flag asks for nothing', async () => {
  const flags = { sign: flag.boolean({ local: true }), key: flag.string(), cert: flag.string() };
  const rules = [{ when: 'sign', requires: ['key', 'cert'] }];
  const tool = toolOf(echo('go'), { flags, rules, run() {} });
  expect((await seen(tool, 'go --key k')).path).toEqual(['tool', 'go']);
  expect(await refusal(tool, '--sign --key k')).toContain('--sign needs --cert');
});
