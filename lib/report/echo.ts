// What an error may repeat of the command line. After a mistake, a secret can stand in any place.
import type { Arg } from '../define/arg.js';
import type { Command } from '../define/command.js';
import { LOAD } from '../define/entry.js';
import type { Flag } from '../define/flag.js';
import { STATE, isCommander } from '../define/state.js';
import type { Place } from '../mistake.js';
import { placesOfName } from '../route/near-miss.js';
import type { Trail } from '../route/trail.js';
import { isSafeTypo } from '../route/typo.js';
import { type Parameter, allSpellingsOf, isFlag } from '../shared/parameters.js';
import { isFlagWord, withHyphens } from '../shared/spelling.js';
import { MASK } from './masking.js';
import { type Descendant, asLoaded, descendantsOf, flagsOf } from './tree.js';

/** The line in which a mistake was made, how far it led, and the words of that last step. */
export interface Line extends Place {
  readonly argv: readonly string[];
  /** The commands that its first operand may be a typo of. */
  readonly nearMisses?: readonly string[];
}

const isSecret = (definition?: Flag | Arg) => definition?.options?.secret;

/** The command may not have been checked yet, so a definition may lack its options. */
function declaresSecret(command: Command): boolean {
  if (isCommander(command) && flagsOf(command).some(({ secret }) => secret)) return true;
  return (
    Object.values({ ...command.flags }).some(isSecret) ||
    Object.values({ ...command.args }).some(isSecret)
  );
}

/** Whether a command has a secret, or the default command that would run for it has. */
function runsSecret(entry: Command): boolean {
  const command = asLoaded(entry);
  const byDefault =
    isCommander(command) && command.findCommand(command[STATE].options.defaultCommand ?? '');
  return declaresSecret(command) || (byDefault ? runsSecret(byDefault) : false);
}

/** The commands of the program, as far as they are loaded. */
function loadedCommands({ commanders: [root] }: Trail): Command[] {
  return [root!, ...descendantsOf(root!).map(({ command }) => command)];
}

export const hasSecretArg = ({ last }: Trail) => last.args.some(({ secret }) => secret);

/** The same, or the line may be meant for another command that has a secret. */
function mayHaveSecretOperand({ trail, nearMisses = [] }: Line): boolean {
  const isMeant = ({ path, command }: Descendant) =>
    path.some((name) => nearMisses.includes(name)) && declaresSecret(command);
  return (
    hasSecretArg(trail) ||
    (nearMisses.length > 0 && descendantsOf(trail.commanders[0]!).some(isMeant))
  );
}

/** A flag word's name, whatever dashes it has. */
const nameOf = (word: string) => withHyphens(word).replace(/^\W+(no-)?|=.*/gs, '');

function secretNames(trail: Trail): string[] {
  const flags = loadedCommands(trail).filter(declaresSecret).flatMap(flagsOf);
  return flags.filter(({ secret }) => secret).flatMap(allSpellingsOf);
}

/** Whether the line may use a secret flag, of whichever command. */
function usesSecretFlag({ trail, argv }: Line): boolean {
  const words = argv.filter((word) => /^\W/.test(word));
  const names = words.length ? secretNames(trail) : [];
  const isIn = (word: string, name: string) =>
    name.length > 1 ? nameOf(word).startsWith(name) : !word.startsWith('--') && word.includes(name);
  return words.some((word) => names.some((name) => isIn(word, name)));
}

/** A word that nothing takes. Where it may be a secret, it is shown only if it is nearly a name. */
export function showStray(word: string, line: Line): string {
  const { trail } = line;
  const mayBeSecret = trail.flags.some(({ secret }) => secret) || runsSecret(trail.last.command);
  if (!mayBeSecret && !mayHaveSecretOperand(line) && !usesSecretFlag(line)) return word;
  const isNear = (name: string) => name.startsWith(word) || isSafeTypo(word, name);
  const names = [...trail.commander[STATE].registry.commands.keys()];
  const isName =
    trail.last.accepted.has(word) || (placesOfName(trail).length > 0 && names.some(isNear));
  return isName && !hasSecretArg(trail) ? word : MASK;
}

/** Whether a value that was refused on the command line may be a secret in the wrong place. */
export function mayBeMisplacedSecret(text: string, parameter: Parameter, line: Line): boolean {
  if (mayHaveSecretOperand(line)) return true;
  return (!isFlag(parameter) || /^\W/.test(text)) && usesSecretFlag(line);
}

/** A word that a parser refused. `isUnknown` says that it names no flag. */
export function showFlag(word: string, isUnknown: boolean, trail: Trail): string {
  const commands = loadedCommands(trail);
  const head = word.replace(/(?<=.)=.*/s, '');
  if (!commands.some(declaresSecret)) return isUnknown ? head : word;

  const name = nameOf(head);
  const declared = [
    ...trail.last.accepted.keys(),
    ...commands.flatMap(flagsOf).flatMap(allSpellingsOf),
  ];
  if (declared.some((each) => each === name || isSafeTypo(name, each))) return head;
  if (isUnknown && /^-[^-]./s.test(head)) return head.slice(0, 2) + MASK;
  if (isUnknown && hasSecretArg(trail)) return `--${MASK}`;
  // The value may be glued to its name, as in "--token abc" given as one word.
  const secret = secretNames(trail).find((each) => each.length > 1 && name.startsWith(each));
  if (!secret) return head;
  return (
    head.slice(0, head.length - name.length + secret.length) +
    (/^[ :]/.exec(name.slice(secret.length))?.[0] ?? '') +
    MASK
  );
}

/** Whether a whole line may hold a secret: by a command that it names, or by an unknown flag. */
export function mayHoldSecret(argv: readonly string[], { trail, nearMisses = [] }: Line): boolean {
  const names = new Set([...argv, ...nearMisses]);
  const named = descendantsOf(trail.commanders[0]!).filter(({ path }) => names.has(path.at(-1)!));
  const involved = [...trail.steps, ...named].map(({ command }) => command);
  const isUnloaded = ({ command, path }: Descendant) =>
    LOAD in command && argv.at(-1) !== path.at(-1);
  if (involved.some(declaresSecret) || named.some(isUnloaded)) return true;

  // A type such as `url` may know of a password inside a value.
  const types = involved.flatMap((command) => [
    ...flagsOf(command),
    ...Object.values({ ...command.args }),
  ]);
  const texts = argv.flatMap((word) => [word, word.replace(/^-[^=]*=/, '')]);
  if (types.some(({ type }) => type?.redact && texts.some((text) => type.redact!(text) !== text)))
    return true;

  const known = new Set([
    ...trail.last.accepted.keys(),
    ...involved.flatMap(flagsOf).flatMap(allSpellingsOf),
  ]);
  const unknown = argv.filter(
    (word) => word !== '--' && isFlagWord(withHyphens(word)) && !known.has(nameOf(word)),
  );
  const hasSecrets = unknown.length > 0 && loadedCommands(trail).some(declaresSecret);
  return hasSecrets || unknown.some((word) => word.includes('='));
}
