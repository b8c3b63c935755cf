import Ajv from 'ajv';
import { DefinitionError, ExitError, alias, arg, flag, key, lazy } from 'subcommands';
import { japanese } from 'subcommands/messages';
import { check, run } from 'subcommands/subcommandstest';
import { defineTool, listTools } from 'subcommands/tools';
import { json } from 'subcommands/values';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, refusal, toolOf } from '../helpers.js';

const host = flag.string({ default: 'prod' });
const token = flag.string({ secret: true, env: 'TOKEN' });
const tool = (name, more?) =>
  defineTool({
    name,
    synopsis: `${name} it`,
    effect: 'reads',
    run: ({ flags, args }) => ({ ...flags, ...args }),
    ...more,
  });
const program = (commands, options?) =>
  toolOf(commands, { strict: true, flags: { host, token, json: flag.boolean() }, ...options });
const only = async (more, options?) => (await listTools(program(tool('go', more), options)))[0];
const call = async (more, input?, options?) =>
  (await only(more)).call(input, { env: {}, ...options });

describe('on a command line', () => {
  const format = ({ id }) => `#${id}`;
  const output = z.object({ id: z.number() });

  test.each([
    [{ run: () => ({ id: 1 }), format }, 'go', '#1\n'],
    [{ run: () => ({ id: 1 }), format: () => 'a\n' }, 'go', 'a\n'],
    [{ run: () => [], format: () => '' }, 'go', ''],
    [{ run: () => ({ id: 1n }), format }, 'go --json', '{"id":"1"}\n'],
    [{ run: () => [1] }, 'go', '[\n  1\n]\n'],
    [{ run: () => ['\x1b\x9b\u202e'] }, '--json go', '["\\u001b\\u009b\\u202e"]\n'],
    [{ run: () => ({ id: 1, inside: 2 }), output }, 'go --json', '{"id":1}\n'],
    [{ run: ({ stdout }) => stdout.write('own') }, 'go --json', 'own'],
  ])('result %# is printed', async (more, line, stdout) => {
    expect(await run(program(tool('go', more)), line)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test.each([
    [{ id: 'x' }, 1, /does not fit its schema: id: /],
    [undefined, 1, /gave no result/],
    [0, 1, /gave no result/],
    [3, 3, /^$/],
  ])('with an output schema, returning %j gives %i', async (result, status, stderr) => {
    const ended = await run(program(tool('go', { output, run: () => result })), 'go');
    expect(ended).toEqual({ status, stdout: '', stderr: expect.stringMatching(stderr) });
  });

  test('a tool that changes something is not guessed, even when it is lazy', async () => {
    const create = tool('create', { effect: 'changes' });
    const tools = program([
      lazy({ name: 'create', load: () => create }),
      tool('close', { effect: 'destroys', exact: false }),
    ]);
    expect(await refusal(tools, 'craete')).toContain('Did you mean "create"');
    expect((await run(tools, 'clos')).status).toBe(0);
    await check(tools);
  });
});

test.each([
  [{ effect: undefined }, /effect must be/],
  [{ args: { pin: arg.string({ secret: true }) } }, /"pin" is secret/],
  [{ args: { id: arg.int() }, flags: { id: flag.int() } }, /both a flag and an argument/],
  [{ output: {} }, /Standard Schema/],
])('the definition %j is wrong', (more, problem) => {
  expect(() => tool('go', more)).toThrow(problem);
  expect(() => tool('go', more)).toThrow(DefinitionError);
});

describe('listTools', () => {
  test('lists what help could list, once', async () => {
    const view = tool('view', { aliases: ['v'] });
    const tools = await listTools(
      program([
        toolOf([view, tool('rare', { advanced: true }), tool('no', { hidden: true })], {
          name: 'issue',
        }),
        toolOf(tool('no'), { name: 'inside', hidden: true }),
        alias('show', view),
        lazy({ name: 'db:size', synopsis: 'measure', load: () => tool('db:size') }),
        echo('plain'),
      ]).registerBuiltins(),
    );
    expect(tools.map(({ name }) => name)).toEqual(['db_size', 'issue_rare', 'issue_view']);
  });

  test.each([
    [['a:b', 'a_b'], /also that of "tool a:b"/],
    [['a'.repeat(65)], /longer than 64/],
  ])('refuses the names %j', async (names, problem) => {
    await expect(listTools(program(names.map((name) => tool(name))))).rejects.toThrow(problem);
  });

  test('describes the input, less what is not for a caller to set', async () => {
    const { description, inputSchema } = await only({
      description: 'At length.',
      args: { id: arg.int({ min: 1, description: 'which' }) },
      flags: {
        mode: flag.choice(['a', 'b'], { default: 'a' }),
        size: flag.custom(z.coerce.number().max(13).describe('the estimate'), { required: true }),
        user: flag.string({ required: true, env: 'USER' }),
        all: flag.boolean(),
        target: host,
        pin: flag.string({ secret: true }),
        debug: flag.boolean({ hidden: true }),
        old: flag.boolean({ deprecated: true }),
      },
      rules: [{ atMostOne: ['mode', 'all'] }],
    });
    expect(description).toMatch(/^go it\n\nAt length\.\n\n.*--mode.*--all/);
    expect(inputSchema).toEqual({
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties: {
        id: { type: 'integer', minimum: 1, description: 'which' },
        all: { type: 'boolean', default: false },
        mode: { type: 'string', enum: ['a', 'b'], default: 'a' },
        size: { type: 'number', maximum: 13, description: 'the estimate' },
        user: { type: 'string' },
      },
      required: ['id', 'size'],
      additionalProperties: false,
    });
  });

  test('moves the references of a schema that holds itself', async () => {
    const Node = z.object({
      n: z.number(),
      get kids() {
        return z.array(Node);
      },
    });
    const flags = { trees: flag.custom(json(Node), { multiple: true, negated: [] }) };
    const fits = new Ajv({ strict: true }).compile((await only({ flags })).inputSchema);
    const tree = (n) => ({ trees: [{ n: 1, kids: [{ n, kids: [] }] }] });
    expect([fits(tree(2)), fits(tree('x')), fits({ trees: false })]).toEqual([true, false, true]);
  });
});

describe('a call', () => {
  const flags = {
    color: flag.string({ default: 'auto', negated: 'never', implicit: 'always' }),
    tag: flag.string({ multiple: true, separator: ',', trim: true, default: ['x'] }),
    pair: flag.string({ multiple: true, greedy: { min: 2, max: 2 } }),
    big: flag.bigint(),
    sure: flag.custom(z.coerce.boolean()),
  };
  const optional = arg.string({ optional: true });
  const args = {
    first: optional,
    second: optional,
    rest: arg.string({ multiple: true, default: ['y'] }),
  };

  test.each([
    [{ color: false }, { color: 'never' }],
    [{ sure: false }, { sure: false }],
    [{ color: true }, { color: 'always' }],
    [{ color: null }, { color: 'auto' }],
    [{ color: 'false' }, { color: 'false' }],
    [
      { tag: [], rest: [] },
      { tag: [], rest: [] },
    ],
    [{ big: '18446744073709551616' }, { big: '18446744073709551616' }],
    [{ second: '--help' }, { second: '--help', rest: ['y'] }],
  ])('with %j gives %j', async (input, wanted) => {
    const { result } = await call({ flags, args }, input);
    expect(result).toMatchObject(wanted);
    expect(result.first).toBeUndefined();
  });

  test.each([
    [{ host: 'evil' }, 'unknownFlag', /unknown key "host"/],
    [{ colour: 'x' }, 'unknownFlag', /Did you mean "color"/],
    [{ color: 1 }, 'invalidValue', /"color" must be of type string/],
    [{ tag: 'a' }, 'invalidValue', /of type array/],
    [{ tag: [['a']] }, 'invalidValue', /each item/],
    [{ tag: ['a,b'] }, 'invalidValue', /hold ","/],
    [{ tag: [' a'] }, 'invalidValue', /white space/],
    [{ pair: ['a', 'b', 'c'] }, 'invalidValue', /--pair/],
    [{ big: 2 ** 53 }, 'invalidValue', /integer or string/],
    [[], 'invalidValue', /must be an object/],
  ])('with %j is refused as %s', async (input, code, message) => {
    expect(await call({ flags, args }, input)).toMatchObject({
      status: 2,
      result: undefined,
      error: { code, status: 2, message: expect.stringMatching(message) },
      stderr: '',
    });
  });

  test('is a whole run, but for the parser, the questions and the handlers', async () => {
    const events = [];
    const note = (name) => () => void events.push(name);
    const client = key('client', { create: note('create'), dispose: note('dispose') });
    const never = Object.fromEntries(
      ['rewrite', 'match', 'ask', 'onError', 'onWarning'].map((name) => [name, note(name)]),
    );
    async function action({ get, stdin, stdout, stderr }) {
      get(client);
      for await (const chunk of stdin) events.push(chunk);
      stdout.write('out');
      stderr.write('err');
      throw new Error(`bad ${get(token)}`);
    }
    const go = await only(
      { deprecated: true, flags: { who: flag.string({ prompt: '?' }) }, run: action },
      { ...never, parser: { parse: () => ({ pairs: [], operands: [] }) }, before: note('before') },
    );
    expect(await go.call({}, { env: { TOKEN: 'hunter2' } })).toMatchObject({
      status: 1,
      error: { code: 'failure', message: 'bad ***' },
      warnings: [{ code: 'deprecated' }],
      stdout: 'out',
      stderr: 'err',
    });
    expect(events).toEqual(['before', 'create', 'dispose']);
  });

  test('gives no result with another status than 0', async () => {
    const after = () => Promise.reject(new ExitError(4, 'late'));
    expect(await (await only({}, { after })).call()).toMatchObject({
      result: undefined,
      error: { status: 4 },
    });
    expect(
      (await (await only({ run: () => 3 }, { messages: japanese })).call()).error,
    ).toMatchObject({
      code: 'failure',
      message: japanese.endedWithStatus({ status: 3 }),
    });
  });

  test("keeps the parent's flags, and a tool that it runs prints as usual", async () => {
    const format = vi.fn(({ host }) => host);
    const inner = tool('inner', { run: ({ get }) => ({ host: get(host) }), format });
    const outer = tool('outer', {
      run: async (ctx) => ({ status: await ctx.root.execute(['inner'], { parent: ctx }) }),
      format,
    });
    let called;
    const serve = async (ctx) =>
      void (called = await (await listTools(ctx.root))[1].call({}, { parent: ctx }));
    await run(program([inner, outer, { name: 'serve', run: serve }]), '--host staging serve');
    expect(called).toMatchObject({ result: { status: 0 }, stdout: 'staging\n' });
    expect(format).toHaveBeenCalledOnce();
  });
});
