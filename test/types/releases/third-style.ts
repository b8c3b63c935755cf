// What compiled against the third release.
import {
  type ArgInput,
  type Command,
  Commander,
  type CommanderDefinition,
  type CommanderOptions,
  type CompletionContext,
  type Context,
  type Flag,
  type FlagInput,
  type FlagOptions,
  type Key,
  type Loaded,
  type None,
  type Outcome,
  type UncheckedContext,
  type View,
  arg,
  defineCommand,
  flag,
  key,
  lazy,
} from 'subcommands';
import { type FileOptions, configFile, envFile } from 'subcommands/config';
import type { ArgDescription } from 'subcommands/docs';
import { goStyle } from 'subcommands/go';

declare const ctx: UncheckedContext;
declare const outcome: Outcome;

// A completer, tested or wrapped with a context that was made by hand.
const context: CompletionContext = {
  commander: new Commander(),
  flags: {},
  values: {},
  operands: [],
  env: {},
};
const complete = (word: string, { values }: CompletionContext) => [word + String(values.tag)];
const held: FlagOptions = { complete };
const input: FlagInput<string> = { complete };
const argInput: ArgInput<string> = { complete };
export const candidates = [
  flag.string({ complete }).options.complete?.('a', context),
  arg.string({ complete }).options.complete?.('a', context),
  held.complete?.('a', context),
  input.complete?.('a', context),
  argInput.complete?.('a', context),
];

// Hooks that call one another.
goStyle.onError(new Error(), ctx);
export const passOn = (options: CommanderOptions, definition: CommanderDefinition<None, None>) => [
  options.onError?.(new Error(), ctx),
  definition.onError?.(new Error(), ctx),
  definition.after?.(ctx, outcome),
  new Commander({ ...definition, onError: (error, ctx) => options.onError?.(error, ctx) }),
];

// A context and keys that a test makes.
export const fake: Context = {
  flags: {},
  args: {},
  operands: [],
  stdin: ctx.stdin,
  stdout: ctx.stdout,
  stderr: ctx.stderr,
  env: {},
  signal: ctx.signal,
  path: [],
  commander: ctx.root,
  root: ctx.root,
  startedAs: undefined,
  envVar: ctx.envVar,
  explain: ctx.explain,
  sourceOf: ctx.sourceOf,
  get: () => undefined as never,
  set() {},
};
export const narrow: Key<string> = key<string | number>('wide');
export const ownKey: Key<number> = { name: 'own', with: (value) => [ownKey, value] };
export const keys = ['a', 'b'].map(key<number>);

// Helpers around the builders.
export const list = (options: Omit<FlagInput<string>, 'multiple' | 'default'>): Flag<string[]> =>
  flag.string({ ...options, multiple: true });
export const rest = (options: ArgInput<string>) => arg.string(options);

export const passesOn = (view: View, described: ArgDescription): (boolean | undefined)[] => [
  view.args[0]?.unknownFlags,
  described.unknownFlags,
  arg.string({ multiple: true }).options.unknownFlags,
];

const config = flag.string({ negated: false });
const place: FileOptions = { flag: config, upward: true };
const command: Command = defineCommand({
  name: 'a',
  synopsis: 's',
  flags: { out: flag.string({ formerly: 'o', negated: null }) },
  args: { rest: arg.string({ multiple: true, unknownFlags: true }) },
  run: ({ flags, args }) => (flags.out?.length ?? 0) + args.rest.length,
});
const loaded: Loaded = { default: { default: command } };
new Commander({
  flags: { config, here: flag.int({ local: true, default: 1 }) },
  sources: [envFile(), configFile(place)],
  run: ({ flags }) => flags.here,
  after: (_ctx, { status, error }) => [status, error instanceof Error],
  onError: (_error, { get }) => (get(config) ? 1 : 2),
}).register(lazy({ name: 'a', load: () => loaded }));
