import fc from 'fast-check';
import { arg, exactMatcher, flag, mriParser } from 'subcommands';
import { goParser } from 'subcommands/go';
import { BufferWriter, run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { echo, rounds, toolOf } from '../helpers.js';

const numRuns = rounds(500);
vi.setConfig({ testTimeout: 60_000 + numRuns * 10 });
const holds = (...property) => fc.assert(fc.asyncProperty(...property), { seed: 1, numRuns });

const FRAGMENTS = [
  '-',
  '--',
  '=',
  'no-',
  'h',
  'help',
  'version',
  'a',
  'n',
  't',
  'all',
  'text',
  '0',
  '7',
  '.',
  'e',
  '_',
  'x',
  's',
  ' ',
  '\n',
  '\x1b',
  '\ud800',
  '世',
  '__proto__',
  'constructor',
  'prototype',
];
const anyWord = fc.oneof(
  fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 5 }),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const PARSERS = Object.entries({ mriParser, goParser });

test.each(PARSERS)('%s gives back any values that are written as argv', (_name, parser) => {
  const flags = {
    text: flag.string({ alias: 't', multiple: true }),
    n: flag.int(),
    x: flag.number(),
    big: flag.bigint(),
    all: flag.boolean(),
  };
  const tool = toolOf(echo('go', { flags }), { parser });
  const values = fc.record({
    text: fc.array(anyWord, { maxLength: 3 }),
    n: fc.maxSafeInteger(),
    x: fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => !Object.is(x, -0)),
    big: fc.bigInt(),
    all: fc.boolean(),
  });
  const forms = fc.constantFrom(
    ['--text', ' '],
    ['--text', '='],
    ['-text', ' '],
    ['-text', '='],
    ['-t', ' '],
    ['-t', '='],
  );
  return holds(
    values,
    forms,
    fc.array(anyWord, { maxLength: 3 }),
    async (given, [name, joiner], operands) => {
      const texts = given.text.flatMap((text) =>
        joiner === '=' ? `${name}=${text}` : [name, text],
      );
      const rest = [
        '-n',
        `${given.n}`,
        '-x',
        `${given.x}`,
        '-big',
        `${given.big}`,
        `-all=${given.all}`,
      ];
      const parsed = await tool.parse(['go', ...texts, ...rest, '--', ...operands]);
      expect([parsed.flags, parsed.operands]).toEqual([given, operands]);
    },
  );
});

test.each(PARSERS)(
  'under %s any argv gives a status, safe errors and no changed prototype',
  async (_name, parser) => {
    const flags = {
      text: flag.string({ alias: 't' }),
      all: flag.boolean({ alias: ['a', '_', '__proto__'] }),
      n: flag.int({ multiple: true }),
      constructor: flag.duration({ alias: 's', implicit: 1 }),
      x: flag.count({ alias: '7' }),
    };
    const leaf = echo('leaf', { flags, args: { size: arg.number({ optional: true }) }, run() {} });
    const inner = toolOf([leaf, echo('raw', { raw: true, run() {} })], {
      name: 'inner',
    }).registerBuiltins();
    const tool = toolOf([inner, leaf], { parser, flags, version: '1' }).registerBuiltins();
    const prototypes = () =>
      [Object, Array, Function, String].map((type) =>
        Object.entries(Object.getOwnPropertyDescriptors(type.prototype)),
      );
    const before = prototypes();
    const names = fc.constantFrom('inner', 'leaf', 'laef', 'raw', 'help', 'flags');
    const word = fc.oneof(
      names,
      anyWord,
      anyWord.map((text) => `-${text}`),
    );
    await holds(fc.array(word, { maxLength: 6 }), async (argv) => {
      const { status, stderr } = await run(tool, argv);
      expect(status).toBeOneOf([0, 2]);
      expect(stderr).toMatch(
        status
          ? /^[^\0-\x08\x0b-\x1f\x7f-\x9f]+$/
          : /^(.* took .*\n)*(.*warning: unknown command [^\0-\x08\x0b-\x1f\x7f-\x9f]+)?$/,
      );
    });
    expect(prototypes()).toEqual(before);
  },
);

test('a match and its suggestions do not depend on the order of registration', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'b', 'A', 'c'), minLength: 1, maxLength: 5 });
  const trait = fc.constantFrom({}, {}, { exact: true }, { hidden: true });
  const orders = fc
    .uniqueArray(fc.tuple(name, trait), { selector: ([text]) => text, minLength: 1, maxLength: 7 })
    .chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
  return holds(orders, name, fc.boolean(), async (both, word, strict) => {
    const [first, second] = both.map((all) =>
      run(
        toolOf(
          all.map(([text, traits]) => echo(text, traits)),
          { strict },
        ),
        [word],
      ),
    );
    expect(await first).toEqual(await second);
  });
});

test('wrapped help loses no word, and only an unbreakable word sticks out', () => {
  const word = fc.string({
    unit: fc.constantFrom('a', 'é', 'e\u0301', '-', '世', '。', '🙂', 'long'),
    minLength: 1,
    maxLength: 8,
  });
  const words = fc.array(fc.tuple(word, fc.constantFrom(' ', ' ', ' ', '  ', '\n')), {
    maxLength: 12,
  });
  return holds(words, fc.integer({ min: 1, max: 100 }), async (pairs, width) => {
    const text = pairs.flat().join('');
    const tool = toolOf(
      echo('go', {
        synopsis: '<',
        description: text,
        flags: { x: flag.boolean({ description: text }) },
      }),
    );
    const [view, out] = [await tool.view(['go'], { width }), new BufferWriter()];
    tool.explainCommand(out, view.command, view);
    const body = out.text.slice(out.text.indexOf('<') + 1);
    const squeezed = (each) => each.replace(/\s/g, '');
    expect(squeezed(body)).toBe(squeezed(`${text}Flags:-x${text}`));
    const shown = body.split(/\s+/);
    for (const [each] of pairs) if (!/[世。🙂]/u.test(each)) expect(shown).toContain(each);
    for (const line of body.split('\n'))
      if ([...line.normalize()].length > width)
        expect(line.replace('-x', '').trim()).not.toContain(' ');
  });
});

const shaped = (strict) => {
  const flags = {
    text: flag.string({ alias: 't' }),
    all: flag.boolean({ alias: 'a', optional: true }),
    mode: flag.choice(['x', 'false'], { alias: 'm', implicit: 'x' }),
    ids: flag.string({ alias: 'i', multiple: true, greedy: true, separator: ',' }),
    pair: flag.string({ multiple: true, greedy: { min: 2, max: 2 }, deprecated: true }),
    preset: flag.string({ alias: 'p', implicit: '', greedy: true }),
  };
  const list = (options?) => arg.string({ multiple: true, optional: true, ...options });
  const rules = [{ atMostOne: ['text', 'preset'] }, { when: 'pair', requires: ['ids'] }];
  const commands = [
    echo('go', { flags, rules, args: { rest: list() } }),
    echo('bare', { flags }),
    echo('wrap', { flags, flagsFirst: true, args: { rest: list() } }),
    echo('split', { flags, args: { rest: list(), tail: list({ afterDashes: true }) } }),
    toolOf(echo('go'), { name: 'own', flags, args: { rest: list() }, run: echo('').run }),
    toolOf(echo('go', { flags, args: { rest: list() } }), {
      name: 'default',
      defaultCommand: 'go',
    }),
  ];
  const options = { version: '1', versionAlias: 'V', flags: { all: flags.all, ids: flags.ids } };
  return toolOf(commands, { ...options, strict, match: exactMatcher });
};
const NAMES = ['go', 'bare', 'wrap', 'split', 'own', 'default'];
const WORDS =
  `--text -t -tx -tex --text=-a --all -a --no-all --mode -m -ma -am --ids -i --pair --preset -p
  -px -V --help -- - -5 x a,b false true go \u2014all \u2014x --other`.split(/\s+/);
const shapedLine = fc
  .tuple(
    fc.array(fc.constantFrom(...WORDS), { maxLength: 1 }),
    fc.constantFrom(...NAMES),
    fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }),
  )
  .map((parts) => parts.flat());

test('whatever a strict run accepts, a lenient run reads the same', async () => {
  const [strict, lenient] = [shaped(true), shaped(false)];
  let accepted = 0;
  await holds(shapedLine, async (argv) => {
    const result = await run(strict, argv);
    expect(result.status).toBeOneOf([0, 2]);
    // A "--" before a command's name is read otherwise on purpose.
    const differs = argv.some((word, at) => word === '--' && NAMES.includes(argv[at + 1]));
    if (result.status || differs) return;
    accepted++;
    expect(await run(lenient, argv)).toEqual(result);
  });
  expect(accepted).toBeGreaterThan(numRuns / 5);
});

test('a wrapper gets any words whole, and afterDashes exactly those after --', () => {
  const tool = shaped(true);
  const words = fc.array(fc.oneof(anyWord, fc.constantFrom(...WORDS)), { maxLength: 5 });
  return holds(words, async (given) => {
    const wrapped = await tool.parse(['wrap', '-a', '--preset', 'img', ...given]);
    expect(wrapped.args.rest).toEqual(['img', ...given]);
    const split = await tool.parse(['split', 'x', '--ids', 'y', '--', ...given]);
    expect(split.args).toEqual({ rest: ['x'], tail: given });
  });
});

test('no report shows a secret, however its flag is mistyped around it', () => {
  const refuse = (text) => Promise.reject(new Error(`not ${text.slice(1).toUpperCase()}`));
  const flags = {
    key: flag.custom(refuse, { alias: 'k', secret: true }),
    all: flag.boolean({ alias: 'a' }),
  };
  const tools = [true, false].map((strict) => toolOf(echo('go', { flags, args: {} }), { strict }));
  const secret = fc.stringMatching(/^[qz79][qz79 =.-]{4,12}[qz79]$/);
  const form = fc.constantFrom(
    '--key ',
    '--key=',
    '-k',
    '-k=',
    '-ak',
    '-xk',
    '\u2014key=',
    '--no-key=',
  );
  return holds(
    fc.constantFrom(...tools),
    secret,
    form,
    fc.boolean(),
    async (tool, text, head, isEarly) => {
      const use = head.endsWith(' ') ? [head.trim(), text] : [head + text];
      const { status, stderr } = await run(tool, isEarly ? [...use, 'go'] : ['go', ...use]);
      expect(status).toBe(2);
      expect(stderr.toLowerCase()).not.toContain(text.slice(1, 5));
    },
  );
});
