import { commandsCommand, flagsCommand, helpCommand } from './builtins.js';
import type { Args } from './contracts/arg.js';
import type { Command, CommandGroup, None } from './contracts/command.js';
import type { PluginCommand } from './contracts/compatible.js';
import type { RunOptions } from './contracts/context.js';
import { DefinitionError, type ExitStatus } from './contracts/errors.js';
import type { Flags, NamedFlag } from './contracts/flag.js';
import type { ExplainHooks, ExplainMethods, View, ViewOptions } from './contracts/help.js';
import type { Writer } from './contracts/io.js';
import type { CommanderInput, CommanderOptions } from './contracts/options.js';
import type { Parsed, Preview, PreviewOptions } from './contracts/preview.js';
import type { Route } from './contracts/route.js';
import { COMMANDER_CHECKS, declareFlags, problemsOf } from './define/check.js';
import { addEntry } from './define/registry.js';
import { type CommanderState, STATE } from './define/state.js';
import { execute } from './execute.js';
import { parse, preview, routeOnly, view } from './inspect.js';
import { isCalled, spellingsOf } from './model/parameters.js';
import { spokenBy } from './model/speaker.js';
import { inheritedHooks, loadReport } from './on-demand.js';
import { host, programName } from './process/host.js';
import { runAsMain } from './process/main.js';
import { startState } from './route/state.js';
import { startTrail } from './route/trail.js';
import { Run, withListener } from './run/run.js';
import { speakerOf } from './run/speaker.js';
import { brand } from './shared/brand.js';
import { byName } from './shared/lists.js';
import { quote } from './shared/text.js';

/** The options that are properties of a commander too. */
// prettier-ignore
const COPIED = [
  'synopsis', 'description', 'usage', 'examples', 'seeAlso', 'aliases', 'hidden', 'advanced', 'exact',
  'formerly', 'deprecated', 'args', 'rules', 'flagsFirst', 'version', 'authors',
] as const;

// A hook that is assigned gets every field of a view, but one that is called may be given fewer.
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars */
export interface Commander<F extends Flags, A extends Args, K extends string> extends Pick<
  CommanderOptions,
  (typeof COPIED)[number]
> {
  /** Writes the overview. Assign to replace or wrap it. */
  get explain(): ExplainMethods['explain'];
  set explain(hook: ExplainHooks['explain']);
  /** Writes one group of the overview. Assign to replace or wrap it. */
  get explainGroup(): ExplainMethods['explainGroup'];
  set explainGroup(hook: ExplainHooks['explainGroup']);
  /** Writes a command's page. Assign to replace or wrap it. */
  get explainCommand(): ExplainMethods['explainCommand'];
  set explainCommand(hook: ExplainHooks['explainCommand']);
  /** Writes a list of flags. Assign to replace or wrap it. */
  get explainFlags(): ExplainMethods['explainFlags'];
  set explainFlags(hook: ExplainHooks['explainFlags']);
}
/* eslint-enable @typescript-eslint/no-unused-vars */

/**
 * A set of commands with flags of its own: a whole program, or a command in another commander.
 * It holds nothing of any run, so it can serve many at once.
 *
 * @example
 * ```ts
 * import { Commander } from 'subcommands';
 *
 * await new Commander({ name: 'tool', version: '1.0.0', strict: true })
 *   .registerBuiltins()
 *   .register({ name: 'hello', run: ({ stdout }) => stdout.write('hello\n') })
 *   .main();
 * ```
 */
export class Commander<F extends Flags = None, A extends Args = None, K extends string = string>
  implements Command, ExplainHooks
{
  static {
    brand(this, 'Commander');
  }

  /** @internal */
  declare readonly [STATE]: CommanderState;
  /** Its name in help and under a parent. */
  declare readonly name: string;
  /** What it does when no subcommand is named. */
  declare readonly run?: NonNullable<Command['run']>;

  constructor(given: CommanderInput<F, A, K> = {}) {
    const options = given as CommanderOptions;
    const registry = { groups: new Map(), commands: new Map(), renamed: new Map() };
    this[STATE] = { options, registry, flags: { list: [] }, important: new Set() };
    this.name = options.name ?? programName();
    const problems = problemsOf(options, COMMANDER_CHECKS);
    if (problems.length) throw new DefinitionError(this.name, problems);
    for (const field of COPIED) (this as Record<string, unknown>)[field] = options[field];
    this.run = options.run?.bind(options);
    const inherited = inheritedHooks(this);
    this.explain = options.explain ?? inherited.explain;
    this.explainGroup = options.explainGroup ?? inherited.explainGroup;
    this.explainCommand = options.explainCommand ?? inherited.explainCommand;
    this.explainFlags = options.explainFlags ?? inherited.explainFlags;
    if (options.flags) this.addFlags(options.flags);
  }

  /** Where its output goes, unless a run is given another writer. */
  get stdout(): Writer {
    return this[STATE].options.stdout ?? host.stdout;
  }
  set stdout(stdout: Writer) {
    this[STATE].options = { ...this[STATE].options, stdout };
  }

  /** Where its errors go, unless a run is given another writer. */
  get stderr(): Writer {
    return this[STATE].options.stderr ?? host.stderr;
  }
  set stderr(stderr: Writer) {
    this[STATE].options = { ...this[STATE].options, stderr };
  }

  /** Adds a command or commander to a group. A duplicate name or a cycle throws. */
  register(command: Command | PluginCommand, group = ''): this {
    addEntry(this[STATE].registry, command as Command, group, this.name);
    return this;
  }

  /** Registers `help`, `flags` and `commands`. */
  registerBuiltins(group = ''): this {
    return this.register(helpCommand(), group)
      .register(flagsCommand(), group)
      .register(commandsCommand(), group);
  }

  /** The `help` builtin, to register: it prints the overview or one command's page. */
  helpCommand(): Command {
    return helpCommand();
  }

  /** The `flags` builtin, to register: it lists every flag that is accepted. */
  flagsCommand(): Command {
    return flagsCommand();
  }

  /** The `commands` builtin, to register: it prints the commands' names, one a line. */
  commandsCommand(): Command {
    return commandsCommand();
  }

  /** Declares more flags. Read them with `ctx.get`. A duplicate name throws. */
  addFlags(flags: Flags): this {
    const { list, problems } = declareFlags(flags, this[STATE].flags.list);
    if (problems.length) throw new DefinitionError(this.name, problems);
    this[STATE].flags = { list };
    return this;
  }

  /** Shows one of its flags in the overview. Takes a key or a spelling; an unknown one throws. */
  importantFlag(name: string): this {
    const { flags, important } = this[STATE];
    const flag =
      flags.list.find((each) => spellingsOf(each).includes(name)) ??
      flags.list.find((each) => isCalled(each, name));
    if (!flag)
      throw new DefinitionError(this.name, `important flag ${quote(name)} is not declared`);
    important.add(flag);
    return this;
  }

  /** Visits the groups by name. */
  visitGroups(visit: (group: CommandGroup) => void): void {
    const { groups } = this[STATE].registry;
    const copies = Array.from(groups, ([name, entries]) => ({ name, commands: [...entries] }));
    for (const group of copies.sort(byName)) visit(group);
  }

  /** Visits all that was registered, group by group, in order of registration within each. */
  visitCommands(visit: (group: CommandGroup, command: Command) => void): void {
    this.visitGroups((group) => group.commands.forEach((command) => visit(group, command)));
  }

  /** Visits its own flags by name. */
  visitAll(visit: (flag: NamedFlag) => void): void {
    for (const flag of [...this[STATE].flags.list].sort(byName)) visit(flag);
  }

  /** Visits its important flags by name. */
  visitAllImportant(visit: (flag: NamedFlag) => void): void {
    for (const flag of [...this[STATE].important].sort(byName)) visit(flag);
  }

  /** The command with exactly this name, alias or former name. */
  findCommand(name: string): Command | undefined {
    const { commands, renamed } = this[STATE].registry;
    return commands.get(name) ?? renamed!.get(name);
  }

  /** The command that this word would run. */
  async findNearestCommand(name: string): Promise<Command | undefined> {
    return (
      this.findCommand(name) ?? (await (await loadReport()).guess(startTrail(this), name)).command
    );
  }

  /** Runs a command line and gives its exit status. It rejects only for a wrong definition. */
  execute(argv: readonly string[], options: RunOptions = {}): Promise<ExitStatus> {
    return execute(this, argv, options);
  }

  /** Executes on the real process, minding its pipes and signals, and sets its exit code. */
  main(argv?: readonly string[], options?: Omit<RunOptions, 'signal'>): Promise<ExitStatus> {
    const speaker = speakerOf([this], [], { ...options });
    const given = { ...options, ...spokenBy(speaker) };
    return runAsMain(
      (processArgv, listen) => this.execute(argv ?? processArgv, withListener(given, listen)),
      async () => (await loadReport()).stallText(new Run(startState(startTrail(this), []), given)),
      speaker,
    );
  }

  /** What a command line would run, and with which values. A mistake rejects with `UsageError`. */
  parse(argv: readonly string[], options: RunOptions = {}): Promise<Parsed> {
    return parse(this, argv, options);
  }

  /** Where a command line leads, even an unfinished or wrong one. No value is read. */
  route(argv: readonly string[], options: Pick<RunOptions, 'startedAs'> = {}): Promise<Route> {
    return routeOnly(this, argv, options);
  }

  /** The flags' values by key after an unfinished line. A bad one is left out. */
  async peek(
    argv: readonly string[],
    options: PreviewOptions = {},
  ): Promise<Record<string, unknown>> {
    return (await preview(this, argv, options)).values;
  }

  /** The same with a `get` for flags and keys, for completion. Call its `dispose` afterwards. */
  preview(argv: readonly string[], options: PreviewOptions = {}): Promise<Preview> {
    return preview(this, argv, options);
  }

  /** What help knows of this commander, or of the command that the names lead to. */
  view(names: readonly string[] = [], options: ViewOptions = {}): Promise<View> {
    return view(this, names, options);
  }
}
