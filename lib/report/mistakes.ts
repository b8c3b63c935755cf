import { isUsageError } from '../brand.js';
import type { NamedFlag } from '../define/declare.js';
import type { UsageErrorOptions } from '../errors.js';
import type { Mistake } from '../mistake.js';
import type { Trail } from '../route/trail.js';
import { listed, present, toArray } from '../shared/lists.js';
import { MASK, conceal } from '../shared/masking.js';
import { canNegate, isFlag, negatesFlag, parameterName } from '../shared/parameters.js';
import { isExclusive, membersOf, ruleText } from '../shared/rules.js';
import { dashed } from '../shared/spelling.js';
import { messageOf, quote } from '../shared/text.js';
import { type Line, type RunFacts, lineOf, safeReason, show } from './echo.js';
import * as hints from './hints.js';
import { typedPath, warningText } from './messages.js';
import { didYouMean } from './suggest.js';
import { loadNamedCommands } from './tree.js';

/** The cause, then any hint. */
interface Description extends UsageErrorOptions {
  readonly lines: readonly (string | undefined)[];
}

const VERSION_HINT =
  'Give it alone. If it is an operand, write all flags first, then --, then the operands.';

/** The mistakes that repeat a word which may be another command's secret. */
const SHOWS_STRAY = ['unknownCommand', 'commandAsOperand', 'invalidValue', 'extraOperand'];

type Of<Kind> = Extract<Mistake, { kind: Kind }>;

/** What a `UsageError` is to say of a mistake. */
export async function describeMistake(
  mistake: Mistake,
  facts: RunFacts,
): Promise<[string, UsageErrorOptions]> {
  // A mistake that was found on the way is about the command at which it was made.
  const line = { ...lineOf(facts), ...('trail' in mistake && mistake) };
  const place = 'names' in mistake ? { ...line, nearMisses: mistake.names } : line;
  if (SHOWS_STRAY.includes(mistake.kind)) await loadNamedCommands(place);
  const { lines, ...options } = descriptionOf(mistake, place);
  return [present([...lines]).join('\n'), options];
}

/** For `tool nonsense --help`, which gets the overview. */
export async function unknownCommandWarning(mistake: Mistake, facts: RunFacts): Promise<string> {
  const [message, { misspelling }] = await describeMistake(mistake, facts);
  return warningText(facts.state.trail, message, misspelling);
}

function descriptionOf(mistake: Mistake, line: Line): Description {
  switch (mistake.kind) {
    case 'refusedWord':
      return refusedWord(mistake, line);
    case 'unknownCommand':
      return unknownCommand(mistake, line);
    case 'commandAsOperand':
      return commandAsOperand(mistake, line);
    case 'noSubcommands':
      return noSubcommands(mistake, line);
    case 'localFlag':
      return localFlag(mistake);
    case 'valueOfNegation':
      return { lines: [`--no-${mistake.flag.name} takes no value`] };
    case 'versionWithOperands':
      return { lines: ['--version takes no value and no operands', VERSION_HINT] };
    case 'missingValue':
      return { lines: [`missing value for ${dashed(mistake.flag.name)}`] };
    case 'invalidValue':
      return invalidValue(mistake, line);
    case 'unevenList':
      return { lines: [unevenList(mistake)] };
    case 'missingFlags':
      return { lines: [missingFlagsText(mistake.flags)] };
    case 'brokenRule':
      return { lines: [brokenRule(mistake)] };
    case 'tooFewOperands':
      return tooFewOperands(mistake, line);
    case 'extraOperand':
      return extraOperand(mistake, line);
  }
}

function refusedWord({ refusal }: Of<'refusedWord'>, line: Line): Description {
  const { trail } = line;
  const { word, suggest = false, value } = refusal;
  const filled = (text: string) =>
    value
      ? text.replaceAll('<value>', () => hints.asTyped(value.text, value.flag ?? 'stray', line))
      : text;
  const hint = refusal.mend && filled(refusal.mend);
  const shown = value ? filled(word) : show(word, suggest ? 'unknown flag' : 'flag', line);
  const isWhole = !shown.endsWith(MASK);
  // The cause may name a letter of the word.
  const cause = `${suggest && !isWhole ? 'unknown flag' : refusal.cause} ${quote(shown)}`;
  const commandPath = typedPath(trail);
  if (!suggest) return { lines: [cause, hint], commandPath };

  const candidates = flagCandidates(shown, trail);
  const misspelling = isWhole ? { word: shown, candidates } : undefined;
  const hasNearFlag = Boolean(misspelling && didYouMean(misspelling));
  const fix =
    hint ??
    hints.attachedValue(shown, line) ??
    hints.lackingNegation(shown, trail) ??
    hints.flagOfAncestor(shown, line) ??
    hints.flagOfDescendant(shown, line, hasNearFlag);
  if (fix) return { lines: [cause, fix], commandPath };
  const asOperand = hints.dashedOperand(shown, line, hasNearFlag);
  return { lines: [cause, asOperand], commandPath, misspelling };
}

/** The flags that may be suggested for a word. None of them means its opposite. */
function flagCandidates(word: string, trail: Trail): string[] {
  const shown = [...trail.last.accepted].filter(([, flag]) => !flag.hidden);
  const isNegative =
    /^-+no[-A-Z]/.test(word) || negatesFlag(word.replace(/^-+/, ''), trail.last.accepted);
  return shown.flatMap(([name, flag]) => {
    // Help shows no such form of a letter, as `--no-c`.
    if (name.startsWith('no-')) return /^-+no/.test(word) && name.length > 4 ? `--${name}` : [];
    if (!isNegative) return dashed(name);
    return name.length > 1 && canNegate(flag, trail) ? `--no-${name}` : [];
  });
}

const NOT_SHOWN = `"${MASK}", which is not shown since it may be a secret`;

function unknownCommand({ word, at, noMatch }: Of<'unknownCommand'>, line: Line): Description {
  const commandPath = typedPath(line.trail);
  const cause = `${noMatch.isAmbiguous ? 'ambiguous' : 'unknown'} command`;
  const nested = hints.nestedCommand(word, at, line);
  const shown = nested ? word : show(word, 'stray', line);
  if (shown === MASK) return { lines: [`${cause} ${NOT_SHOWN}`], commandPath };
  const hint = hints.detachedValue(word, line) ?? hints.flagWithoutDashes(word, at, line) ?? nested;
  const misspelling = { word: shown, candidates: noMatch.candidates };
  return { lines: [`${cause} ${quote(shown)}`, hint], misspelling, commandPath };
}

function commandAsOperand({ at, commander, names }: Of<'commandAsOperand'>, line: Line) {
  const word = line.words[at]!;
  const cause = names.includes(word)
    ? `${quote(word)} is a command, but stands where an operand would`
    : `${quote(show(word, 'typo', line))} looks like a typo of ${listed(names.map(quote), 'or')}`;
  const lines = [
    cause,
    hints.commandFirst(names, at, commander, line),
    hints.operandMeant(at, line),
  ];
  return { lines, commandPath: typedPath(commander) };
}

function localFlag({ trail, flag, word }: Of<'localFlag'>): Description {
  const cause = `${dashed(flag.name)} is for ${quote(trail.last.name)} without a subcommand`;
  const hint = `Leave it out. If ${quote(word)} has such a flag too, write it after that name.`;
  return { lines: [cause, hint], commandPath: typedPath(trail) };
}

function noSubcommands({ trail, word }: Of<'noSubcommands'>, line: Line): Description {
  const cause = `${trail.shown.join(' ')} has no subcommand ${quote(show(word, 'stray', line))}`;
  return { lines: [cause], commandPath: trail.parent?.shown };
}

function invalidValue(mistake: Of<'invalidValue'>, line: Line): Description {
  const { parameter, text, origin, cause } = mistake;
  const where = parameterName(parameter) + (origin ? ` (from ${origin})` : '');
  const oneLine = (message: string) => message.replaceAll('\n', '\\n');
  // A variable or a file names its flag, so its text cannot have slid there from another place.
  const shown = show(text, parameter, origin ? { ...line, argv: [], nearMisses: [] } : line);
  if (shown === MASK && text !== MASK) {
    const reason = oneLine(safeReason(parameter, text, messageOf(cause), line.secrets));
    const masked = parameter.secret ? '' : ` "${MASK}"`;
    return { lines: [`invalid value${masked} for ${where}: ${reason}`] };
  }
  const hint = isFlag(parameter) ? undefined : hints.detachedValue(text, line);
  const misspelling = isUsageError(cause) && shown === text ? cause.misspelling : undefined;
  // Only an author's converter may repeat a text.
  const reason = conceal(messageOf(cause), parameter.kind === 'custom' ? line.secrets : []);
  const lines = [`invalid value ${quote(shown)} for ${where}: ${oneLine(reason)}`, hint];
  return { lines, cause, misspelling };
}

function unevenList({ flag, count, origin }: Of<'unevenList'>): string {
  const { min, max } = flag.takes;
  const size = max === min ? min : max < Infinity ? `${min} to ${max}` : `at least ${min}`;
  return `${dashed(flag.name)} (from ${origin}) takes ${size} values at a time, got ${count}`;
}

function missingFlagsText(flags: readonly NamedFlag[]): string {
  const names = flags.map(({ name, env }) => {
    const variables = toArray(env).join(' or ');
    return dashed(name) + (variables && ` (or ${variables})`);
  });
  return `missing required flag${names.length > 1 ? 's' : ''} ${names.join(', ')}`;
}

function brokenRule({ rule, given, settings }: Of<'brokenRule'>): string {
  if (!given.length) return ruleText(rule);
  const names = given.map((member) => {
    const origin = isFlag(member) && settings.get(member)!.origin;
    return parameterName(member) + (origin ? ` (from ${origin})` : '');
  });
  if (isExclusive(rule)) return `${listed(names, 'and')} cannot be used together`;
  const subjects = rule.kind === 'requires' ? names.slice(0, 1) : names;
  const missing = membersOf(rule)
    .filter((member) => !given.includes(member))
    .map(parameterName);
  return `${listed(subjects, 'and')} need${subjects.length > 1 ? '' : 's'} ${listed(missing, 'and')}`;
}

function tooFewOperands({ arg, count }: Of<'tooFewOperands'>, line: Line): Description {
  const name = `<${arg.name}>${arg.afterDashes ? ' after --' : ''}`;
  const choices = !arg.secret && arg.type.choices;
  const cause = count
    ? `${name} needs at least ${arg.count.min} values, got ${count}`
    : `missing argument ${name}${choices ? `: expected one of ${choices.join(', ')}` : ''}`;
  return { lines: [cause, hints.takenOperand(arg, line)] };
}

function extraOperand({ word, index, list }: Of<'extraOperand'>, line: Line): Description {
  const limit = list ? `: <${list.name}> takes at most ${list.count.max}` : '';
  const shown = show(word, 'stray', line);
  if (shown === MASK) return { lines: [`unexpected argument ${NOT_SHOWN}${limit}`] };
  const hint = hints.detachedValue(word, line) ?? hints.misplacedOperand(word, index, line);
  return { lines: [`unexpected argument ${quote(shown)}${limit}`, hint] };
}
