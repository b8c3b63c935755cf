import { Commander, type Context, arg, defineCommand, flag } from 'subcommands';
import { keyValue } from 'subcommands/values';
import { expectTypeOf, test } from 'vitest';

declare const maybe: boolean;
const about = { name: 'a', synopsis: 's' };

test('options and flags that depend on a condition have the types of both cases', () => {
  defineCommand({
    ...about,
    flags: {
      ...(maybe ? { size: flag.int({ default: 1 }) } : {}),
      list: flag.string(maybe ? { multiple: true } : undefined),
      sure: flag.string(maybe ? { required: true } : { default: 'x' }),
      git: flag.boolean(maybe ? { optional: true } : undefined),
    },
    args: { to: arg.choice(['a'], maybe ? { multiple: true } : undefined) },
    run({ flags, args }) {
      expectTypeOf(flags.size).toEqualTypeOf<number | undefined>();
      expectTypeOf(flags.list).toEqualTypeOf<string[] | string | undefined>();
      expectTypeOf(flags.sure).toEqualTypeOf<string>();
      expectTypeOf(flags.git).toEqualTypeOf<boolean | undefined>();
      expectTypeOf(args.to).toEqualTypeOf<'a' | 'a'[]>();
    },
  });
});

test('a default may be a list, a tuple or an object that holds one', () => {
  defineCommand({
    ...about,
    flags: {
      words: flag.custom((text) => text.split(','), { default: [] }),
      pair: flag.custom(keyValue, { default: ['k', 'v'] }),
      pairs: flag.custom(keyValue, { multiple: true, default: [['k', 'v']] }),
      deep: flag.custom((text) => ({ all: [text] }), { default: { all: [] } }),
    },
    run({ flags }) {
      expectTypeOf(flags).toEqualTypeOf<{
        words: string[];
        pair: [string, string];
        pairs: [string, string][];
        deep: { all: string[] };
      }>();
    },
  });
  // @ts-expect-error half a pair
  flag.custom(keyValue, { multiple: true, default: [['k']] });
  // @ts-expect-error a value for standing alone that the type never gives
  flag.custom(keyValue, { implicit: 'k' });
});

test('a handler fits only where the flags that it reads are declared', () => {
  const flags = { host: flag.string({ default: 'h' }) };
  const run = (ctx: Context<typeof flags>) => void ctx.flags.host.length;
  const plain = (ctx: Context) => void ctx.path;
  defineCommand({ ...about, flags: { ...flags, more: flag.int() }, args: { a: arg.int() }, run });
  defineCommand({ ...about, flags, run: plain });
  new Commander({ flags, run, before: run, after: run, onCommandNotFound: run });
  new Commander({ run: plain, before: plain, after: plain, onCommandNotFound: plain });
  // @ts-expect-error no flags
  defineCommand({ ...about, run });
  // @ts-expect-error a flag that may be absent
  defineCommand({ ...about, flags: { host: flag.string() }, run });
  // @ts-expect-error no flags
  new Commander({ run });
  // @ts-expect-error no flags
  new Commander({ before: run });
  // @ts-expect-error no flags
  new Commander({ after: run });
  // @ts-expect-error no flags
  new Commander({ onCommandNotFound: run });
});

test('a required flag may have no value in onError and in a source', () => {
  const token = flag.string({ required: true });
  const sure = flag.boolean({ required: true });
  const ids = flag.int({ required: true, multiple: true });
  const size = flag.int({ default: 1 });
  new Commander({
    flags: { token, sure, ids, size },
    run: ({ get }) => void expectTypeOf(get(token)).toEqualTypeOf<string>(),
    onError(_error, { get }) {
      expectTypeOf(get(token)).toEqualTypeOf<string | undefined>();
      expectTypeOf(get(sure)).toEqualTypeOf<boolean | undefined>();
      expectTypeOf(get(ids)).toEqualTypeOf<number[]>();
      expectTypeOf(get(size)).toEqualTypeOf<number>();
    },
    sources: [({ get }) => (expectTypeOf(get(token)).toEqualTypeOf<string | undefined>(), [])],
  });
});

test('a negated value joins the type of its flag', () => {
  defineCommand({
    ...about,
    flags: {
      config: flag.string({ default: 'rc', negated: false }),
      port: flag.int({ negated: null, formerly: 'p' }),
      mode: flag.choice(['a'], { required: true, negated: 'off' }),
      tag: flag.string({ multiple: true, negated: false }),
      jobs: flag.int({ default: 1, negated: 'off' }),
    },
    run({ flags }) {
      expectTypeOf(flags).toEqualTypeOf<{
        config: string | false;
        port: number | null | undefined;
        mode: 'a' | 'off';
        tag: string[] | false;
        jobs: number | 'off';
      }>();
    },
  });
  // @ts-expect-error a boolean has its own negation
  flag.boolean({ negated: true });
});

test("a local flag is sure to have its value only in its commander's own run", () => {
  const fn = flag.string({ local: true, required: true });
  new Commander({
    flags: {
      fn,
      on: flag.boolean({ local: true }),
      size: flag.int({ default: 1 }),
      tag: flag.string({ local: true }),
    },
    run({ flags: { fn, on, size, tag } }) {
      expectTypeOf({ fn, on, size, tag }).toEqualTypeOf<{
        fn: string;
        on: boolean;
        size: number;
        tag: string | undefined;
      }>();
    },
    before({ flags, get }) {
      expectTypeOf(flags).toEqualTypeOf<{
        fn: string | undefined;
        on: boolean | undefined;
        size: number;
        tag: string | undefined;
      }>();
      expectTypeOf(get(fn)).toEqualTypeOf<string | undefined>();
    },
    after: ({ flags }) => void expectTypeOf(flags.fn).toEqualTypeOf<string | undefined>(),
  });
});

test('a rule may name an argument', () => {
  const shape = { flags: { all: flag.boolean() }, args: { name: arg.string({ optional: true }) } };
  defineCommand({ ...about, ...shape, rules: [{ exactlyOne: ['all', 'name'] }] });
  new Commander({ ...shape, rules: [{ exactlyOne: ['all', 'name'] }] });
  // @ts-expect-error no such flag or argument
  defineCommand({ ...about, ...shape, rules: [{ exactlyOne: ['all', 'names'] }] });
});

test('a negated value that fits the type of its flag adds nothing to it', () => {
  defineCommand({
    ...about,
    flags: {
      tag: flag.string({ multiple: true, negated: [] }),
      mode: flag.choice(['a'], { multiple: true, negated: [] }),
      words: flag.custom((text) => text.split(','), { required: true, negated: [] }),
    },
    run({ flags }) {
      expectTypeOf(flags).toEqualTypeOf<{ tag: string[]; mode: 'a'[]; words: string[] }>();
    },
  });
});

test('rules may be constants', () => {
  const flags = { git: flag.boolean(), branch: flag.string(), path: flag.string() };
  const rules = [{ when: 'branch', requires: ['git'] }, { atMostOne: ['git', 'path'] }] as const;
  defineCommand({ ...about, flags, rules });
  new Commander({ flags, rules });
  // @ts-expect-error: there is no flag "path"
  defineCommand({ ...about, flags: { git: flags.git, branch: flags.branch }, rules });
});
