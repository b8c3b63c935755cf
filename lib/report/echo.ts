// What a message may repeat of the command line. After a mistake, a secret can stand in any place.
import type { Command } from '../contracts/command.js';
import { STATE, isCommander } from '../define/state.js';
import { commandNames } from '../model/listing.js';
import type { Place } from '../model/mistake.js';
import { type Parameter, allSpellingsOf, declaredFlag, isFlag } from '../model/parameters.js';
import { withHyphens } from '../route/flag-word.js';
import { placesOfName } from '../route/near-miss.js';
import { isSafeTypo } from '../route/typo.js';
import type { Run } from '../run/run.js';
import { MASK, conceal } from '../shared/masking.js';
import { camelCase, kebabCase } from '../shared/spelling.js';
import { asLoaded, descendantsOf, flagsOf, namedCommands, parametersOf } from './tree.js';

/** The line in which a mistake was made, how far it led, and the words of that last step. */
export interface Line extends Place {
  readonly argv: readonly string[];
  /** The commands that its first operand may be a typo of. */
  readonly nearMisses: readonly string[];
  /** The texts that are known to be secret. */
  readonly secrets: readonly string[];
}

export function lineOf(run: Run): Line {
  const { trail, words, argv, warnings } = run.state;
  const nearMisses = warnings.flatMap((each) => (each.kind === 'nearMiss' ? each.names : []));
  return { trail, words, argv, nearMisses, secrets: run.secrets() };
}

/** What a text was taken for: a value, a word that nothing takes, a command's typo, a refused flag. */
type Role = Parameter | 'stray' | 'typo' | 'flag' | 'unknown flag';

/**
 * A text of the user's as any message, hint or warning shows it: whole, in part, or as `MASK`.
 * A caller with many texts passes `namedCommands(line)`, which takes a look at the whole line.
 */
export function show(text: string, role: Role, line: Line, named?: Command[]): string {
  if (role === 'flag' || role === 'unknown flag') return flagName(text, role, line);
  named ??= namedCommands(line);
  if (isHidden(text, role, line, named)) return MASK;
  // A type such as `url` may know of a password inside a value.
  const commands = [...line.trail.steps.map(({ command }) => command), ...named];
  const types = commands.flatMap(parametersOf).map(({ type }) => type);
  const redacted = types.reduce((rest, type) => type.redact?.(rest) ?? rest, text);
  return conceal(redacted, line.secrets);
}

export const declaresSecret = (command: Command) =>
  parametersOf(command).some(({ secret }) => secret);

/** Whether any word after a command's name may be its secret, or its default command's. */
function guardsWords(entry: Command): boolean {
  const command = asLoaded(entry);
  if (!isCommander(command)) return declaresSecret(command);
  if (declaresSecret(command) && !commandNames(command).length) return true;
  const byDefault = command.findCommand(command[STATE].options.defaultCommand ?? '');
  return byDefault !== undefined && guardsWords(byDefault);
}

/** After a mistake, any word of such a command may be that argument. */
const hasSecretArg = ({ trail }: Line) => trail.last.args.some(({ secret }) => secret);

/** A commander's secret flag that the line does not use may still have been pasted by mistake. */
const mayBeToken = (text: string, { trail }: Line) =>
  text.length >= 16 && /\d/.test(text) && trail.flags.some(({ secret }) => secret);

/** `named` are the other commands that the line may be meant for. */
function isHidden(text: string, role: Parameter | 'stray' | 'typo', line: Line, named: Command[]) {
  if (hasSecretArg(line)) return true;
  if (role === 'typo') return false;
  if (role === 'stray') return strayMayBeSecret(text, line, named) && !isNearlyName(text, line);
  if (role.secret || named.some(guardsWords)) return true;
  return isFlag(role) ? mayHaveTakenSecretFlag(text, line) : mayHaveSlipped(text, line);
}

const strayMayBeSecret = (text: string, line: Line, named: Command[]) =>
  [line.trail.last.command, ...named].some(guardsWords) || mayHaveSlipped(text, line);

/** A secret that is set apart from its flag lands among the operands. */
const mayHaveSlipped = (text: string, line: Line) => usesSecretFlag(line) || mayBeToken(text, line);

/** In `--limit --token=abc`, the value of the first flag is the second, with its secret. */
const mayHaveTakenSecretFlag = (text: string, line: Line) =>
  /^\W/.test(text) && usesSecretFlag(line);

function isNearlyName(word: string, { trail }: Line): boolean {
  const isNear = (name: string) => name.startsWith(word) || isSafeTypo(word, name);
  const names = placesOfName(trail).flatMap(({ commander }) => [
    ...commander[STATE].registry.commands.keys(),
  ]);
  return trail.last.accepted.has(word) || names.some(isNear);
}

/** The commands of the program, as far as they are loaded. */
function loadedCommands({ trail }: Line): Command[] {
  const root = trail.commanders[0]!;
  return [root, ...descendantsOf(root).map(({ command }) => command)];
}

export const hasSecrets = (line: Line) => loadedCommands(line).some(declaresSecret);

/** The spellings of the secret flags, of whichever command. */
function secretNames(line: Line): string[] {
  const flags = loadedCommands(line).filter(declaresSecret).flatMap(flagsOf);
  return flags.filter(({ secret }) => secret).flatMap(allSpellingsOf);
}

/** The start of a flag word, up to the end of a long name that it has in kebab-case or camelCase. */
function startWith(long: string, word: string): string | undefined {
  const { dashes, name } = partsOfFlag(word);
  const forms = long.length > 1 ? [long, camelCase(long), kebabCase(long)] : [];
  const form = forms.find((each) => name.startsWith(each));
  return form && word.slice(0, dashes.length + form.length);
}

/** A flag word's name and what stands before it, whatever dashes it has. */
export function partsOfFlag(word: string) {
  const [, dashes = '', name = ''] = /^(\W*(?:no-)?)([^=]*)/.exec(withHyphens(word))!;
  return { dashes, name };
}

function usesSecretFlag(line: Line): boolean {
  const isOther = (word: string) => {
    const flag = line.trail.last.accepted.get(partsOfFlag(word).name);
    return flag !== undefined && !declaredFlag(flag).secret;
  };
  const words = line.argv.filter((word) => /^\W/.test(word) && !isOther(word));
  const names = words.length ? secretNames(line) : [];
  const isIn = (word: string, name: string) => {
    const parts = partsOfFlag(word);
    if (name.length === 1) return parts.dashes === '-' && word.includes(name);
    return startWith(name, word) || isSafeTypo(parts.name, name);
  };
  return words.some((word) => names.some((name) => isIn(word, name)));
}

/** A word that a parser refused, cut short where its value may begin. */
function flagName(word: string, role: Role, line: Line): string {
  const head = word.replace(/(?<=.)=.*/s, '');
  if (!hasSecrets(line))
    return role === 'flag' ? head + show(word.slice(head.length), 'stray', line) : head;
  const { name } = partsOfFlag(head);
  const declared = [
    ...line.trail.last.accepted.keys(),
    ...loadedCommands(line).flatMap(flagsOf).flatMap(allSpellingsOf),
  ];
  if (declared.some((each) => each === name || isSafeTypo(name, each))) return head;
  if (role === 'unknown flag' && /^-[^-]./s.test(head)) return head.slice(0, 2) + MASK;
  if (role === 'unknown flag' && hasSecretArg(line)) return `--${MASK}`;
  // The value may be glued to its name, as in "--token abc" given as one word.
  const [start = head] = secretNames(line).flatMap((each) => startWith(each, head) ?? []);
  if (start === head) return conceal(head, line.secrets);
  return start + (/^[ :]/.exec(head.slice(start.length))?.[0] ?? '') + MASK;
}
