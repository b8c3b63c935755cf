import type { Commander } from '../commander.js';
import { declareArgs, declareFlags, problemsOf } from '../define/check.js';
import type { Command } from '../define/command.js';
import { type NamedArg, type NamedFlag, nameFlag } from '../define/declare.js';
import { type NamedRule, declareRules } from '../define/rules.js';
import { STATE, isCommander, nearest } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import { toArray } from '../shared/lists.js';
import { longName, spellingsOf } from '../shared/parameters.js';
import { mriParser } from './mri-parser.js';
import type { FlagParser } from './parser.js';
import { PLACEMENT_CHECKS, type PlacedOptions } from './placement.js';
import { HELP, VERSION, isBuiltinFlag } from './request.js';

/** How a command was reached. */
export interface Arrival {
  /** The command or commander, loaded. */
  readonly command: Command;
  /** Its canonical name under its parent. */
  readonly name: string;
  /** The word that reached it. */
  readonly typed: string;
  /** Whether that word was corrected as a typo. */
  readonly isTypo: boolean;
  /** Whether a run says how it took that word: a typo, or a careful guess at a prefix. */
  readonly isAnnounced?: boolean;
  /** Whether no word named it, and it runs as its commander's `defaultCommand`. */
  readonly isDefault?: boolean;
  /** Its own mark, or that of its lazy entry. */
  readonly deprecated?: boolean | string | undefined;
}

/** One command on the way from the root to the command that was named. */
export interface Step extends Arrival {
  /** Its own flags. One that it shares with a commander above is that commander's object. */
  readonly flags: readonly NamedFlag[];
  /** The same, by their keys here. */
  readonly byKey: ReadonlyMap<string, NamedFlag>;
  /** Its positional arguments. */
  readonly args: readonly NamedArg[];
  /** The rules between its flags. */
  readonly rules: readonly NamedRule[];
  /** Every flag that may follow its name, by spelling: its own, inherited ones and `help`. */
  readonly accepted: ReadonlyMap<string, NamedFlag>;
}

/** The steps taken so far. It never changes: going down gives a new trail. */
export interface Trail {
  readonly steps: readonly Step[];
  readonly last: Step;
  readonly parent: Trail | undefined;
  /** The commanders among the steps, and the innermost of them. */
  readonly commanders: readonly Commander[];
  readonly commander: Commander;
  /** The flags of all the steps, each once, and their rules. */
  readonly flags: readonly NamedFlag[];
  readonly rules: readonly NamedRule[];
  /** The path as help and errors write it. */
  readonly shown: readonly string[];
  /** The flags that are passed on to the next step. */
  readonly inherited: ReadonlyMap<string, NamedFlag>;
  /** Each inherited flag whose long name a flag of the command `name` has taken over. */
  readonly shadowed: readonly { upper: NamedFlag; lower: NamedFlag; name: string }[];
  readonly parser: FlagParser;
  readonly strict: boolean;
  readonly startedAs: string | undefined;
}

const ABOVE_ROOT: Pick<
  Trail,
  'steps' | 'commanders' | 'flags' | 'rules' | 'inherited' | 'shadowed'
> = {
  steps: [],
  commanders: [],
  flags: [],
  rules: [],
  shadowed: [],
  inherited: new Map<string, NamedFlag>().set('help', HELP).set('h', HELP),
};

const NONE_DECLARED = { list: [], problems: [] };

export function startTrail(root: Commander, startedAs?: string): Trail {
  const { name, deprecated } = root;
  const arrival = { command: root, name, typed: name, isTypo: false, deprecated };
  return extend(undefined, arrival, [name], startedAs);
}

/** Takes one step. A definition is checked when it is reached, so a start pays for no other's. */
export function extend(
  parent: Trail | undefined,
  arrival: Arrival,
  shown: readonly string[],
  startedAs = parent?.startedAs,
): Trail {
  const { command } = arrival;
  const above = parent ?? ABOVE_ROOT;
  const state = isCommander(command) ? command[STATE] : undefined;
  const { version, versionAlias, defaultCommand, inheritFlags } = state?.options ?? {};
  const own = state ? { list: state.flags.list, problems: [] } : declareFlags(command.flags ?? {});
  const args = command.args ? declareArgs(command.args) : NONE_DECLARED;

  const byKey = new Map<string, NamedFlag>();
  const accepted = new Map(above.inherited);
  const flags = above.flags.slice();
  const shadowed = above.shadowed.slice();
  if (version !== undefined) {
    ['version'].concat(toArray(versionAlias)).forEach((name) => accepted.set(name, VERSION));
  }
  own.list.forEach((declared) => {
    const shared = sharedWith(above.steps, declared);
    // A commander from a plugin's older copy of the package knew less of its flags.
    const flag = shared ?? (declared.kind ? declared : nameFlag(declared.key, declared.definition));
    if (!shared) flags.push(flag);
    byKey.set(declared.key, flag);
    for (const name of spellingsOf(flag)) {
      const upper = above.inherited.get(name);
      if (upper && upper !== flag && !isBuiltinFlag(upper) && name === longName(upper)) {
        shadowed.push({ upper, lower: flag, name: arrival.name });
      }
      accepted.set(name, flag);
    }
  });
  const rules = command.rules ? declareRules(command, byKey) : NONE_DECLARED;

  const ownFlags = Array.from(byKey.values());
  const last = { ...arrival, flags: ownFlags, byKey, args: args.list, rules: rules.list, accepted };
  const commanders = above.commanders.concat(state ? (command as Commander) : []);
  const parser = nearest(commanders, 'parser');
  // A program started under a command's name has no other place for the root's flags.
  const passesOn = inheritFlags !== false || (startedAs !== undefined && !parent);
  const trail = {
    steps: above.steps.concat(last),
    last,
    parent,
    commanders,
    commander: commanders.at(-1)!,
    flags,
    rules: above.rules.concat(rules.list),
    shown,
    inherited: passesOn ? accepted : above.inherited,
    shadowed,
    parser: parser ?? mriParser,
    strict: Boolean(nearest(commanders, 'strict')),
    startedAs,
  };

  const placed: PlacedOptions = {
    flagsFirst: command.flagsFirst,
    afterDashes: args.list.at(-1)?.afterDashes,
    parser,
    defaultCommand,
    versionAlias,
  };
  const misplaced = problemsOf(placed, PLACEMENT_CHECKS, trail);
  const problems = misplaced.concat(own.problems, args.problems, rules.problems);
  if (problems.length) throw new DefinitionError(shown.join(' '), problems);
  return trail;
}

/** One definition under one name is one flag, however many commands on the path declare it. */
function sharedWith(steps: readonly Step[], { name, definition }: NamedFlag) {
  for (const { accepted } of steps) {
    const flag = accepted.get(name);
    if (flag?.definition === definition && flag.name === name) return flag;
  }
  return undefined;
}
