import { DefinitionError, ExitError, arg, flag, key, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { describe, toManPages } from 'subcommands/docs';
import { check, run } from 'subcommands/subcommandstest';
import { path, url } from 'subcommands/values';
import { expect, test, vi } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const prompt = '?';
const init = echo('init', {
  flags: {
    port: flag.int({ default: 3000, min: 1, env: 'PORT', prompt }),
    kind: flag.choice(['app', 'lib'], { required: true, prompt }),
    size: flag.int(),
  },
  args: { dir: arg.string({ prompt }) },
});

/** Runs a line on a terminal, with the answers in turn. A question that is asked again has a `!`. */
async function answering(commands, line, answers = [], options = {}, runOptions = {}) {
  const questions = [];
  const ask = (question) => answers[questions.push(question) - 1];
  const result = await run(toolOf(commands, { strict: true, ask, ...options }), line, {
    isTTY: true,
    ...runOptions,
  });
  const asked = questions.map(({ name, problem }) => name + (problem ? '!' : '')).join(' ');
  return {
    ...result,
    questions,
    asked,
    got: result.stdout[0] === '{' && JSON.parse(result.stdout),
  };
}

test("a run asks for the commanders' flags, the arguments, and then the command's flags", async () => {
  const inner = toolOf(lazy({ name: 'init', load: () => init }), {
    name: 'in',
    flags: { zone: flag.string({ prompt }) },
    defaultCommand: 'init',
  });
  const options = {
    flags: { user: flag.string({ prompt }), own: flag.string({ prompt, local: true }) },
    run() {},
  };
  const { asked, got } = await answering(
    inner,
    'in',
    ['me', 'eu', 'here', undefined, 'lib'],
    options,
  );
  expect(asked).toBe('--user --zone <dir> --port --kind');
  expect(got).toMatchObject({
    flags: { port: 3000, kind: 'lib' },
    args: { dir: 'here' },
    operands: ['here'],
  });
});

test.each([
  ['a variable has set it', 'init x --kind app', { env: { PORT: '1' } }, 0],
  ['there is no terminal', 'init', { isTTY: false }, 2],
  ['stdin is no terminal', 'init', { stdin: { isTTY: false } }, 2],
  ['CI is set', 'init', { env: { CI: 'true' } }, 2],
  ['help is asked for', 'init --help', {}, 0],
  ['a builtin runs', 'completion bash --try "init "', {}, 0],
])('a run asks nothing when %s', async (_when, line, runOptions, status) => {
  const options = line.startsWith('comp') ? { flags: { user: flag.string({ prompt }) } } : {};
  expect(await answering([init, completionCommand()], line, [], options, runOptions)).toMatchObject(
    { asked: '', status },
  );
});

test.each(['', '0', 'false'])('a run asks although CI is %j', async (CI) => {
  expect((await answering(init, 'init x --kind app', [], {}, { env: { CI } })).asked).toBe(
    '--port',
  );
});

test('parse and check never ask', async () => {
  const ask = vi.fn();
  const tool = toolOf({ ...init, examples: 'tool init x --kind app' }, { ask });
  const terminal = { isTTY: true, write() {} };
  await expect(
    tool.parse(['init'], { stdin: terminal, stderr: terminal, env: {} }),
  ).rejects.toThrow('--kind');
  await check(tool);
  expect(ask).not.toHaveBeenCalled();
});

const ruled = (rule, more = {}) =>
  echo('go', {
    flags: {
      a: flag.string({ prompt }),
      b: flag.string(),
      c: flag.string(),
      d: flag.string({ prompt }),
      ...more,
    },
    rules: [rule],
  });

test.each([
  [init, 'init --size x', /--size/],
  [init, 'init a b', /unexpected argument "b"/],
  [init, 'init --nope', /unknown flag/],
  [echo('go', { args: { a: arg.int(), b: arg.int({ prompt }) } }), 'go x', /"x" for <a>/],
  [echo('go', { args: { a: arg.int({ prompt }), b: arg.int() } }), 'go', /missing argument <b>/],
  [
    ruled({ atMostOne: ['a', 'd'] }, { b: flag.int({ required: true }) }),
    'go',
    /required flag -b\n/,
  ],
  [ruled({ atMostOne: ['b', 'c'] }), 'go -b 1 -c 2', /used together/],
  [ruled({ atLeastOne: ['b', 'c'] }), 'go', /at least one/],
  [ruled({ allOrNone: ['a', 'b', 'c'] }), 'go -b 1', /-b needs/],
])('a line that no answer could mend is refused first: %#', async (command, line, cause) => {
  expect(await answering(command, line)).toMatchObject({
    asked: '',
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});

test.each([
  [{ exactlyOne: ['a', 'd'] }, 'go', ['x'], '-a', 0],
  [{ exactlyOne: ['a', 'd'] }, 'go', [undefined, 'x'], '-a -d', 0],
  [{ exactlyOne: ['a', 'd'] }, 'go', [], '-a -d', 2],
  [{ atMostOne: ['a', 'b'] }, 'go -b 1', [], '-d', 0],
  [{ when: 'b', requires: ['d'] }, 'go -b 1', [undefined, 'x'], '-a -d', 0],
])('under %j, "%s" with the answers %j asks %s', async (rule, line, answers, asked, status) => {
  expect(await answering(ruled(rule), line, answers)).toMatchObject({ asked, status });
});

test('an answered argument counts for a rule, and takes its place among the operands', async () => {
  const go = echo('go', {
    flags: { all: flag.boolean({ prompt }) },
    args: { from: arg.string({ optional: true, prompt }), to: arg.string() },
    rules: [{ exactlyOne: ['all', 'from'] }],
  });
  expect(await answering(go, 'go b', ['a'])).toMatchObject({
    asked: '<from>',
    got: { operands: ['a', 'b'] },
  });
});

test('a refused answer is asked again with the reason, and the fifth is the error', async () => {
  const { questions, got } = await answering(init, 'init x --kind app', ['0', '8']);
  expect([questions[1].problem, got.flags.port]).toEqual(['must be at least 1', 8]);
  expect(await answering(init, 'init x --kind app', Array(9).fill('no'))).toMatchObject({
    asked: '--port --port! --port! --port! --port!',
    status: 2,
    stderr: expect.stringContaining('invalid value "no" for --port'),
  });
});

test.each([
  [
    { args: { a: arg.int({ multiple: { min: 2, max: 2 }, prompt }) } },
    [['1'], ['1', '2', '3'], ['1', '2']],
    [1, 2],
  ],
  [
    { flags: { a: flag.int({ multiple: true, greedy: { min: 2, max: 2 }, prompt }) } },
    ['1', ['1', '2']],
    [1, 2],
  ],
  [
    { flags: { a: flag.int({ multiple: true, separator: ',', required: true, prompt }) } },
    [[], '', '1,2'],
    [1, 2],
  ],
  [{ flags: { a: flag.int({ multiple: true, default: [1], prompt }) } }, [[]], []],
])('a list is held to its bounds: %#', async (definition, answers, value) => {
  const { questions, got } = await answering(echo('go', definition), 'go', answers);
  expect([questions.length, { ...got.flags, ...got.args }.a]).toEqual([answers.length, value]);
});

test.each([
  [
    flag.duration({ default: 90_000, prompt }),
    { kind: 'duration', defaultText: '1m30s', defaultAnswer: ['1m30s'] },
  ],
  [flag.boolean({ prompt }), { kind: 'boolean', defaultAnswer: ['false'], required: false }],
  [
    flag.choice(['a', 'b'], { multiple: true, default: ['a', 'b'], prompt }),
    { choices: ['a', 'b'], defaultText: 'a, b', defaultAnswer: ['a', 'b'], multiple: true },
  ],
  [
    flag.custom(path(), { default: '~/x', defaultText: 'home', prompt }),
    { defaultText: 'home', defaultAnswer: ['~/x'] },
  ],
  [
    flag.custom(url, { default: new URL('a://me:pw@b'), prompt }),
    { defaultText: 'a://me:***@b', defaultAnswer: undefined },
  ],
  [
    flag.custom((text) => text.length, { default: 3, prompt }),
    { defaultText: '3', defaultAnswer: undefined },
  ],
  [
    flag.choice(['a'], { default: 'a', secret: true, prompt }),
    { secret: true, choices: undefined, defaultText: undefined, defaultAnswer: undefined },
  ],
])('a question tells of its default: %#', async (a, question) => {
  expect((await answering(echo('go', { flags: { a } }), 'go')).questions).toMatchObject([question]);
});

test('a secret answer is masked, also when it was refused', async () => {
  const strong = (text) => (text.length > 7 ? text : Promise.reject(new Error(`${text} is weak`)));
  const login = {
    name: 'login',
    flags: { key: flag.custom(strong, { secret: true, prompt }) },
    run: ({ flags }) => Promise.reject(new Error(`not hunter2 or ${flags.key}`)),
  };
  const { questions, stderr } = await answering(login, 'login', ['hunter2', 'long enough']);
  expect([questions[1].problem, stderr]).toEqual(['*** is weak', 'tool login: not *** or ***\n']);
});

test('notices come first and hooks last, and the hook knows the earlier answers', async () => {
  const events = [];
  const [user, made] = [flag.string({ prompt }), key('made', { create: () => 1 })];
  const source = vi.fn(() => []);
  const tool = toolOf(echo('greet', { flags: { to: flag.string({ prompt }) } }), {
    flags: { user },
    sources: [source],
    before: ({ sourceOf }) => events.push(sourceOf(user)),
    ask({ name }, { get, stderr }) {
      expect(() => get(made)).toThrow('the flags are not settled');
      events.push(`${name} ${get(user)} ${stderr.text}`);
      return 'me';
    },
  });
  await run(tool, 'gret', { isTTY: true });
  const notice = 'tool greet: took "gret" to mean "greet"\n';
  expect(events).toEqual([`--user undefined ${notice}`, `--to me ${notice}`, 'argv']);
  expect(source).toHaveBeenCalledOnce();
});

test("an answer to a commander's boolean leaves a lower one its own question", async () => {
  const drop = echo('drop', { flags: { force: flag.boolean({ prompt: 'Drop it?' }) } });
  const flags = { force: flag.boolean({ prompt: 'Overwrite?' }) };
  const { questions } = await answering([drop], 'drop', ['yes', 'no'], { flags });
  expect(questions.map((each) => each.prompt)).toEqual(['Overwrite?', 'Drop it?']);
});

test("an answer to a commander's boolean reaches a lower one of its name", async () => {
  const yes = () => ({ yes: flag.boolean({ prompt }) });
  const { asked, got } = await answering(echo('go', { flags: yes() }), 'go', ['true'], {
    flags: yes(),
  });
  expect([asked, got.flags.yes]).toEqual(['--yes', true]);
});

test('what the hook throws ends the run, and an answer that is no text is a wrong definition', async () => {
  const ask = () => Promise.reject(new ExitError(3));
  expect(await answering(init, 'init', [], { ask })).toMatchObject({
    status: 3,
    stdout: '',
    stderr: '',
  });
  await expect(answering(init, 'init', [true])).rejects.toThrow(DefinitionError);
});

test('runs at once get their own answers', async () => {
  const ask = async (_question, { env }) => (await new Promise(setImmediate), env.WHO);
  const tool = toolOf(echo('go', { args: { who: arg.string({ prompt }) } }), { ask });
  const runs = ['a', 'b'].map((WHO) => run(tool, 'go', { isTTY: true, env: { WHO } }));
  expect((await Promise.all(runs)).map(({ stdout }) => JSON.parse(stdout).args.who)).toEqual([
    'a',
    'b',
  ]);
});

test('help, describe and man pages show what is asked for and what is argvOnly', async () => {
  const force = flag.boolean({ argvOnly: true, prompt: 'Sure?' });
  const tool = toolOf(echo('go', { flags: { force } }), { envPrefix: 'T' });
  const notes = '(asked for if not given; command line only)';
  expect((await run(tool, 'go -h')).stdout).toContain(`--force  ${notes}`);
  const described = await describe(tool);
  expect(described.commands[0].flags).toMatchObject([{ prompt: 'Sure?', argvOnly: true, env: [] }]);
  expect(toManPages(described)['tool-go.1']).toContain(notes);
});

test('check wants an ask above each prompt, and no variable on an argvOnly flag', async () => {
  const nested = (options?) =>
    toolOf(toolOf(lazy({ name: 'init', load: () => init }), { name: 'in' }), options);
  await check(nested({ ask() {} }));
  await expect(check(nested())).rejects.toThrow(
    'tool in init: argument "dir" has a prompt, but no commander above it has an ask',
  );
  const flags = { force: flag.boolean({ argvOnly: true, env: 'FORCE', hidden: true }) };
  await expect(check(toolOf([], { flags }))).rejects.toThrow('its env is never read');
});
