// What compiled against the second release.
import {
  type Command,
  Commander,
  type CommanderOptions,
  type CompletionContext,
  type Context,
  type ExplainHooks,
  type Flag,
  type FlagInput,
  type FlagOptions,
  type FlagParser,
  type FlagSource,
  type NamedFlag,
  type OptionalBooleanBuilder,
  type Step,
  type SwitchBuilder,
  type View,
  arg,
  defineCommand,
  flag,
  mriParser,
} from 'subcommands';
import { configFile } from 'subcommands/config';
import { goStyle } from 'subcommands/go';

// What the library gives has every field, under its name too.
export const read = (view: View, step: Step, named: NamedFlag, context: CompletionContext) => [
  view.rules.length + view.names.length + step.rules.length + step.byKey.size + named.takes.min,
  [view.options.sort, named.kind.length, context.values.tag],
];
const hooks: ExplainHooks = {
  ...goStyle,
  explainGroup: (out, { commands }) => out.write(commands.flatMap(({ notes }) => notes).join()),
};
const tool = new Commander(hooks);
tool.explainGroup = (out, { commands }, { rules }) =>
  commands.forEach(({ notes }) => out.write(`${notes.length + rules.length}`));
tool.explainFlags = (out, flags) => flags.forEach(({ takes }) => out.write(`${takes.min}`));
export const sameHooks: ExplainHooks = tool;

const parser: FlagParser = {
  ...mriParser,
  parse: (words, flags, options) =>
    mriParser.parse(words.slice(flags.get('x')?.takes.min), flags, options),
};
const source: FlagSource = ({ steps }) =>
  steps.flatMap(({ byKey }) =>
    [...byKey.values()].map((flag) => ({ flag, texts: [], origin: '' })),
  );

const flags = {
  a: flag.string({ complete: (_word, { values }) => [String(values.b)] }),
  b: flag.boolean({ optional: true }),
};
const ruled: Command<typeof flags> = { name: 'a', flags, rules: [{ atMostOne: ['a', 'b'] }] };
const options: CommanderOptions<typeof flags> = { flags, rules: ruled.rules ?? [], parser };
tool
  .register(defineCommand({ ...ruled, synopsis: 's', deprecated: true }))
  .register(new Commander({ ...options, sources: [source] }))
  .register(new Commander<typeof flags>({ flags, rules: [{ allOrNone: ['a', 'b'] }] }));

export const builder: OptionalBooleanBuilder & SwitchBuilder<boolean> = flag.boolean;
export const text = (options?: FlagInput<string>) => flag.string(options);

// Helpers around the builders.
export const oneOf = <V extends string>(values: readonly V[], first: V): Flag<V> =>
  flag.choice(values, { default: first });
export const quiet = (options?: Parameters<typeof flag.boolean>[0]): Flag<boolean> =>
  flag.boolean({ ...options, hidden: true });
quiet({ default: true });
export const port = (
  options?: Omit<FlagOptions<number>, 'default' | 'multiple' | 'optional' | 'required'>,
): Flag<number> => flag.int({ ...options, default: 80 });
export const verbose = (made: ReturnType<typeof flag.count>): Flag<number> => made;

type Level = 'low' | 'high';
defineCommand({
  name: 'b',
  synopsis: 's',
  flags: { level: flag.choice<Level>(['low', 'high'], { description: 'd', default: 'low' }) },
  args: { level: arg.choice<Level>(['low', 'high'], { description: 'd' }) },
  run: ({ flags, args }) => args.level.length + (flags.level?.length ?? 0),
});

export const sources = [configFile({ paths: ['a.json'] })];
sources.push(source);

// Hooks that say what they expect to be thrown.
new Commander({
  flags,
  onError: (error: Error) => void error.message,
  after: (ctx, outcome: { status: number; error?: Error }) => [ctx.flags.b, outcome.error?.message],
});
new Commander({ flags, onError: (_error, ctx: Context<typeof flags>) => void ctx.flags.b });
