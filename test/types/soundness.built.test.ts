// Runs many definitions, and has the compiler hold each value that arrives to the inferred type.
import { Commander, DefinitionError, arg, flag } from 'subcommands';
import { keyValue } from 'subcommands/values';
import { expect, test } from 'vitest';
import { SETTINGS, compileText } from './compile.js';

// The start of a call, a value as code, and a text that gives one.
const BUILDERS = [
  ['string(', `'d'`, 'x'],
  ['int(', '1', '2'],
  ['bigint(', '1n', '2'],
  ['number(', '1.5', '2'],
  ['duration(', '5', '2s'],
  [`choice(['a', 'b'], `, `'a'`, 'b'],
  [`custom((text) => text.split('+'), `, '[]', 'x+y'],
  ['custom(keyValue, ', `['k', 'v']`, 'x=y'],
  ['boolean(', 'true', 'false'],
  ['count(', '1', '2'],
];

// Each definition takes at most one from each row. `maybe` is tried as true and as false.
const SHARED = (value) => [
  ['multiple: true', 'multiple: maybe'],
  [`default: ${value}`, `default: [${value}]`, `default: maybe ? ${value} : undefined`],
];
const OPTIONS = {
  flag: (value) => [
    ...SHARED(value),
    ['required: true', 'required: maybe', 'optional: true', 'optional: maybe'],
    [`implicit: ${value}`, 'negated: false', 'negated: maybe ? null : undefined', 'local: true'],
  ],
  arg: (value) => [
    [...SHARED(value)[0], 'multiple: { min: 0 }', 'multiple: maybe ? { max: 2 } : false'],
    SHARED(value)[1],
    ['optional: true', 'optional: false', 'optional: maybe'],
  ],
};
const LINES = {
  flag: (text) => [[], ['--it'], ['--no-it'], [`--it=${text}`], [`--it=${text}`, `--it=${text}`]],
  arg: (text) => [[], [text], [text, text]],
};

const combinations = (rows) =>
  rows.reduce(
    (all, row) => all.flatMap((some) => [some, ...row.map((one) => [...some, one])]),
    [[]],
  );

function* definitions() {
  for (const [by, builders] of Object.entries({ flag, arg })) {
    for (const [call, value, text] of BUILDERS) {
      if (!(call.split('(')[0] in builders)) continue;
      for (const chosen of combinations(OPTIONS[by](value))) {
        const options = chosen.length ? `{ ${chosen.join(', ')} }` : '';
        const forms = [options];
        if (options && chosen.length < 3 && !options.includes('maybe')) {
          forms.push(`maybe ? ${options} : undefined`);
        }
        for (const form of forms) {
          yield { field: `${by}s`, code: `${by}.${call}${form})`, lines: LINES[by](text) };
        }
      }
    }
  }
}

function asCode(value) {
  if (Array.isArray(value)) return `[${value.map(asCode).join(', ')}]`;
  return typeof value === 'bigint' ? `${value}n` : (JSON.stringify(value) ?? 'undefined');
}

async function valuesOf({ field, code, lines }) {
  const build = new Function('flag', 'arg', 'keyValue', 'maybe', `return ${code}`);
  const values = new Set();
  for (const maybe of [true, false]) {
    const run = (ctx) => void values.add(asCode(ctx[field].it));
    const it = build(flag, arg, keyValue, maybe);
    const tool = new Commander({ onError() {} }).register({ name: 'go', [field]: { it }, run });
    for (const line of lines) {
      await tool.execute(['go', ...line]).catch((error) => {
        if (!(error instanceof DefinitionError)) throw error;
      });
    }
  }
  return [...values];
}

const cases = [];
for (const each of definitions()) cases.push({ ...each, values: await valuesOf(each) });
const ran = cases.filter(({ values }) => values.length);

test.each(['strict', 'the strictest settings'])(
  'with %s, each value fits its type',
  (name) => {
    // Two lines for each: the definition, which may be refused, and the values.
    const lines = ran.flatMap(({ field, code, values }) => [
      `defineCommand({ name: 'a', synopsis: 's', ${field}: { it: ${code} },`,
      `run(ctx) { ${values.map((value) => `ctx.${field}.it = ${value};`).join(' ')} } });`,
    ]);
    const head = `import { arg, defineCommand, flag } from 'subcommands';
    import { keyValue } from 'subcommands/values'; declare const maybe: boolean;\n`;
    const { errors } = compileText(head + lines.join('\n'), SETTINGS[name]);
    const wrongLines = new Set(errors.map(({ line }) => line - 2));
    expect(Math.min(...wrongLines)).toBeGreaterThanOrEqual(0);

    const compiled = ran
      .map(({ code, values }, at) => ({ code, values, isWrong: wrongLines.has(2 * at + 1) }))
      .filter((_each, at) => !wrongLines.has(2 * at));
    expect(compiled.filter(({ isWrong }) => isWrong)).toEqual([]);
    expect(compiled.length).toBeGreaterThan(800);
  },
  180_000,
);
