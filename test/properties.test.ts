import fc from 'fast-check';
import { arg, flag, mriParser } from 'subcommands';
import { goParser } from 'subcommands/go';
import { BufferWriter, run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { echo, toolOf } from './helpers.js';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 500);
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
      expect(stderr).toMatch(status ? /^[^\0-\x08\x0b-\x1f\x7f-\x9f]+$/ : /^(.* took .*\n)*$/);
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
  return holds(orders, name, async (both, word) => {
    const [first, second] = both.map((all) =>
      run(toolOf(all.map(([text, traits]) => echo(text, traits))), [word]),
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
