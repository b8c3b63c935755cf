import Ajv from 'ajv';
import fc from 'fast-check';
import { flag } from 'subcommands';
import { configFrom } from 'subcommands/config';
import { describe, toJsonSchema } from 'subcommands/docs';
import { run } from 'subcommands/subcommandstest';
import { keyValue, url } from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, rounds, toolOf } from '../helpers.js';

const FLAGS = {
  maxTries: [
    flag.int({ min: 1, max: 9, default: 3, alias: 'n', description: 'how often' }),
    [0, 1, 9, 10, '3', '0x3', ' 3.0'],
  ],
  ratio: [flag.number({ min: 0 }), [-1, 0.5, '1e3']],
  big: [flag.bigint(), [1, '18446744073709551616']],
  wait: [flag.duration({ negated: false }), ['1m30s', '1.5µs', 0, 'soon', false]],
  dryRun: [flag.boolean(), [true, false, 1, 'Yes']],
  level: [flag.count(), [2, -1, '2']],
  mode: [flag.choice(['fast', '2'], { implicit: 'fast' }), ['fast', 2, '2', 'slow', true]],
  name: [flag.string(), ['a', '', 3, true]],
  tag: [flag.string({ multiple: true }), ['a', [], ['a', 'b']]],
  port: [flag.int({ multiple: true, separator: ',' }), [1, '1,2', [1, 2]]],
  header: [flag.custom(keyValue, { multiple: true }), [['a=1'], { a: 1, b: 'c' }]],
  to: [flag.custom(url), ['a://b']],
  'db.host': [flag.string(), ['h']],
  force: [flag.boolean({ argvOnly: true }), [true]],
};
const flags = Object.fromEntries(
  Object.entries(FLAGS).map(([key, [definition]]) => [key, definition]),
);
const { name, ...own } = flags;
const toolWith = (config?) =>
  toolOf(
    toolOf(echo('dump-all', { flags: own, aliases: ['a/~b'] }), { name: 'my-db', aliases: ['d'] }),
    {
      flags: { name },
      sources: [configFrom(() => ({ config, filepath: 'rc' }))],
    },
  ).registerBuiltins();

const schema = toJsonSchema(await describe(toolWith()));
const fits = new Ajv({ strict: true }).compile(schema);

test('the schema has sections, both spellings, bounds, defaults and descriptions', () => {
  const { properties } = schema.properties['my-db'].properties['dump-all'];
  const tries = {
    anyOf: expect.arrayContaining([{ type: 'integer', minimum: 1, maximum: 9 }, { type: 'null' }]),
    default: 3,
    description: 'how often',
  };
  expect([properties['max-tries'], properties.maxTries, properties.n]).toEqual([
    tries,
    tries,
    tries,
  ]);
  expect([properties.force, schema.properties.help]).toEqual([undefined, undefined]);
});

test.each([
  { maxTries: 0 },
  { 'max-tries': 'many' },
  { mode: 'slow' },
  { wait: 'soon' },
  { dryRun: [] },
  { port: ['a'] },
  { name: {} },
])('%j does not fit, under any name of its section', (section) => {
  expect([fits({ 'my-db': { 'dump-all': section } }), fits({ d: { dumpAll: section } })]).toEqual([
    false,
    false,
  ]);
});

test('each config that the library reads with no warning fits', async () => {
  const kebab = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const entry = fc
    .constantFrom(...Object.entries(FLAGS))
    .chain(([key, [, values]]) =>
      fc.tuple(fc.constantFrom(key, kebab(key)), fc.constantFrom(...values, null)),
    );
  const nested = fc.constant(['db', { host: 'h' }]);
  const section = fc
    .array(fc.oneof({ arbitrary: entry, weight: 9 }, nested), { maxLength: 3 })
    .map(Object.fromEntries);
  const names = fc.tuple(
    fc.constantFrom('my-db', 'myDb', 'd'),
    fc.constantFrom('dump-all', 'dumpAll', 'a/~b'),
  );
  let accepted = 0;
  const property = fc.asyncProperty(names, section, async ([outer, inner], values) => {
    const config = { $schema: 'schema.json', name: 'top', [outer]: { [inner]: values } };
    const { status, stderr } = await run(toolWith(config), 'my-db dump-all');
    // Of two keys for one flag, only the last is converted.
    const hasTwins = new Set(Object.keys(values).map(kebab)).size < Object.keys(values).length;
    if (status || stderr || hasTwins) return;
    accepted++;
    expect(fits(config), JSON.stringify([config, fits.errors])).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: rounds(500) });
  expect(accepted).toBeGreaterThan(rounds(500) / 5);
});
