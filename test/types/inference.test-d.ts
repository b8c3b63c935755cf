import {
  type Command,
  Commander,
  type Context,
  arg,
  defineCommand,
  flag,
  key,
  lazy,
} from 'subcommands';
import { goStyle } from 'subcommands/go';
import { url } from 'subcommands/values';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

test('the types of flags follow their options', () => {
  defineCommand({
    name: 'a',
    synopsis: 'a',
    flags: {
      plain: flag.string(),
      described: flag.string({ description: 'x', complete: (word) => [word.trim()] }),
      defaulted: flag.int({ default: 1, min: 0 }),
      maybe: flag.string({ default: process.env.X }),
      required: flag.bigint({ required: true }),
      list: flag.number({ multiple: true, default: [1] }),
      on: flag.boolean(),
      level: flag.count({ alias: ['v', 'V'] }),
      wait: flag.duration({ implicit: 5 }),
      mode: flag.choice(['a', 'b'], { default: 'a' }),
      modes: flag.choice(['a', 'b'], { multiple: true }),
      made: flag.custom(async (text) => text.length),
      address: flag.custom(url, { default: new URL('https://example.com') }),
      zod: flag.custom(z.coerce.date(), { required: true }),
      valibot: flag.custom(v.pipe(v.string(), v.transform(Number))),
    },
    run({ flags }) {
      expectTypeOf(flags).toEqualTypeOf<{
        plain: string | undefined;
        described: string | undefined;
        defaulted: number;
        maybe: string | undefined;
        required: bigint;
        list: number[];
        on: boolean;
        level: number;
        wait: number | undefined;
        mode: 'a' | 'b';
        modes: ('a' | 'b')[];
        made: number | undefined;
        address: URL;
        zod: Date;
        valibot: number | undefined;
      }>();
    },
  });
});

test('the types of arguments follow their options', () => {
  defineCommand({
    name: 'a',
    synopsis: 'a',
    args: {
      plain: arg.string(),
      count: arg.int(),
      optional: arg.int({ optional: true }),
      defaulted: arg.choice(['a', 'b'], { default: 'b' }),
      list: arg.custom(url, { multiple: { min: 2 }, complete: (word) => [word.trim()] }),
    },
    run({ args }) {
      expectTypeOf(args).toEqualTypeOf<{
        plain: string;
        count: number;
        optional: number | undefined;
        defaulted: 'a' | 'b';
        list: URL[];
      }>();
    },
  });
});

test("a commander's run and hooks know its flags, and get knows any", () => {
  const size = flag.int({ default: 1 });
  const db = key<Map<string, number>>('db');
  const inner = new Commander({
    ...goStyle,
    flags: { size },
    run: ({ flags }) => void expectTypeOf(flags).toEqualTypeOf<{ size: number }>(),
    before({ flags, get, set }) {
      expectTypeOf(flags.size).toEqualTypeOf<number>();
      expectTypeOf(get(size)).toEqualTypeOf<number>();
      expectTypeOf(get(db)).toEqualTypeOf<Map<string, number>>();
      // @ts-expect-error the value does not fit the key
      set(db, 'text');
    },
    after({ flags }, { status }) {
      expectTypeOf([flags.size, status]).toEqualTypeOf<number[]>();
    },
    onCommandNotFound: ({ flags }) => flags.size,
  });
  const tool: Commander = new Commander({ stdout: process.stdout }).register(inner);
  tool.register(lazy({ name: 'x', load: async () => ({ default: inner }) }));
});

test('a class can be a command', () => {
  const flags = { size: flag.int({ default: 1 }) };
  class Grow implements Command<typeof flags> {
    name = 'grow';
    flags = flags;
    run(ctx: Context<typeof flags>) {
      expectTypeOf(ctx.flags.size).toEqualTypeOf<number>();
    }
  }
  new Commander().register(new Grow());
});

test('wrong uses do not compile', () => {
  // @ts-expect-error a default of another type
  flag.int({ default: '1' });
  // @ts-expect-error a default that is no choice
  flag.choice(['a'], { default: 'b' });
  // @ts-expect-error a default of another type than the converter's
  flag.custom(url, { default: 'https://example.com' });
  // @ts-expect-error a list needs a list
  flag.string({ multiple: true, default: 'a' });
  // @ts-expect-error one value needs one value
  arg.string({ default: ['a'] });
  // @ts-expect-error bounds on text
  flag.string({ description: 'x', min: 1 });
  // @ts-expect-error a misspelt option
  flag.int({ description: 'x', defualt: 1 });
  // @ts-expect-error no such builder
  arg.boolean();
  // @ts-expect-error an undeclared flag
  defineCommand({ name: 'a', synopsis: 'a', run: ({ flags }) => void flags.nope });
  // @ts-expect-error a result that is no status
  defineCommand({ name: 'a', synopsis: 'a', run: () => 'done' });
});
