// The catalogues are whole, and nothing that the library says passes them by.
import { Commander, arg, flag, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { configFile, configFrom, envFile, settingsCommand } from 'subcommands/config';
import { chinese, english, japanese } from 'subcommands/messages';
import { installCommand } from 'subcommands/multicall';
import { linePrompts } from 'subcommands/prompts';
import { run } from 'subcommands/subcommandstest';
import * as values from 'subcommands/values';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../helpers.js';
import { marks, strayWords } from './marks.js';

/** The names of the values that show in what an entry gives. A list of one text serves for any value. */
function valuesShownBy(entry) {
  if (typeof entry === 'string') return [];
  const said = entry(new Proxy({}, { get: (_target, name) => [`«${name}»`] }));
  return [...new Set(said.match(/«\w+»/g))].sort();
}

describe.each(Object.entries({ chinese, japanese }))('%s', (_name, catalogue) => {
  test('has every key, and no other', () => {
    expect(Object.keys(catalogue).sort()).toEqual(Object.keys(english).sort());
  });

  test('uses every value that the English entry uses', () => {
    const shownIn = (entries) =>
      Object.keys(english).map((key) => `${key} ${valuesShownBy(entries[key])}`);
    expect(shownIn(catalogue)).toEqual(shownIn(english));
    expect(shownIn(english)).toContain('invalidValue «parameter»,«reason»,«word»');
  });
});

// The program's own words have one letter, so that any longer one is the library's.
const FILES = {
  1: '{ "a": ',
  2: "{ 'a': 1 }",
  3: '[]',
  4: '{ "g": 1 }',
  5: '{ "g": { "n": [], "l": [{}] } }',
  6: '{ "n": 1, "z": 1, "g": { "o": 1, "no-b": 1 }, "f": {} }',
  7: '{ "g": { "n": 0, "d": 1, "p": ["a"] } }',
  8: '```',
  9: Buffer.from([0x7b, 0xff]),
  10: 'N=$X\nM=a#b\nx\nT_G_O=1\nK="',
  11: '{ "g": { "d": 1, "y": true } }',
};
const folder = folderWith(FILES);
const named = (options?) => ({ placeholder: 'v', ...options });
const typed = Object.entries(values).map(([name, type]) => [
  name,
  flag.custom(
    name === 'path' ? type({ mustExist: true }) : name === 'json' ? type() : type,
    named(),
  ),
]);

const program = (messages) =>
  new Commander({
    name: 't',
    strict: true,
    version: '1',
    authors: 'a',
    envPrefix: 'T',
    envVars: { E: { default: 'e' } },
    flags: { c: flag.string(named()), e: flag.string(named({ advanced: true })) },
    sources: [
      envFile({ flag: 'e' }),
      configFile({ flag: 'c' }),
      configFrom(({ env }) => env.J && JSON.parse(env.J)),
    ],
    messages,
    ask: linePrompts(),
  })
    .importantFlag('c')
    .registerBuiltins()
    .register(completionCommand())
    .register(installCommand())
    .register(settingsCommand())
    .register({ name: 'x', flags: Object.fromEntries(typed), run() {} }, 'y')
    .register(lazy({ name: 'u', load: () => Promise.reject(new Error('u')) }))
    .register({ name: 'b', run: () => Promise.reject(new TypeError('b', { cause: 'c' })) })
    .register({
      name: 'p',
      flags: { b: flag.boolean({ prompt: 'b' }) },
      args: { a: arg.int({ multiple: { max: 1 }, prompt: 'a' }) },
      run() {},
    })
    .register({ name: 'q', deprecated: 'r', run: () => Promise.reject() })
    .register({
      name: 'g',
      formerly: 'f',
      aliases: ['j'],
      examples: 't g',
      seeAlso: 's',
      flags: {
        n: flag.int(named({ min: 1, max: 2, default: 1, env: ['N', 'M'] })),
        w: flag.duration(named({ formerly: 'o' })),
        b: flag.boolean({ alias: 'b2', default: true, description: 'b' }),
        d: flag.number(named({ deprecated: true })),
        l: flag.string(named({ multiple: true, separator: ',', trim: true })),
        p: flag.string(named({ multiple: true, greedy: { min: 2, max: 2 } })),
        y: flag.boolean({ argvOnly: true, prompt: 'y' }),
        i: flag.choice(['a', 'b'], named({ implicit: 'a' })),
        s: flag.choice(['a'], named({ secret: true })),
      },
      args: { a: arg.string({ optional: true, multiple: { min: 2, max: 3 } }) },
      rules: [{ allOrNone: ['l', 'i'] }, { atMostOne: ['w', 'p'] }],
      run() {},
    });

test.each([
  ...['', 'help', 'help g', 'help q', 'help g z', 'help help', 'flags', 'z -h', '--version z'],
  ...['b', 'q', 'f -o 1s', 'g -n 0', 'g -n 3', 'g -n z', 'g -w 1', 'g -d z', 'g -b=z', 'g -i=z'],
  ...['g -s z', 'g a', 'g a b c d', 'g -l a', 'g -w 1s -p a b', 'g -p a', 'g -b false', 'g –b'],
  ...['help completion', 'completion bash --try "g --no"', 'completion bash --try "x --path "'],
  ...['completion bash --try -', 'completion bash --try "help "', 'completion bash --name -z'],
  ...[
    'help settings',
    'settings g',
    `settings g -c ${folder}/7`,
    'completion',
    'completion --install',
  ],
  ...['completion --install bash', 'completion --install fish', 'completion --uninstall zsh'],
  ...['help install', 'install ""', 'g -c ""', 'g -c z', 'g -e .', `g -e ${folder}/10`],
  ...Object.keys(FILES).map((name) => `g -c ${folder}/${name}`),
  ...[
    'date 1/2/2026',
    'date 2026-02-30',
    'time-zone z',
    'ip z',
    'ip-mask z',
    'cidr z',
    'url z',
  ].map((words) => `x --${words}`),
  ...['x --url a://:1', 'x --key-value z', 'x --path z', 'x --path='],
])('"t %s" says nothing but through the catalogue', async (line) => {
  const said = async (messages) => {
    const { stdout, stderr } = await run(program(messages), line, { env: { HOME: folder } });
    return (stdout + stderr).replaceAll(folder, '');
  };
  const names =
    'settings json uninstall completion install dry run dir name try words string shell command UTF NODE_DEBUG';
  const code =
    'subcommands bash zsh fish powershell source bashrc local share completions config site functions';
  const marked = await said(marks);
  expect(marked).toContain('§');
  expect(strayWords(marked, line, names, code), marked).toEqual([]);
  expect(await said(english)).toBe(await said(undefined));
});

test('the questions of linePrompts come from the catalogue', async () => {
  const { stderr } = await run(program(marks), 'p', { isTTY: true, stdin: '\nz\n1,2\n1\nz\n' });
  expect([stderr.split('\n').length, strayWords(stderr)], stderr).toEqual([7, []]);
});

test("the words for a loader's failure come from the catalogue", async () => {
  const { stderr } = await run(program(marks), 'g', { env: { J: 'z' } });
  expect([stderr.includes('§'), strayWords(stderr)], stderr).toEqual([true, []]);
});
