import type { Commander } from '../commander.js';
import type { Command } from '../define/command.js';
import type { NamedArg, NamedFlag } from '../define/declare.js';
import type { CommanderOptions, EnvVar } from '../define/options.js';
import type { CommandGroup } from '../define/registry.js';
import type { NamedRule } from '../define/rules.js';
import { DEFAULT_HOOKS, STATE, isCommander } from '../define/state.js';
import { ruleInWords } from '../english/rules.js';
import type { Env, Writer } from '../io.js';
import type { Trail } from '../route/trail.js';
import { byName } from '../shared/lists.js';
import { wrapsProgram } from '../shared/operands.js';
import { declaredFlag, isFlag } from '../shared/parameters.js';
import { type Say, type Speaker, inEnglish, reworded, sayIn } from '../shared/phrases.js';
import { narrowRule, rulesAt } from '../shared/rules.js';
import { terminalOf } from '../shared/terminal.js';
import type { ExplainHooks } from './hooks.js';
import { listArg, listEnvVar, listFlag } from './labels.js';
import { layout } from './layout.js';
import { listCommands, namesByCommand } from './listing.js';
import { LOOK, type Look } from './look.js';
import { flagAt, spellingsAt, usageLines } from './usage.js';

/** A command as an overview lists it. */
export interface ListedCommand {
  /** Its canonical name. */
  readonly name: string;
  /** Its other names, from whichever group. */
  readonly aliases: readonly string[];
  /** Its one line, or why it could not be loaded. */
  readonly synopsis: string;
  /** Short facts, such as `default` and `deprecated`. A row that the library lists has them. */
  readonly notes?: readonly string[];
  /** The command itself, which may still be lazy. */
  readonly command: Command;
}

/** What help writes for a flag, argument or variable, besides its description. */
export interface Labels {
  /** How it is typed, such as `-n, --lines <int>`. */
  readonly label: string;
  /** Its default as text, if it has one. */
  readonly defaultText: string | undefined;
  /** Short facts, such as `required` and `default: 10`. */
  readonly notes: readonly string[];
}

/** A flag as help lists it. */
export interface ListedFlag extends NamedFlag, Labels {
  /** Its default as text, if it has one. */
  readonly defaultText: string | undefined;
  /** Whether `importantFlag` named it. */
  readonly important: boolean;
}

/** A rule as help states it. */
export interface ListedRule extends NamedRule {
  /** The rule in words. */
  readonly text: string;
}

/** How a view is to be written. */
export interface ViewOptions {
  /** The columns to wrap to. Defaults to what suits `stdout` and `env`, or else to 80. */
  readonly width?: number;
  /** Whether to use colour. Defaults to what suits `stdout` and `env`, or else to false. */
  readonly color?: boolean;
  /** Whether advanced items are listed. Defaults to false. */
  readonly advanced?: boolean;
  /** The writer that it is meant for. */
  readonly stdout?: Writer;
  /** The environment, for `COLUMNS`, the variables on colour, and a `messages` function. */
  readonly env?: Env;
  /** The command's name that the program was started under, which then begins the path. */
  readonly startedAs?: string | undefined;
}

/** All that help knows of one command. Hidden items are left out, and the lists are in order. */
export interface View extends Required<Pick<ViewOptions, 'width' | 'color' | 'advanced'>> {
  /** The command or commander being explained, loaded. */
  readonly command: Command;
  /** That commander, or the one that the command is in. */
  readonly commander: Commander;
  /** The commanders from the root down to `commander`. */
  readonly commanders: readonly Commander[];
  /** What `commander` was made from. */
  readonly options: CommanderOptions;
  /** Whether `commander` is strict, by its own option or a parent's. */
  readonly strict: boolean;
  /** The command's `deprecated`, or that of its lazy entry. */
  readonly deprecated: boolean | string | undefined;
  /** The words that reach the command, from the program's name on. */
  readonly path: readonly string[];
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Its call forms, each with the whole path. */
  readonly usage: readonly string[];
  /** Its subcommands. */
  readonly groups: readonly CommandGroup<Required<ListedCommand>>[];
  /** The names of its subcommands and their `alias` entries, as they were registered, by group. */
  readonly names: readonly string[];
  /** Its positional arguments. */
  readonly args: readonly (NamedArg & Labels)[];
  /** Its own flags. */
  readonly flags: readonly ListedFlag[];
  /** Its ancestors' flags, under the spellings that still reach them. */
  readonly inheritedFlags: readonly ListedFlag[];
  /** In a commander's view: `--help`, under the spellings that no other flag has taken. */
  readonly helpFlag?: ListedFlag | undefined;
  /** Its rules, and those of its commanders. */
  readonly rules: readonly ListedRule[];
  /** The `envVars` of its commanders. */
  readonly envVars: readonly (EnvVar & Labels & { readonly name: string })[];
  /** The view of a commander's default command, if it has one that loads. */
  readonly defaultView?: View | undefined;
  /** When advanced items are left out: the command line that lists them too. */
  readonly advancedHelp?: string | undefined;
}

/** `defaults` are the trails of its default command, of that one's, and so on. */
export async function createView(
  trail: Trail,
  defaults: readonly Trail[],
  options: ViewOptions,
  speaker: Speaker,
): Promise<View> {
  const terminal = terminalOf(options.stdout, options.env ?? {}, speaker.pairs);
  const { width = terminal.width, color = terminal.color, advanced = false } = options;
  const { commander, commanders, last, parent, shown } = trail;
  const catalogue = await speaker.catalogue(commanders);
  const say: Say = (text) => sayIn(catalogue, text);
  const command = reworded(last.command, say);
  let omitsAdvanced = false;
  const isListed = (item: Pick<Command, 'hidden' | 'advanced'>) => {
    omitsAdvanced ||= Boolean(!item.hidden && item.advanced && !advanced);
    return !item.hidden && (advanced || !item.advanced);
  };
  const arrange = <T extends { name: string; hidden?: boolean; advanced?: boolean }>(all: T[]) =>
    commander[STATE].options.sort === false
      ? all.filter(isListed)
      : all.filter(isListed).sort(byName);

  // By key, since a flag that two commanders share is the upper one's object.
  const important = new Set(
    commanders.flatMap((each, depth) =>
      Array.from(each[STATE].important, ({ key }) => trail.steps[depth]!.byKey.get(key)),
    ),
  );
  const runs = defaults.at(-1) ?? trail;
  const takesMinimum = wrapsProgram(last, defaults.at(-1)?.last);
  const listFlags = (flags: readonly NamedFlag[], changes?: Partial<NamedFlag>) => {
    const reachable = flags.filter((flag) => spellingsAt(last, flag).length);
    const asUsed = (flag: NamedFlag) => ({ ...flagAt(last, flag, takesMinimum), ...changes });
    return arrange(
      reachable.map((flag) => listFlag(asUsed(flag), important.has(flag), trail, say)),
    );
  };
  const flags = listFlags(last.flags);
  const own = new Set(last.flags);
  const inherited = parent?.flags.filter((flag) => !own.has(flag)) ?? [];
  // A builtin runs without the required flags above it, and asks for none.
  const inheritedFlags = listFlags(
    inherited,
    command.builtin ? { required: false, prompt: undefined } : {},
  );
  const declared = new Map(
    commanders.flatMap((each) => Object.entries(each[STATE].options.envVars ?? {})),
  );
  const envVars = arrange([...declared].map(([name, variable]) => listEnvVar(name, variable, say)));
  const listing = isCommander(command)
    ? await listCommands(command, isListed, say)
    : { groups: [], names: [] };
  const defaultView =
    runs !== trail && runs.last.command.run
      ? await createView(withoutName(runs, trail), [], options, speaker)
      : undefined;

  const view: View & { [DEFAULT_HOOKS]: ExplainHooks; [LOOK]: Look } = {
    [DEFAULT_HOOKS]: layout,
    [LOOK]: { say, styles: speaker.styles(commanders) },
    options: commander[STATE].options,
    strict: trail.strict,
    deprecated: last.deprecated,
    command,
    commander,
    commanders,
    path: shown,
    aliases: aliasesOf(trail),
    usage: usageLines(trail, defaultView && runs),
    ...listing,
    args: last.args.map((arg) => listArg(arg, say)),
    flags,
    inheritedFlags,
    helpFlag: isCommander(command) ? listHelpFlag(trail, runs, say) : undefined,
    rules: trail.steps.some(({ rules }) => rules.length) ? listRules(trail, say) : [],
    envVars,
    defaultView,
    advancedHelp: omitsAdvanced || defaultView?.advancedHelp ? advancedHelp(trail) : undefined,
    width,
    color,
    advanced,
  };
  return view;
}

/** `runs` ends in the default command, whose own `-h` a line without its name would mean. */
function listHelpFlag(trail: Trail, runs: Trail, say: Say): ListedFlag | undefined {
  const isDeclared = (name: string, { last, flags }: Trail) =>
    flags.includes(declaredFlag(last.accepted.get(name)!));
  const [name, ...aliases] = ['help', 'h'].filter(
    (each) => !isDeclared(each, trail) && !isDeclared(each, runs),
  );
  if (!name) return undefined;
  const flag = { ...trail.last.accepted.get(name)!, name, aliases };
  // It is a count only so as to need no value, and is not worth repeating.
  return { ...listFlag(flag, false, trail, say), defaultText: undefined, notes: [] };
}

/** A default command as a line without its name finds it: the commander reads its own letters first. */
function withoutName(runs: Trail, { flags, last }: Trail): Trail {
  const isTaken = (name: string, flag: NamedFlag) =>
    name.length === 1 && flags.some((each) => each !== flag && each === last.accepted.get(name));
  const accepted = new Map([...runs.last.accepted].filter(([name, flag]) => !isTaken(name, flag)));
  return { ...runs, last: { ...runs.last, accepted } };
}

/** `--advanced` may be a flag of the command's own. Then only the `help` builtin can be asked. */
function advancedHelp({ last, shown, commanders, startedAs }: Trail): string | undefined {
  const isFree = !last.accepted.has('advanced') && !last.command.raw;
  if (isFree) return [...shown, '--help --advanced'].join(' ');
  const hasBuiltin = startedAs === undefined && commanders[0]!.findCommand('help')?.builtin;
  if (hasBuiltin) return shown.toSpliced(1, 0, 'help --advanced').join(' ');
  return last.command.raw ? shown.toSpliced(-1, 0, '--help --advanced').join(' ') : undefined;
}

function listRules(trail: Trail, say: Say): ListedRule[] {
  const { command } = trail.last;
  const isRuled = command.run !== undefined || isCommander(command);
  const rules = isRuled ? rulesAt(trail.steps) : trail.last.rules;
  const visible = rules.flatMap((rule) =>
    narrowRule(rule, (each) => !isFlag(each) || !each.hidden),
  );
  const distinct = new Map(visible.map((rule) => [inEnglish(ruleInWords(rule)), rule]));
  return Array.from(distinct.values(), (rule) => ({ ...rule, text: say(ruleInWords(rule)) }));
}

function aliasesOf({ parent, last, shown }: Trail): string[] {
  if (!parent) return [];
  const names = namesByCommand(parent.commander).get(parent.commander.findCommand(last.name)!)!;
  return names.filter((name) => name !== shown.at(-1));
}
