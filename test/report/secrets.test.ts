import { inspect } from 'node:util';
import { UsageError, arg, flag, lazy } from 'subcommands';
import { yargsParser } from 'subcommands/compat';
import { configFile } from 'subcommands/config';
import { describe, toManPages, toMarkdown } from 'subcommands/docs';
import { goStyle } from 'subcommands/go';
import { run } from 'subcommands/subcommandstest';
import { url } from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, refusal, toolOf } from '../helpers.js';

const secret = true;
const quoting = (text) => {
  throw new Error(`${JSON.stringify(text)} is too weak`, { cause: new Error(text) });
};
const flags = {
  pin: flag.int({ secret, alias: 'p', env: 'PIN' }),
  weak: flag.custom(quoting, { secret }),
  json: flag.custom(JSON.parse, { secret }),
  one: flag.choice(['hunter1'], { secret }),
  key: flag.string({ secret, default: 'hunter3', implicit: 'hunter4', deprecated: true }),
  all: flag.boolean({ alias: 'a' }),
};
const login = echo('login', { args: { password: arg.int({ secret }) } });
const tool = toolOf([echo('go', { flags }), login], { strict: true });

test.each([
  ['go --pin hunter2', 'invalid value for --pin: expected an integer'],
  ['go --weak "hunter\\"2"', '"***" is too weak'],
  ['go --json "[1, 2, 3, 4, 5, 6, hunter2, 7, 8, 9, 10]"', 'the reason is not shown'],
  ['go --one hunter2', 'not one of the choices'],
  ['go -axphunter2', 'unknown flag "-a***"'],
  ['-phunter2 go', 'unknown flag "-p***"'],
  ['--pin=hunter2 go', 'belongs to "go"'],
  ['go \u2014pin=hunter2', 'not a hyphen'],
  ['go --key hunter2', 'unexpected argument'],
  ['go --pin=1 --json -phunter2', '--json=<value>'],
  ['--pin= hunter2 go', 'belongs to "go"'],
  ['go -ap= hunter2', 'invalid value for --pin'],
  ['go --pinhunter2', 'unknown flag "--pin***"'],
  ['go "--pin hunter2"', 'unknown flag "--pin ***"'],
  ['login hunter2', 'invalid value for <password>'],
  ['login 1 hunter2', 'unexpected argument'],
  ['login -xhunter2', 'unknown flag'],
])('"%s" is refused without the secret, in the report and in the error', async (line, cause) => {
  const report = await refusal(tool, line);
  expect(report).toContain(cause);
  expect(report).not.toContain('hunter');
  let thrown;
  await run(toolOf(tool, { onError: (error) => void (thrown = error) }), `tool ${line}`);
  expect(inspect(thrown, { depth: null })).not.toContain('hunter');
});

test("a secret is masked in a command's own error, wherever it came from", async () => {
  const failing = echo('go', {
    flags: { key: flag.string({ secret, env: 'KEY' }) },
    run: ({ flags }) => Promise.reject(new Error('a refusal', { cause: `of ${flags.key}` })),
  });
  for (const KEY of ['hunter2', 'a']) {
    const { stderr } = await run(toolOf(failing), 'go', { env: { KEY } });
    expect(stderr).toMatch(/refusal\n {2}caused by: of \*\*\*\n$/);
  }
});

test('no help, warning or document shows it', async () => {
  const description = await describe(tool);
  const texts = [
    await run(tool, 'go --help'),
    await run(toolOf(echo('go', { flags }), goStyle), 'go --help'),
    (await run(tool, 'go --key=hunter2')).stderr,
    description,
    toMarkdown(description),
    toManPages(description),
  ].map((each) => JSON.stringify(each));
  for (const text of texts) expect(text).toMatch(/^(?!.*hunter).*key/);
});

test.each([
  '--size --key=hunter2 go',
  '--key= hunter2 go',
  '--name --key hunter2 go',
  'go --key= hunter2',
])('a secret is not shown when a mistake moves it: %s', async (line) => {
  const flags = { size: flag.int(), name: flag.string(), key: flag.string({ secret }) };
  const report = await refusal(toolOf(echo('go', { args: {} }), { flags }), line);
  expect(report).toMatch(/^(?!.*hunter).*\*\*\*/s);
});

test('a value that is an object is masked as its text', async () => {
  const args = { to: arg.custom((text) => new URL(text), { secret }) };
  const go = echo('go', { args, run: (ctx) => Promise.reject(new Error(`no ${ctx.args.to}`)) });
  expect((await run(toolOf(go), 'go https://me:hunter2@example.com')).stderr).toBe(
    'tool go: no ***\n',
  );
});

test("a flag whose name only begins like a secret one's is shown", async () => {
  const flags = { key: flag.string({ secret }), keyFile: flag.string() };
  expect(await refusal(toolOf(echo('go', { flags })), 'go --key-file')).toContain('"--key-file"');
});

test('a secret argument that slid into the place of another is not shown', async () => {
  const args = { port: arg.int(), password: arg.string({ secret }) };
  expect(await refusal(toolOf(echo('go', { args })), 'go hunter2')).toMatch(
    /^(?!.*hunter).*<port>/s,
  );
});

test.each(['go -a hunter2 -b hunter2-tail', 'go -a hunter2-tail -b hunter2'])(
  'a secret that begins with another is masked to its end: %s',
  async (line) => {
    const go = echo('go', {
      flags: { a: flag.string({ secret }), b: flag.string({ secret }) },
      run: ({ flags }) => Promise.reject(new Error(`no ${flags.a} or ${flags.b}`)),
    });
    expect((await run(toolOf(go), line)).stderr).toBe('tool go: no *** or ***\n');
  },
);

test('a secret gets no suggestions, which would tell what it is near', async () => {
  const misspelt = ({ flags }) => {
    throw new UsageError('no such key', {
      misspelling: { word: flags.key, candidates: ['hunter1'] },
    });
  };
  const report = (key) =>
    refusal(toolOf(echo('go', { flags: { key }, run: misspelt })), 'go --key hunter2');
  expect(await report(flag.string())).toContain('hunter1');
  expect(await report(flag.string({ secret }))).not.toContain('hunter');
});

test.each([
  ['a choice after a space', 'go --mode hunter2', true],
  ['a choice joined to its letter', 'go -mhunter2', false],
  ['a choice joined to its letter that reads as more flags', 'go -mzz', true],
])(
  'the hint for a secret with an optional value does not repeat %s',
  async (_title, line, strict) => {
    const mode = flag.choice(['hunter2', 'zz', 'x'], { secret, alias: 'm', implicit: 'x' });
    const report = await refusal(
      toolOf(echo('go', { flags: { mode, z: flag.count() } }), { strict }),
      line,
    );
    expect(report).not.toMatch(/unter2|zz/);
  },
);

const vault = toolOf(
  [
    echo('login', { flags: { token: flag.string({ secret, alias: 't' }), force: flag.boolean() } }),
    echo('unlock', { flags: { port: flag.int() }, args: { key: arg.string({ secret }) } }),
    echo('status', { args: { depth: arg.int({ optional: true }) } }),
  ],
  { strict: true, flags: { name: flag.string() } },
);

test.each([
  ['status -thunter2', '"-t***"'],
  ['status -token=hunter2', '"-token"'],
  ['status --other=hunter2', '"--other"'],
  ['login -key=hunter2', '"-k***"'],
  ['login -froce', 'Did you mean "--force"?'],
  ['login API_TOKEN=hunter2', 'may be a secret'],
  ['login --token = hunter2', 'may be a secret'],
  ['login --token two hunter2', 'may be a secret'],
  ['--name --token hunter2 login', 'may be a secret'],
  ['unlock --port hunter2', 'invalid value "***" for --port'],
  ['unlock --hunter2', '"--***"'],
  ['status 1 other', '"other"'],
  ['nope', '"nope"'],
])('in a program with secrets, "%s" shows %s', async (line, shown) => {
  const report = await refusal(vault, line);
  expect(report).toContain(shown);
  expect(report).not.toContain('hunter');
});

test('secrets that overlap, or are very many or very long, are all masked', async () => {
  const args = { keys: arg.string({ secret, multiple: true }) };
  const failing = (message) =>
    toolOf(echo('go', { args, run: () => Promise.reject(new Error(message)) }));
  expect((await run(failing('<abcdefgh>'), 'go abcde defgh')).stderr).toBe('tool go: <***>\n');
  const many = Array.from({ length: 10_000 }, (_, at) => `key${at}!`);
  expect((await run(failing(many.join('')), ['go', ...many])).stderr).toMatch(/^tool go: \*+\n$/);
  const long = 'a'.repeat(2 ** 17);
  expect((await run(failing(`${long + long}b`), ['go', long])).stderr).toBe('tool go: ***b\n');
});

test('a stray word is not shown where the default command has a secret', async () => {
  const login = echo('login', { flags: { token: flag.string({ secret }) } });
  expect(await refusal(toolOf(login, { defaultCommand: 'login' }), 'TOKEN=hunter2')).not.toContain(
    'hunter',
  );
});

test('a secret is masked inside the start of a longer one', async () => {
  const args = { keys: arg.string({ secret, multiple: true }) };
  const go = echo('go', { args, run: () => Promise.reject(new Error('a-hunter2!')) });
  expect((await run(toolOf(go), 'go hunter2 a-hunter2-b')).stderr).toBe('tool go: a-***!\n');
});

const hub = () =>
  toolOf(
    [
      echo('list', {
        flags: { tag: flag.string(), db: flag.custom(url, { implicit: 'x:y' }) },
        args: {},
      }),
      lazy({
        name: 'kv',
        formerly: 'store',
        synopsis: 's',
        load: () => toolOf(echo('pin', { args: { pin: arg.int({ secret }) } }), { name: 'kv' }),
      }),
    ],
    {
      strict: true,
      parser: yargsParser,
      flags: {
        apiKey: flag.string({ secret, alias: 't' }),
        apiKeyFile: flag.string(),
        profile: flag.string(),
      },
    },
  );

test.each([
  ['signin', '"signin"'],
  ['list acme', '"acme"'],
  ['list ./dist', '"./dist"'],
  ['list --api-key-file f acme', '"acme"'],
  ['list -t a hunter2', '"***"'],
  ['hunter2 store pin', '"***"'],
  ['list a-long-name-without-digits', '"a-long-name-without-digits"'],
  ['list ghp_hunter2hunter2', '"***"'],
  ['list --api-key a hunter2', '"***"'],
  ['list --apiKey a hunter2', '"***"'],
  ['list --apiKey:hunter2', '"--apiKey:***"'],
  ['--profile kv hunter2 pin', '"***"'],
  ['list --tag --db=postgres://me:hunter2@example.com', '--tag=--db=<value>'],
  ['list --db postgres://me:hunter2@example.com', 'postgres://me:***@'],
])('beside a global secret flag, "%s" shows %s', async (line, shown) => {
  const tool = hub();
  const report = await refusal(
    line.includes('postgres') ? toolOf(tool.findCommand('list'), { strict: true }) : tool,
    line,
  );
  expect(report).toContain(shown);
  expect(report).not.toContain('hunter');
});

test("a secret is masked as it was typed, and in a former name's variable", async () => {
  const go = echo('go', {
    flags: { key: flag.string({ secret, formerly: 'old' }) },
    args: { pin: arg.int({ secret }) },
    run: ({ operands, env }) => Promise.reject(new Error(`${operands} ${env.T_GO_OLD}`)),
  });
  const env = { T_GO_KEY: 'newer', T_GO_OLD: 'older' };
  expect((await run(toolOf(go, { envPrefix: 'T' }), 'go 0042', { env })).stderr).toMatch(
    /go: \*{3} \*{3}\n$/,
  );
});

test.each([
  ['user', 'go', 'missing required flag --user'],
  ['flag', 'go --nope', 'unknown flag "--nope"'],
  ['user', 'go --user', 'missing value for "--user"'],
  ['file', 'go --config nope', 'config file nope: no such file'],
  ['hunter2', 'go --config hunter2', 'config file ***: no such file'],
  ['file', 'go --config file', 'config file ***: no such file'],
  ['caused', 'go --user a', 'a\n  caused by: b'],
])("the secret %s masks none of the library's words for: %s", async (KEY, line, words) => {
  const go = echo('go', {
    flags: {
      key: flag.string({ secret, env: 'KEY' }),
      user: flag.string({ required: true }),
      config: flag.string(),
    },
    run: () => Promise.reject(new Error('a', { cause: 'b' })),
  });
  const tool = toolOf(go, { sources: [configFile({ flag: 'config' })] });
  expect((await run(tool, line, { env: { KEY } })).stderr).toContain(words);
});

const failing = (wording, options?) =>
  toolOf(
    {
      name: 'go',
      flags: { key: flag.string({ secret, env: 'KEY' }), ...options?.flags },
      run: ({ flags }) => Promise.reject(new Error(wording(flags))),
    },
    { sources: options?.sources },
  );

test.each([
  ['a component', encodeURIComponent],
  ['lower case', (key) => encodeURIComponent(key).replace(/%../g, (each) => each.toLowerCase())],
  ['a form', (key) => `${new URLSearchParams({ key })}`.slice(4)],
  ['a password', (password) => Object.assign(new URL('https://h'), { password }).password],
  ['a whole URL', encodeURI],
])('a secret is masked when it is URL-encoded as %s', async (_how, encode) => {
  const tool = failing(({ key }) => `GET /%C3%A9%ff?k=${encode(key)}&to=%20`);
  expect((await run(tool, 'go', { env: { KEY: "hunter/2+é😀 ('=" } })).stderr).toBe(
    'tool go: GET /%C3%A9%ff?k=***&to=%20\n',
  );
});

test("a secret's text from a source is masked, whatever its type made of it", async () => {
  const flags = { login: flag.custom(JSON.parse, { secret }) };
  const sources = [
    ({ steps }) => [{ flag: steps[1].flags[1], texts: ['{"k":"hunter2"}'], origin: 'here' }],
  ];
  const tool = failing(({ login }) => `bad ${JSON.stringify(login)}`, { flags, sources });
  expect((await run(tool, 'go')).stderr).toBe('tool go: bad ***\n');
});
