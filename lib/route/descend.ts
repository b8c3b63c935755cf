import type { Commander } from '../commander.js';
import type { Command } from '../contracts/command.js';
import { DefinitionError, UsageError } from '../contracts/errors.js';
import { loadCommand } from '../define/entry.js';
import { nameIn } from '../define/registry.js';
import { STATE, isCommander } from '../define/state.js';
import { runPhrase } from '../english/core.js';
import { errorOf } from '../model/diagnosis.js';
import { MistakeError } from '../model/mistake.js';
import type { Guesser, Match, NoMatch, Trail } from '../model/trail.js';
import { quote } from '../shared/text.js';
import { extend } from './trail.js';

/** The most commanders on one path, the root included. */
const MAX_DEPTH = 256;

/** The subcommand that a word means, or why there is none. */
export function find(
  trail: Trail,
  word: string,
  guesser: Guesser,
): Match | Promise<Match | NoMatch> {
  const command = trail.commander.findCommand(word);
  return command ? { command } : guesser().then(({ guess }) => guess(trail, word));
}

/** Loads a subcommand, and gives the trail that ends in it. */
export async function descend(trail: Trail, typed: string, found: Match): Promise<Trail> {
  const { commander, parent, startedAs } = trail;
  const command = await loadCommand(found.command);
  if (isCommander(command)) checkNesting(trail, command, typed);
  const name = nameIn(commander[STATE].registry, found.command);
  const deprecated = found.command.deprecated ?? command.deprecated;
  const isProgram = !parent && startedAs !== undefined && isStarted(trail, typed, found.command);
  const shown = isProgram ? [startedAs] : trail.shown.concat(name);
  const arrival = { isTypo: false, ...found, command, name, typed, deprecated };
  const formerly = found.command.formerly ?? command.formerly;
  if (formerly === undefined) return extend(trail, arrival, shown);
  const isFormer = !found.isDefault && commander[STATE].registry.renamed?.has(typed);
  return extend(trail, { ...arrival, formerly, isFormer }, shown);
}

function isStarted({ commander, startedAs }: Trail, typed: string, command: Command): boolean {
  return typed === startedAs || commander.findCommand(startedAs!) === command;
}

/** Only lazy commanders can nest without end, or in a cycle that `register` could not see. */
function checkNesting({ commanders, shown }: Trail, next: Commander, typed: string): void {
  if (commanders.includes(next)) {
    throw new DefinitionError(shown.join(' '), `loading ${quote(typed)} makes a cycle`);
  }
  if (commanders.length >= MAX_DEPTH)
    throw errorOf(UsageError, runPhrase('nestedTooDeep', { max: MAX_DEPTH }));
}

/** The trails that end in a commander's default command, in that one's default command, and so on. */
export async function defaultTrails(trail: Trail): Promise<Trail[]> {
  const { commander, last } = trail;
  const name = last.command === commander ? commander[STATE].options.defaultCommand : undefined;
  if (name === undefined) return [];
  const next = await descend(trail, name, {
    command: commander.findCommand(name)!,
    isDefault: true,
  });
  return [next, ...(await defaultTrails(next))];
}

/** Follows command names alone, with no flags among them. */
export async function follow(
  trail: Trail,
  names: readonly string[],
  guesser: Guesser,
): Promise<Trail> {
  for (const word of names) {
    if (!isCommander(trail.last.command))
      throw new MistakeError({ kind: 'noSubcommands', trail, word });
    const found = await find(trail, word, guesser);
    const place = { trail, words: [], at: 0, word };
    if (!found.command)
      throw new MistakeError({ kind: 'unknownCommand', ...place, noMatch: found });
    trail = await descend(trail, word, found);
  }
  return trail;
}
