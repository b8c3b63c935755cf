// What compiled against the second release.
import {
  type Command,
  Commander,
  type CommanderOptions,
  type CompletionContext,
  type ExplainHooks,
  type FlagInput,
  type FlagParser,
  type FlagSource,
  type NamedFlag,
  type OptionalBooleanBuilder,
  type Step,
  type SwitchBuilder,
  type View,
  defineCommand,
  flag,
  mriParser,
} from 'subcommands';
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
