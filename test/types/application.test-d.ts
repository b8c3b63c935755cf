import {
  Commander,
  type CommanderOptions,
  type Context,
  type Key,
  arg,
  defineCommand,
  flag,
  key,
} from 'subcommands';
import { configFile } from 'subcommands/config';
import { expectTypeOf, test } from 'vitest';

const about = { name: 'a', synopsis: 's' };
const token = flag.string({ required: true });

test("a key's type follows from create", () => {
  const size = key('size', {
    create: async ({ get }) => get(token).length,
    dispose: (value) => expectTypeOf(value).toEqualTypeOf<number>(),
  });
  expectTypeOf(size).toEqualTypeOf<Key<Promise<number>>>();
  expectTypeOf(key<string | null>('name', { create: () => null })).toEqualTypeOf<
    Key<string | null>
  >();
  // @ts-expect-error get would give no promise
  size.with(1);
  // @ts-expect-error nothing to dispose of
  key('idle', { dispose() {} });
});

test('complete has a get, for which a required flag may be missing', () => {
  const names = key('names', { create: () => ['a'] });
  flag.string({ complete: (_word, { get }) => get(names) });
  flag.choice<'a'>(['a'], { complete: (_word, { get }) => get(names) });
  flag.custom(Number, { complete: (_word, { get }) => get(names) });
  arg.string({
    complete: (_word, { get }) => void expectTypeOf(get(token)).toEqualTypeOf<string | undefined>(),
  });
});

test('an optional list may be undefined', () => {
  const maybe = Math.random() < 0.5;
  const flags = {
    skip: flag.string({ multiple: true, optional: true, separator: ',', trim: true }),
    either: flag.int({ multiple: true, optional: maybe }),
    sure: flag.int({ multiple: true, optional: false }),
    level: flag.choice(['a', 'b'], { multiple: true, optional: true, negated: false }),
  };
  const run = (ctx: Context<typeof flags>) => void ctx;
  defineCommand({ ...about, flags, run });
  expectTypeOf<Context<typeof flags>['flags']>().toEqualTypeOf<{
    skip: string[] | undefined;
    either: number[] | undefined;
    sure: number[];
    level: ('a' | 'b')[] | false | undefined;
  }>();
  // @ts-expect-error a single value is optional already
  flag.string({ optional: true });
  // @ts-expect-error it would never be undefined
  flag.string({ multiple: true, optional: true, default: ['a'] });
  // @ts-expect-error the same
  flag.string({ multiple: true, optional: true, required: true });
});

test('the other options are taken', () => {
  const rest = arg.string({ multiple: true, unknownFlags: 'verbatim' });
  defineCommand({ ...about, formerly: ['b'], args: { rest } });
  configFile({ flag: flag.string({ multiple: true, optional: true }) });
  // @ts-expect-error no such mode
  arg.string({ multiple: true, unknownFlags: 'all' });
});

test('the hooks get a report and an unknown error, and may declare less', () => {
  const options: CommanderOptions = {
    onError: (_error, _ctx, report) => void expectTypeOf(report.text).toEqualTypeOf<string>(),
  };
  new Commander({
    formerly: 'old',
    onError: (error, ctx, report) => options.onError?.(error, ctx, report),
    after: (_ctx, { error }) => expectTypeOf(error).toEqualTypeOf<unknown>(),
  });
  // @ts-expect-error no outcome
  new Commander({ after: (_ctx, outcome: string) => outcome });
});

// An inline handler has all of the report, and an entry knows its values.
new Commander({
  onError: (_error, _ctx, { code, status, parameters, suggestions, word }) => {
    expectTypeOf([code, ...parameters, ...suggestions]).toEqualTypeOf<string[]>();
    expectTypeOf(word).toEqualTypeOf<string | undefined>();
    return status;
  },
  messages: { unknownFlag: ({ word }) => word.trim(), notInteger: () => '', notChoice: 'no' },
});
// @ts-expect-error no such entry
new Commander({ messages: { unknownFalg: '' } });
// @ts-expect-error no such value
new Commander({ messages: { unknownFlag: ({ flag }) => flag } });

// A prompt changes no type.
defineCommand({
  name: 'a',
  synopsis: 's',
  flags: {
    port: flag.int({ default: 1, prompt: 'Port?' }),
    kind: flag.choice(['a'], { prompt: 'Kind?' }),
    force: flag.boolean({ argvOnly: true, prompt: 'Sure?' }),
  },
  args: { dir: arg.string({ prompt: 'Where?' }) },
  run(ctx) {
    expectTypeOf(ctx.flags).toEqualTypeOf<{
      port: number;
      kind: 'a' | undefined;
      force: boolean;
    }>();
    expectTypeOf(ctx.args).toEqualTypeOf<{ dir: string }>();
    return ctx.root.execute([], { parent: ctx });
  },
});
// @ts-expect-error only a flag has variables and sources to refuse
arg.string({ argvOnly: true });
// @ts-expect-error an answer is text
new Commander({ ask: () => true });
