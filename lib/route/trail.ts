import type { Commander } from '../commander.js';
import { declareArgs, declareFlags, problemsOf } from '../define/check.js';
import type { Command } from '../define/command.js';
import type { NamedArg, NamedFlag } from '../define/declare.js';
import { type NamedRule, declareRules } from '../define/rules.js';
import { STATE, isCommander, inheritedOption } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import { type Many, toArray } from '../shared/lists.js';
import { takesUnknownFlags } from '../shared/operands.js';
import { HELP, VERSION, acceptFlags, flagInRun, variableNames } from './accepted.js';
import type { Accepted } from './flag-word.js';
import { mriParser } from './mri-parser.js';
import type { FlagParser } from './parser.js';
import { PLACEMENT_CHECKS, type PlacedOptions } from './placement.js';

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
  /** Whether that word is one of its former names. */
  readonly isFormer?: boolean;
  /** Its former names, or those of its lazy entry. */
  readonly formerly?: Many<string> | undefined;
  /** Whether no word named it, and it runs as its commander's `defaultCommand`. */
  readonly isDefault?: boolean;
  /** Its own `deprecated`, or that of its lazy entry. */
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
  /** The flags of all the steps, each once. */
  readonly flags: readonly NamedFlag[];
  /** The path as help and errors write it. */
  readonly shown: readonly string[];
  /** The flags that are passed on to the next step. */
  readonly inherited: ReadonlyMap<string, NamedFlag>;
  /** What the variables of the last step's flags begin with: now, and under former command names. */
  readonly envPrefixes: readonly string[];
  readonly parser: FlagParser;
  readonly strict: boolean;
  readonly startedAs: string | undefined;
}

const ABOVE_ROOT: Pick<Trail, 'steps' | 'commanders' | 'flags' | 'inherited' | 'envPrefixes'> = {
  envPrefixes: [],
  steps: [],
  commanders: [],
  flags: [],
  inherited: new Map<string, NamedFlag>().set('help', HELP).set('h', HELP),
};

const NONE_DECLARED = { list: [], problems: [] };

export function startTrail(root: Commander, startedAs?: string): Trail {
  const { name, deprecated } = root;
  const arrival = { command: root, name, typed: name, isTypo: false, deprecated };
  return extend(undefined, arrival, [name], startedAs);
}

/** Adds a step, and checks its definition. Checking only the commands that are reached keeps a start short. */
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

  const commanders = above.commanders.concat(state ? (command as Commander) : []);
  const envPrefix = state?.options.envPrefix;
  const envPrefixes = envPrefix ? [envPrefix] : prefixesBelow(above.envPrefixes, arrival);

  const byKey = new Map(
    own.list.map((flag) => [flag.key, flagInRun(flag, above.steps, envPrefixes)]),
  );
  const ownFlags = Array.from(byKey.values());
  const inherited =
    version === undefined ? above.inherited : withVersion(above.inherited, versionAlias);
  const accepted = acceptFlags(inherited, ownFlags);
  const rules = command.rules ? declareRules(command, byKey, args.list) : NONE_DECLARED;

  const last = { ...arrival, flags: ownFlags, byKey, args: args.list, rules: rules.list, accepted };
  const parser = inheritedOption(commanders, 'parser');
  // Started under a command's name, a program has no word before that name, so the root's flags follow it.
  const passesOn = state && (inheritFlags !== false || (startedAs !== undefined && !parent));
  const passedOn = ownFlags.filter((flag) => !flag.local);
  const trail = {
    steps: above.steps.concat(last),
    last,
    parent,
    commanders,
    commander: commanders.at(-1)!,
    flags: Array.from(new Set(above.flags.concat(ownFlags))),
    shown,
    inherited: passesOn ? acceptFlags(inherited, passedOn) : above.inherited,
    envPrefixes,
    parser: parser ?? mriParser,
    strict: Boolean(inheritedOption(commanders, 'strict')),
    startedAs,
  };

  const placed: PlacedOptions = {
    flagsFirst: command.flagsFirst,
    afterDashes: args.list.at(-1)?.afterDashes,
    unknownFlags: takesUnknownFlags(last) || undefined,
    local: (state && passedOn.length < ownFlags.length) || undefined,
    parser,
    defaultCommand,
    versionAlias,
  };
  const misplaced = problemsOf(placed, PLACEMENT_CHECKS, trail);
  const problems = misplaced.concat(own.problems, args.problems, rules.problems);
  if (problems.length) throw new DefinitionError(shown.join(' '), problems);
  return trail;
}

function prefixesBelow(outer: readonly string[], { command, name, formerly }: Arrival): string[] {
  return command.builtin || !outer.length ? [] : variableNames(outer, name, formerly);
}

function withVersion(inherited: Accepted, aliases?: Many<string>): Accepted {
  const accepted = new Map(inherited);
  for (const name of ['version', ...toArray(aliases)]) accepted.set(name, VERSION);
  return accepted;
}
