import { arg, flag } from 'subcommands';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { echo, refusal, toolOf } from '../helpers.js';

const withFlag = (x) => toolOf(echo('go', { flags: { x } }));
const valueOf = async (x, text) => (await withFlag(x).parse(['go', `-x=${text}`])).flags.x;

test.each([
  ...['1', 't', 'True', 'YES', 'on'].map((text) => ['boolean', text, true]),
  ...['0', 'F', 'false', 'no', 'Off'].map((text) => ['boolean', text, false]),
  ['int', '+12', 12],
  ['int', '-0', 0],
  ['int', '010', 10],
  ['int', '-0xf_F', -255],
  ['int', '0o17', 15],
  ['int', '0b11', 3],
  ['int', '9_007_199_254_740_991', Number.MAX_SAFE_INTEGER],
  ['bigint', '-123456789012345678901', -123456789012345678901n],
  ['bigint', '0x10', 16n],
  ['number', '.5', 0.5],
  ['number', '-2.E+2', -200],
  ['duration', '0', 0],
  ['duration', '1.1s', 1100],
  ['duration', '2h3m4s5ms', 7_384_005],
  ['duration', '-.5m', -30_000],
  ['duration', '1500µs', 1.5],
  ['duration', '1ns', 0.000001],
])('%s reads %j', async (type, text, value) => {
  expect(await valueOf(flag[type](), text)).toBe(value);
});

test.each([
  ...['', 'y', '2'].map((text) => ['boolean', text]),
  ...[
    '',
    ' 1',
    '1.0',
    '1e2',
    '_1',
    '1_',
    '1__0',
    '0x',
    '0b2',
    '--1',
    'NaN',
    '9007199254740992',
  ].map((text) => ['int', text]),
  ...['', '0x10', '1,5', 'Infinity', '1e999', '.'].map((text) => ['number', text]),
  ...['', '5', 's', '.s', '1d', '1s ', '1h-2m', '1h5', '9999999h'].map((text) => [
    'duration',
    text,
  ]),
  ['bigint', '1n'],
  ['count', '-1'],
])('%s refuses %j', async (type, text) => {
  expect(await refusal(withFlag(flag[type]()), ['go', `-x=${text}`])).toContain(
    `invalid value "${text}" for -x: `,
  );
});

test('bounds are inclusive, and are written in the form of their type', async () => {
  const wait = flag.duration({ min: 1000, max: 90_000 });
  expect([await valueOf(wait, '1s'), await valueOf(wait, '90s')]).toEqual([1000, 90_000]);
  await expect(valueOf(wait, '999ms')).rejects.toThrow('must be at least 1s');
  await expect(valueOf(wait, '2m')).rejects.toThrow('must be at most 1m30s');
});

test('a choice is suggested, and never guessed', async () => {
  const tool = withFlag(flag.choice(['json', 'yaml']));
  expect(await refusal(tool, 'go -x JSON')).toContain(
    'expected one of json, yaml\nDid you mean "json"?',
  );
});

test.each([
  ['a function', (text) => (text === 'ok' ? 2 : Promise.reject(new Error('not ok')))],
  [
    'a value type',
    { name: 'word', parse: (text) => (text === 'ok' ? 2 : Promise.reject('not ok')) },
  ],
  ['zod', z.literal('ok', 'not ok').transform((text) => text.length)],
  [
    'async zod',
    z
      .string()
      .refine(async (text) => text === 'ok', 'not ok')
      .transform(async () => 2),
  ],
  [
    'valibot',
    v.pipe(
      v.literal('ok', 'not ok'),
      v.transform((text) => text.length),
    ),
  ],
  [
    'async valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => text === 'ok', 'not ok'),
      v.transform(() => 2),
    ),
  ],
  [
    'a callable schema',
    Object.assign(() => 0, {
      '~standard': z.literal('ok', 'not ok').transform(() => 2)['~standard'],
    }),
  ],
])('custom takes %s', async (_title, converter) => {
  expect(await valueOf(flag.custom(converter), 'ok')).toBe(2);
  const tool = toolOf(echo('go', { args: { word: arg.custom(converter) } }));
  expect(await refusal(tool, 'go bad')).toContain('invalid value "bad" for <word>: not ok');
});

test.each(['count', 'boolean', 'string', 'choice', 'int'])(
  'a type named %s is like any other',
  async (name) => {
    const x = flag.custom({ name, parse: (text) => `<${text}>` }, { env: 'X', default: 'none' });
    expect(await withFlag(x).parse(['go', '-x', '5'])).toMatchObject({ flags: { x: '<5>' } });
    expect((await withFlag(x).parse(['go'], { env: { X: '' } })).flags.x).toBe('none');
  },
);

test.each([
  [
    'zod',
    z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(z.object({ db: z.object({ ports: z.array(z.int()) }) })),
  ],
  [
    'valibot',
    v.pipe(v.string(), v.parseJson(), v.object({ db: v.object({ ports: v.array(v.number()) }) })),
  ],
])('an issue of a %s schema names its field', async (_title, schema) => {
  await expect(valueOf(flag.custom(schema), '{"db":{"ports":["x"]}}')).rejects.toThrow(
    '-x: db.ports.0: ',
  );
});

test('an optional boolean is undefined until it is given', async () => {
  const x = flag.boolean({ optional: true });
  const got = async (...argv) => (await withFlag(x).parse(['go', ...argv])).flags.x;
  expect([await got(), await got('-x'), await got('--no-x')]).toEqual([undefined, true, false]);
});

test('a key is split into words in any script', async () => {
  const tool = toolOf(echo('go', { flags: { großeÄnderung: flag.int(), useIDs: flag.int() } }));
  const { flags } = await tool.parse(['go', '--große-änderung=1', '--use-ids=2']);
  expect(flags).toEqual({ großeÄnderung: 1, useIDs: 2 });
});

test.each(['0s', '5ns', '1.5µs', '250ms', '1.5s', '-1m30s', '1h0m0s', '25h1m1s'])(
  'the duration %s is written as it is read',
  async (text) => {
    const duration = flag.duration();
    expect(duration.type.format(await valueOf(duration, text))).toBe(text);
  },
);
