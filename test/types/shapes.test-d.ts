import {
  type Command,
  Commander,
  type CommanderOptions,
  type Context,
  arg,
  defineCommand,
  flag,
} from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { keyValue, path } from 'subcommands/values';
import { expectTypeOf, test } from 'vitest';

declare const maybe: boolean;

test('the new options have exact types', () => {
  defineCommand({
    name: 'a',
    synopsis: 'a',
    flags: {
      git: flag.boolean({ optional: true, alias: 'g' }),
      on: flag.boolean({ default: maybe, deprecated: 'x', group: 'x' }),
      needed: flag.boolean({ required: true }),
      ids: flag.int({ multiple: true, greedy: { min: 2 }, separator: ',' }),
      preset: flag.string({ implicit: 'x', greedy: true, secret: true, defaultText: 'x' }),
      set: flag.custom(keyValue, { multiple: true }),
      dir: flag.custom(path({ kind: 'directory' }), { default: '.' }),
      either: flag.string({ multiple: maybe }),
      file: flag.string({ complete: (_word, { values }) => (values.git ? undefined : ['x']) }),
    },
    args: {
      either: arg.int({ multiple: maybe }),
      tail: arg.string({ multiple: true, afterDashes: true }),
    },
    rules: [{ atMostOne: ['git', 'on'] }, { when: 'dir', requires: ['set'] }],
    run({ flags, args }) {
      expectTypeOf(flags).toEqualTypeOf<{
        git: boolean | undefined;
        on: boolean;
        needed: boolean;
        ids: number[];
        preset: string | undefined;
        set: [string, string][];
        dir: string;
        either: string | string[] | undefined;
        file: string | undefined;
      }>();
      expectTypeOf(args).toEqualTypeOf<{ either: number | number[]; tail: string[] }>();
    },
  });
});

test("a commander's run knows its arguments, and its rules know its flags", () => {
  const flags = { a: flag.int(), b: flag.int() };
  const helper = (ctx: Context<typeof flags>) => ctx.flags.a;
  const options: CommanderOptions<typeof flags> = { flags, rules: [{ allOrNone: ['a', 'b'] }] };
  const inner: Command = new Commander({
    flags,
    args: { size: arg.int() },
    run: (ctx) => (expectTypeOf(ctx.args).toEqualTypeOf<{ size: number }>(), helper(ctx)),
  });
  new Commander(options).register(inner);
  // @ts-expect-error no such flag
  new Commander({ flags, rules: [{ allOrNone: ['a', 'c'] }] });
  // @ts-expect-error no such flag
  defineCommand({ name: 'a', synopsis: 'a', flags, rules: [{ when: 'c', requires: ['a'] }] });
});

test('the test kit gives bytes when asked to', async () => {
  expectTypeOf(
    (await run(new Commander(), '', { bytes: true })).stdout,
  ).toEqualTypeOf<Uint8Array>();
  expectTypeOf((await run(new Commander(), '')).stdout).toEqualTypeOf<string>();
});

test('a wrong definition does not compile', () => {
  const tool = new Commander();
  // @ts-expect-error an undeclared flag, although register takes any command
  tool.register(defineCommand({ name: 'a', synopsis: 'a', run: ({ flags }) => void flags.nope }));
  // @ts-expect-error the same in a commander
  tool.register(new Commander({ run: ({ flags }) => void flags.nope }));
  // @ts-expect-error a flag among the arguments
  defineCommand({ name: 'a', synopsis: 'a', args: { a: flag.string() } });
  // @ts-expect-error required with a default
  flag.string({ required: true, default: 'x' });
  // @ts-expect-error the same for a choice
  flag.choice(['a'], { required: true, default: 'a' });
  // @ts-expect-error the same for a boolean
  flag.boolean({ required: true, default: false });
  // @ts-expect-error optional with a default
  flag.boolean({ optional: true, default: true });
  // @ts-expect-error only a boolean is optional
  flag.string({ optional: true });
  // @ts-expect-error a misspelt option
  flag.boolean({ description: 'x', aliass: 'a' });
});
