import type { Commander } from '../commander.js';
import { DefinitionError } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Arrival } from '../contracts/route.js';
import { declareArgs, declareFlags, problemsOf } from '../define/check.js';
import { declareRules } from '../define/rules.js';
import { STATE, inheritedOption, isCommander } from '../define/state.js';
import { takesUnknownFlags } from '../model/operands.js';
import type { Accepted, Trail } from '../model/trail.js';
import { type Many, toArray } from '../shared/lists.js';
import { HELP, VERSION, acceptFlags, flagInRun, variableNames } from './accepted.js';
import { mriParser } from './mri-parser.js';
import { PLACEMENT_CHECKS, type PlacedOptions } from './placement.js';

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
