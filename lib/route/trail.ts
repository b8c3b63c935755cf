import type { Commander } from '../commander.js';
import { declareArgs, declareFlags, found, shapeProblems } from '../define/check.js';
import type { Command } from '../define/command.js';
import { type NamedArg, type NamedFlag, nameFlag, spellingsOf } from '../define/declare.js';
import { flag } from '../define/flag.js';
import { type NamedRule, declareRules } from '../define/rules.js';
import { STATE, isCommander, nearest } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import { toArray } from '../many.js';
import { quote } from '../text.js';

/** How a command was reached. */
export interface Arrival {
  /** The command or commander, loaded. */
  readonly command: Command;
  /** Its canonical name under its parent. */
  readonly name: string;
  /** The word that reached it. */
  readonly typed: string;
  /** Whether that word was mended as a typo. */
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
  /** The flags of all the steps, each once. */
  readonly flags: readonly NamedFlag[];
  /** The path as help and errors write it. */
  readonly shown: readonly string[];
  /** The flags that are passed on to the next step. */
  readonly inherited: ReadonlyMap<string, NamedFlag>;
  readonly strict: boolean;
  readonly startedAs: string | undefined;
}

// Counts, because a count needs no value and has no --no- form.
export const HELP = nameFlag('help', flag.count({ alias: 'h', description: 'show help' }));
export const VERSION = nameFlag('version', flag.count({ description: 'show the version' }));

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
  const state = isCommander(command) ? command[STATE] : undefined;
  const own = state ? { ...state.flags, problems: [] } : declareFlags(command.flags ?? {});
  const byKey = new Map(own.list.map((flag) => [flag.key, sharedWith(parent, flag) ?? flag]));
  const flags = [...byKey.values()];
  const args = declareArgs(command.args ?? {});
  const rules = command.rules ? declareRules(command.rules, byKey) : { list: [], problems: [] };

  const inherited = parent?.inherited ?? new Map(spellingsOf(HELP).map((name) => [name, HELP]));
  const accepted = new Map(inherited);
  if (state?.options.version !== undefined) {
    ['version', ...toArray(state.options.versionAlias)].forEach((name) =>
      accepted.set(name, VERSION),
    );
  }
  flags.forEach((flag) => spellingsOf(flag).forEach((name) => accepted.set(name, flag)));
  // A program started under a command's name has no other place for the root's flags.
  const passesOn = state?.options.inheritFlags !== false || (startedAs !== undefined && !parent);

  const last = { ...arrival, flags, byKey, args: args.list, rules: rules.list, accepted };
  const commanders = (parent?.commanders ?? []).concat(state ? (command as Commander) : []);
  const problems = own.problems.concat(args.problems, rules.problems, misfits(last, commanders));
  if (problems.length) throw new DefinitionError(shown.join(' '), problems);
  return {
    steps: (parent?.steps ?? []).concat(last),
    last,
    parent,
    commanders,
    commander: commanders.at(-1)!,
    flags: [...new Set(parent?.flags.concat(flags) ?? flags)],
    shown,
    inherited: passesOn ? accepted : inherited,
    strict: Boolean(nearest(commanders, 'strict')),
    startedAs,
  };
}

/** One definition under one name is one flag, however many commands on the path declare it. */
function sharedWith(parent: Trail | undefined, { name, definition }: NamedFlag) {
  const above = parent?.steps.map((step) => step.accepted.get(name));
  return above?.find((flag) => flag?.definition === definition && flag.name === name);
}

/** What is wrong with a command only where it stands, or only once all is registered. */
function misfits({ command, args, accepted }: Step, commanders: readonly Commander[]): string[] {
  const options = isCommander(command) ? command[STATE].options : {};
  const { defaultCommand: name, versionAlias } = options;
  const parser = nearest(commanders, 'parser');
  const lacks = (option: 'greedy' | 'afterDashes') =>
    parser && !command.raw && !parser.supports?.includes(option);
  return found([
    ...shapeProblems(command, args),
    lacks('greedy') &&
      [...accepted.values()].some((flag) => flag.greedy) &&
      'its parser does not list "greedy" in supports',
    args.at(-1)?.afterDashes &&
      lacks('afterDashes') &&
      'its parser does not list "afterDashes" in supports',
    name !== undefined &&
      !commanders.at(-1)!.findCommand(name) &&
      `the default command ${quote(name)} is not registered`,
    toArray(versionAlias).some((alias) => accepted.get(alias) !== VERSION) &&
      'versionAlias has the name of one of its flags',
  ]);
}
