import type { Command, None } from './define/command.js';
import { type CommandGroup, Registry } from './define/registry.js';
import { DefinitionError, type ExitStatus, UsageError } from './errors.js';
import { type NamedFlag, declareFlag } from './define/declare.js';
import type { Flags } from './define/flag.js';
import { commandsCommand, flagsCommand, helpCommand } from './explain/builtins.js';
import { type ExplainHooks, hooksAbove, loadPages } from './explain/explain.js';
import type { View, ViewOptions } from './explain/view.js';
import type { Writer } from './io.js';
import type { CommanderOptions } from './define/options.js';
import { type Parsed, execute, parse } from './execute.js';
import { host, programName, runAsMain } from './run/process.js';
import { type Route, route } from './route/route.js';
import { type RunOptions, startRun } from './run/run.js';
import { follow, guessAt, startTrail } from './route/trail.js';
import { type CommanderState, STATE } from './define/state.js';
import { byName, quote } from './text.js';

/**
 * A set of commands with flags of its own: a whole program, or a command in another commander.
 * It holds nothing of any run, so it can serve many at once.
 */
export class Commander<F extends Flags = None> implements Command, ExplainHooks {
  /** @internal */
  declare readonly [STATE]: CommanderState;
  /** Its name in help and under a parent. */
  declare readonly name: string;
  /** One line for the list of commands. */
  declare readonly synopsis?: NonNullable<Command['synopsis']>;
  /** The long explanation. */
  declare readonly description?: NonNullable<Command['description']>;
  /** Its call forms, when they are not generated. */
  declare readonly usage?: NonNullable<Command['usage']>;
  /** Shell command lines that show its use. */
  declare readonly examples?: NonNullable<Command['examples']>;
  /** Related commands, pages or addresses. */
  declare readonly seeAlso?: NonNullable<Command['seeAlso']>;
  /** Its other names under a parent. */
  declare readonly aliases?: NonNullable<Command['aliases']>;
  /** Whether a parent never lists it. */
  declare readonly hidden?: NonNullable<Command['hidden']>;
  /** Whether only `help --advanced` lists it. */
  declare readonly advanced?: NonNullable<Command['advanced']>;
  /** Whether only its full name or an alias reaches it. */
  declare readonly exact?: NonNullable<Command['exact']>;
  /** What `--version` prints. */
  declare readonly version?: NonNullable<CommanderOptions['version']>;
  /** Who is credited in help. */
  declare readonly authors?: NonNullable<CommanderOptions['authors']>;
  /** What it does when no subcommand is named. */
  declare readonly run?: NonNullable<Command['run']>;
  /** Writes the overview. Assign to replace or wrap it. */
  declare explain: ExplainHooks['explain'];
  /** Writes one group of the overview. Assign to replace or wrap it. */
  declare explainGroup: ExplainHooks['explainGroup'];
  /** Writes a command's page. Assign to replace or wrap it. */
  declare explainCommand: ExplainHooks['explainCommand'];
  /** Writes a list of flags. Assign to replace or wrap it. */
  declare explainFlags: ExplainHooks['explainFlags'];

  constructor(given: CommanderOptions<F> = {}) {
    const options = given as CommanderOptions;
    const flags = { list: [], bySpelling: new Map() };
    this[STATE] = { options, registry: new Registry(), flags, important: new Set() };
    this.name = options.name ?? programName();
    this.synopsis = options.synopsis;
    this.description = options.description;
    this.usage = options.usage;
    this.examples = options.examples;
    this.seeAlso = options.seeAlso;
    this.aliases = options.aliases;
    this.hidden = options.hidden;
    this.advanced = options.advanced;
    this.exact = options.exact;
    this.version = options.version;
    this.authors = options.authors;
    this.run = options.run?.bind(options);
    this.explain = options.explain ?? ((out, view) => hooksAbove(this, view).explain(out, view));
    this.explainGroup =
      options.explainGroup ??
      ((out, group, view) => hooksAbove(this, view).explainGroup(out, group, view));
    this.explainCommand =
      options.explainCommand ??
      ((out, command, view) => hooksAbove(this, view).explainCommand(out, command, view));
    this.explainFlags =
      options.explainFlags ??
      ((out, flags, view) => hooksAbove(this, view).explainFlags(out, flags, view));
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
  register(command: Command, group = ''): this {
    this[STATE].registry.add(command, group, this.name);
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
    const problems: string[] = [];
    const { list, bySpelling } = this[STATE].flags;
    // A copy, so that a run under way and a failed call both see no change.
    const grown = { list: list.slice(), bySpelling: new Map(bySpelling) };
    Object.keys(flags).forEach((key) => {
      if (list.some((flag) => flag.key === key))
        problems.push(`flag ${quote(key)} is declared twice`);
      else declareFlag(grown, key, flags[key], problems);
    });
    if (problems.length) throw new DefinitionError(this.name, problems);
    this[STATE].flags = grown;
    return this;
  }

  /** Shows one of its flags in the overview. Takes a key or a spelling; an unknown one throws. */
  importantFlag(name: string): this {
    const { flags, important } = this[STATE];
    const flag = flags.bySpelling.get(name) ?? flags.list.find(({ key }) => key === name);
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

  /** The command with exactly this name or alias. */
  findCommand(name: string): Command | undefined {
    return this[STATE].registry.commands.get(name);
  }

  /** The command that this word would run. */
  async findNearestCommand(name: string): Promise<Command | undefined> {
    const named = this.findCommand(name);
    if (named) return named;
    const found = await guessAt(startTrail(this), name);
    return found instanceof UsageError ? undefined : found.command;
  }

  /** Runs a command line and gives its exit status. It rejects only for a wrong definition. */
  execute(argv: readonly string[], options: RunOptions = {}): Promise<ExitStatus> {
    return execute(startRun(this, options), argv);
  }

  /** Executes on the real process, minding its pipes and signals, and sets its exit code. */
  main(argv?: readonly string[], options?: Omit<RunOptions, 'signal'>): Promise<ExitStatus> {
    return runAsMain((processArgv, readSignal) =>
      this.execute(argv ?? processArgv, {
        ...options,
        get signal() {
          return readSignal();
        },
      }),
    );
  }

  /** What a command line would run, and with which values. A mistake rejects with `UsageError`. */
  parse(argv: readonly string[], options: RunOptions = {}): Promise<Parsed> {
    return parse(startRun(this, options), argv);
  }

  /** Where a command line leads, even an unfinished or wrong one. No value is read. */
  async route(
    argv: readonly string[],
    options: Pick<RunOptions, 'startedAs'> = {},
  ): Promise<Route> {
    const run = startRun(this, options);
    await route(run, argv);
    return { steps: run.trail.steps, pairs: run.pairs, operands: run.words, unknown: run.unknown };
  }

  /** What help knows of this commander, or of the command that the names lead to. */
  async view(names: readonly string[] = [], options?: ViewOptions): Promise<View> {
    const { createView } = await loadPages();
    return createView(await follow(startTrail(this), names), options);
  }
}
