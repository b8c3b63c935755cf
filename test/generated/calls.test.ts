// Generated tools, called with inputs that look like flags.
import Ajv from 'ajv';
import fc from 'fast-check';
import { arg, flag } from 'subcommands';
import { defineTool, listTools } from 'subcommands/tools';
import { json } from 'subcommands/values';
import { expect, test, vi } from 'vitest';
import { rounds, toolOf } from '../helpers.js';

const numRuns = rounds(600);
vi.setConfig({ testTimeout: 60_000 + numRuns * 20 });

const WORDS = [
  '',
  '-',
  '--',
  '--host=evil',
  '--host',
  '-h',
  '--help',
  '--no-f0',
  '-v',
  'go',
  'a,b',
  ' a',
  'true',
  '007',
];
const text = fc.constantFrom(...WORDS);
const list = (item) => fc.array(item, { maxLength: 3 });
const anything = fc.oneof(text, fc.integer(), fc.boolean(), list(text), fc.constant({ a: 1 }));

// Each kind of parameter, with values that have its shape.
const FLAGS = [
  [() => flag.string(), text],
  [() => flag.string({ default: 'x' }), text],
  [() => flag.string({ multiple: true, greedy: true, default: ['x'] }), list(text)],
  [() => flag.string({ multiple: true, separator: ',' }), list(text)],
  [() => flag.string({ multiple: true, separator: '-', trim: true }), list(text)],
  [
    () => flag.string({ implicit: true, negated: false, greedy: true }),
    fc.oneof(text, fc.boolean()),
  ],
  [() => flag.boolean({ default: true }), fc.boolean()],
  [() => flag.count(), fc.nat(9)],
  [() => flag.int({ multiple: true }), list(fc.integer())],
  [() => flag.number(), fc.constantFrom(-1.5, 0, 1e21, 1e-7)],
  [() => flag.choice(['--', '', '-h']), fc.constantFrom('--', '', '-h')],
  [() => flag.custom(json(), { multiple: true }), list(fc.record({ a: anything }))],
];
const SINGLE = [
  [() => arg.string(), text],
  [() => arg.string({ optional: true }), text],
  [() => arg.int({ default: 1 }), fc.integer()],
];
const LISTS = [
  [() => arg.string({ multiple: true, default: ['x'] }), list(text)],
  [() => arg.string({ multiple: true, separator: ',' }), list(text)],
  [() => arg.string({ multiple: true, optional: true, afterDashes: true }), list(text)],
  [() => arg.string({ multiple: true, optional: true, unknownFlags: 'verbatim' }), list(text)],
];

const some = (kinds, maxLength) => fc.array(fc.constantFrom(...kinds), { maxLength });
const keyed = (prefix, kinds, pick) =>
  Object.fromEntries(kinds.map((kind, at) => [prefix + at, pick(kind)]));
const scene = fc
  .tuple(some(FLAGS, 3), some(SINGLE, 2), some(LISTS, 1))
  .chain(([flags, single, lists]) => {
    const args = [...single, ...lists];
    const valueOf = ([, fitting]) => fc.oneof({ arbitrary: fitting, weight: 12 }, anything);
    const input = fc.record(
      { ...keyed('f', flags, valueOf), ...keyed('a', args, valueOf) },
      { requiredKeys: [], noNullPrototype: true },
    );
    return fc.record({
      flags: fc.constant(flags),
      args: fc.constant(args),
      input,
      strict: fc.boolean(),
    });
  });

test("a value arrives as it was given or is refused, and no commander's flag changes", async () => {
  const above = { host: flag.string({ default: 'prod' }), verbose: flag.boolean({ alias: 'v' }) };
  const ajv = new Ajv({ strict: true });
  let arrived = 0;
  const property = fc.asyncProperty(scene, async ({ flags, args, input, strict }) => {
    const go = defineTool({
      name: 'go',
      synopsis: 'go',
      effect: 'reads',
      flags: keyed('f', flags, ([make]) => make()),
      args: keyed('a', args, ([make]) => make()),
      run: ({ flags, args, get }) => ({
        ...flags,
        ...args,
        above: [get(above.host), get(above.verbose)],
      }),
    });
    const [tool] = await listTools(toolOf(go, { strict, flags: above }));
    const { status, result, error } = await tool.call(input, { env: {} });
    if (ajv.validate(tool.inputSchema, input)) expect(error).toBeUndefined();
    if (status) return void expect(status).toBe(2);
    arrived++;
    expect(result).toEqual({ ...result, ...input, above: ['prod', false] });
  });
  await fc.assert(property, { seed: 1, numRuns });
  expect(arrived).toBeGreaterThan(numRuns / 3);
});
