import type { Command } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { ExplainHooks, ListedFlag, ListedRule, View, ViewOptions } from '../contracts/help.js';
import { DEFAULT_HOOKS, STATE, isCommander } from '../define/state.js';
import { wrapsProgram } from '../model/operands.js';
import { declaredFlag, isFlag } from '../model/parameters.js';
import { ruleInWords } from '../model/rule-words.js';
import { narrowRule, rulesAt } from '../model/rules.js';
import { type Speaker, terminalOf } from '../model/speaker.js';
import type { Trail } from '../model/trail.js';
import { byName } from '../shared/lists.js';
import { type Say, inEnglish, sayIn } from '../shared/phrases.js';
import { listArg, listEnvVar, listFlag } from './labels.js';
import { layout } from './layout.js';
import { listCommands, namesByCommand } from './listing.js';
import { LOOK, type Look, reworded } from './look.js';
import { flagAt, spellingsAt, usageLines } from './usage.js';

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
