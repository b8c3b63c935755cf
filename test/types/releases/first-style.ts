// What compiled against the first release.
import {
  type Command,
  Commander,
  type CommanderOptions,
  type Context,
  type Flag,
  type Flags,
  type ListedCommand,
  type View,
  type Writer,
  defineCommand,
  flag,
  mriParser,
} from 'subcommands';
import { configFile } from 'subcommands/config';
import { goParser, goStyle } from 'subcommands/go';

declare const out: Writer;
const about = { name: 'a', synopsis: 's' };
const tool = new Commander();

// A hook that adds a row.
const row: ListedCommand = { name: 'x', aliases: [], synopsis: 's', command: { name: 'x' } };
const inner = tool.explainGroup;
tool.explainGroup = (out, group, view) =>
  inner(out, { ...group, commands: [...group.commands, row] }, view);

// Values made by hand, as in a unit test.
const definition = flag.string({ complete: (word, { flags }) => [word + flags.tag] });
const { type } = definition;
const named = { key: 'tag', name: 'tag', aliases: [], type, needsValue: true, definition };
const listed = { ...named, label: '--tag', defaultText: undefined, notes: [], important: false };
const accepted = new Map([['tag', named]]);
const view = {
  command: tool,
  commander: tool,
  commanders: [tool],
  path: ['tool'],
  aliases: [],
  usage: [],
  groups: [{ name: '', commands: [row] }],
  args: [],
  flags: [listed],
  inheritedFlags: [],
  envVars: [],
  width: 80,
  color: false,
  advanced: false,
};
for (const hooks of [tool, goStyle]) {
  hooks.explain(out, view);
  hooks.explainCommand(out, tool, view);
  hooks.explainFlags(out, [listed], view);
}
for (const parser of [mriParser, goParser]) parser.parse([], accepted, { stopAtOperand: false });
void definition.options.complete?.('', { commander: tool, flags: {}, operands: [], env: {} });
void configFile({ paths: [] })({
  steps: [
    { command: tool, name: 'a', typed: 'a', isTypo: false, flags: [named], args: [], accepted },
  ],
  env: {},
  get: () => undefined as never,
  sourceOf: () => 'default',
  warn: async () => {},
});

// A command, or a commander, under a narrower type.
const flags = { n: flag.int({ default: 1 }), tag: flag.string() };
const wide = defineCommand({ ...about, flags });
export const narrow: Command<{ n: Flag<number> }>[] = [wide, new Commander({ flags })];
const options: CommanderOptions<typeof flags> = { flags, run: (ctx) => ctx.flags.n };
export const anyOptions: CommanderOptions = options;

// Helpers that pass a definition on.
export function logged<F extends Flags>(command: Command<F> & { synopsis: string }) {
  return defineCommand({ ...command, run: (ctx) => command.run?.(ctx) });
}
export class Program<F extends Flags> extends Commander<F> {
  override explain = (out: Writer, view: View) => out.write(view.path.join(' '));
  constructor(options: CommanderOptions<F>) {
    super({ ...options, version: '1' });
  }
}
new Commander({ ...wide, onError: (_error, ctx: Context) => ctx.explain() });

const shared = { description: 'x', placeholder: 'x', mine: 1 };
flag.boolean(shared);
flag.boolean({ required: true });
flag.count({ required: true });
