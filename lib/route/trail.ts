import type { Commander } from '../commander.js';
import type { Command } from '../define/command.js';
import { loadCommand } from '../define/load.js';
import { DefinitionError, UsageError } from '../errors.js';
import {
  type NamedArg,
  type NamedFlag,
  declareArgs,
  declareFlags,
  nameFlag,
} from '../define/declare.js';
import { flag } from '../define/flag.js';
import { MAX_DEPTH } from '../limits.js';
import type { Found } from './guess.js';
import { STATE, isCommander, nearest } from '../define/state.js';
import { quote } from '../text.js';

/** One command on the way from the root to the command that was named. */
export interface Step {
  /** The command or commander, loaded. */
  readonly command: Command;
  /** Its canonical name under its parent. */
  readonly name: string;
  /** The word that reached it. */
  readonly typed: string;
  /** Whether that word was mended as a typo. */
  readonly isTypo: boolean;
  /** Its own flags. */
  readonly flags: readonly NamedFlag[];
  /** Its positional arguments. */
  readonly args: readonly NamedArg[];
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
  /** The flags of all the steps. */
  readonly flags: readonly NamedFlag[];
  /** Whether any step was a typo. */
  readonly hasTypo: boolean;
  /** The path as help and errors write it. */
  readonly shown: readonly string[];
  /** The flags that are passed on to the next step. */
  readonly inherited: ReadonlyMap<string, NamedFlag>;
  readonly startedAs: string | undefined;
}

// Counts, because a count needs no value and has no --no- form.
export const HELP = nameFlag('help', flag.count({ alias: 'h', description: 'show help' }));
export const VERSION = nameFlag('version', flag.count({ description: 'show the version' }));

const ABOVE_ROOT: Pick<
  Trail,
  'steps' | 'flags' | 'hasTypo' | 'commanders' | 'shown' | 'inherited'
> = {
  steps: [],
  flags: [],
  hasTypo: false,
  commanders: [],
  shown: [],
  inherited: new Map([
    ['help', HELP],
    ['h', HELP],
  ]),
};

export function startTrail(root: Commander, startedAs?: string): Trail {
  const reached = { command: root, name: root.name, typed: root.name, isTypo: false };
  return extend(undefined, reached, startedAs);
}

/** Goes down to the subcommand that a word means, or gives the error that there is none. */
export async function descend(trail: Trail, typed: string): Promise<Trail | UsageError> {
  const named = trail.commander.findCommand(typed);
  const found = named ? { command: named, isTypo: false } : await guessAt(trail, typed);
  if (found instanceof UsageError) return found;
  const command = await loadCommand(found.command);
  if (isCommander(command)) checkNesting(trail, command, typed);
  const name = trail.commander[STATE].registry.nameOf(found.command);
  return extend(trail, { command, name, typed, isTypo: found.isTypo }, trail.startedAs);
}

export async function guessAt(trail: Trail, typed: string): Promise<Found | UsageError> {
  const { guess } = await import('./guess.js');
  return guess(trail.commander[STATE].registry, typed, nearest(trail.commanders, 'match'));
}

/** Only lazy commanders can nest without end, or in a cycle that `register` could not see. */
function checkNesting({ commanders, shown }: Trail, next: Commander, typed: string): void {
  if (commanders.includes(next)) {
    throw new DefinitionError(shown.join(' '), `loading ${quote(typed)} makes a cycle`);
  }
  if (commanders.length >= MAX_DEPTH)
    throw new UsageError(`commanders nest more than ${MAX_DEPTH} deep`);
}

/** Follows command names alone, with no flags among them. */
export async function follow(trail: Trail, names: readonly string[]): Promise<Trail> {
  for (const name of names) {
    if (!isCommander(trail.last.command)) {
      throw new UsageError(`${trail.shown.join(' ')} has no subcommand ${quote(name)}`);
    }
    const next = await descend(trail, name);
    if (next instanceof UsageError) throw next;
    trail = next;
  }
  return trail;
}

function extend(
  parent: Trail | undefined,
  reached: Pick<Step, 'command' | 'name' | 'typed' | 'isTypo'>,
  startedAs: string | undefined,
): Trail {
  const { command, name, typed, isTypo } = reached;
  const above = parent ?? ABOVE_ROOT;
  const state = isCommander(command) ? command[STATE] : undefined;
  const shown =
    above.steps.length === 1 && typed === startedAs ? [typed] : above.shown.concat(name);

  // A command's definition is checked when it is reached, so a start pays for no other's.
  const problems: string[] = [];
  const flags = state?.flags ?? declareFlags(command.flags ?? {}, problems);
  const args = command.args ? declareArgs(command.args, problems) : [];
  if (problems.length) throw new DefinitionError(shown.join(' '), problems);

  const accepted = new Map(above.inherited);
  if (state?.options.version !== undefined) accepted.set('version', VERSION);
  flags.bySpelling.forEach((flag, spelling) => accepted.set(spelling, flag));
  // A program started under a command's name has no other place for the root's flags.
  const passesOn = state?.options.inheritFlags !== false || (startedAs !== undefined && !parent);

  const last = { command, name, typed, isTypo, flags: flags.list, args, accepted };
  const commanders = above.commanders.concat(state ? (command as Commander) : []);
  return {
    steps: above.steps.concat(last),
    flags: above.flags.concat(flags.list),
    hasTypo: above.hasTypo || isTypo,
    last,
    parent,
    commanders,
    commander: commanders.at(-1)!,
    shown,
    inherited: passesOn ? accepted : above.inherited,
    startedAs,
  };
}
