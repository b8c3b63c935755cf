import { isUsageError } from '../brand.js';
import type { NamedFlag } from '../define/declare.js';
import type { UsageErrorOptions } from '../errors.js';
import type { Mistake } from '../mistake.js';
import type { Trail } from '../route/trail.js';
import { listed, toArray } from '../shared/lists.js';
import { dashed } from '../shared/spelling.js';
import { messageOf, quote } from '../shared/text.js';
import * as hints from './hints.js';
import { ruleText } from './labels.js';
import { safeReason, withoutSecret } from './secrets.js';
import { didYouMean } from './suggest.js';
import { descendantsOf, flagsOf } from './tree.js';

/** The cause, then any hint. */
interface Description extends UsageErrorOptions {
  readonly lines: readonly (string | undefined)[];
}

/** The line in which a mistake was made, and how far it led. */
interface Line {
  readonly trail: Trail;
  readonly argv: readonly string[];
}

type Of<Kind> = Extract<Mistake, { kind: Kind }>;

/** What a `UsageError` is to say of a mistake. */
export function describeMistake(mistake: Mistake, line: Line): [string, UsageErrorOptions] {
  const { lines, ...options } = describe(mistake, line);
  return [lines.filter(Boolean).join('\n'), options];
}

function describe(mistake: Mistake, line: Line): Description {
  switch (mistake.kind) {
    case 'refusedWord':
      return refusedWord(mistake, line);
    case 'unknownCommand':
      return unknownCommand(mistake, line);
    case 'noSubcommands':
      return noSubcommands(mistake);
    case 'versionWithOperands':
      return versionWithOperands(line);
    case 'missingValue':
      return { lines: [`missing value for ${dashed(mistake.flag.name)}`] };
    case 'invalidValue':
      return invalidValue(mistake, line);
    case 'unevenList':
      return { lines: [unevenList(mistake)] };
    case 'missingFlags':
      return { lines: [missingFlags(mistake.flags)] };
    case 'brokenRule':
      return { lines: [brokenRule(mistake)] };
    case 'tooFewOperands':
      return tooFewOperands(mistake, line);
    case 'extraOperand':
      return extraOperand(mistake, line);
  }
}

function refusedWord({ trail, refusal }: Of<'refusedWord'>, line: Line): Description {
  const { cause, word, suggest, mend: hint } = refusal;
  const shown = showable(word, trail, line);
  const commandPath = trail.shown;
  if (!suggest) return { lines: [`${cause} ${quote(shown)}`, hint], commandPath };

  const spellings = [...trail.last.accepted].filter(([, flag]) => !flag.hidden);
  const misspelling = { word, candidates: spellings.map(([name]) => dashed(name)) };
  const suggestion = didYouMean(misspelling);
  const asOperand = hints.dashedOperand(word, trail, Boolean(suggestion));
  if (hasSecretArg(trail)) {
    const hidden = 'unknown flag, which is not shown since it may be a secret';
    return { lines: [hidden, asOperand, suggestion], commandPath };
  }
  const misplaced =
    hint ??
    hints.attachedValue(shown, trail) ??
    hints.flagOfAnother(shown, trail, line.argv, Boolean(suggestion));
  const lines = [`${cause} ${quote(shown)}`, misplaced ?? asOperand];
  if (shown !== word) return { lines: [...lines, suggestion], commandPath };
  return { lines, commandPath, misspelling: misplaced ? undefined : misspelling };
}

/** Then no operand is shown, since a mistake may have moved the secret one along. */
const hasSecretArg = ({ last }: Trail) => last.args.some(({ secret }) => secret);

/** A word without the text of any secret flag that it may have been meant for. */
function showable(word: string, trail: Trail, line: Line): string {
  if (!line.argv.some((each) => /^\W/.test(each))) return word;
  const top = hints.commanderMeant(trail)?.commander;
  const flagsBelow = top ? descendantsOf(top).flatMap(({ command }) => flagsOf(command)) : [];
  return withoutSecret(word, line.argv, [...line.trail.flags, ...flagsBelow]);
}

function unknownCommand(
  { trail, word: typed, noMatch }: Of<'unknownCommand'>,
  line: Line,
): Description {
  const { argv } = line;
  const word = showable(typed, trail, line);
  const hint =
    hints.detachedValue(word, trail, argv) ??
    hints.flagWithoutDashes(word, trail, argv) ??
    hints.nestedCommand(word, trail);
  return {
    lines: [`${noMatch.isAmbiguous ? 'ambiguous' : 'unknown'} command ${quote(word)}`, hint],
    misspelling: { word, candidates: noMatch.candidates },
    commandPath: trail.shown,
  };
}

function noSubcommands({ trail: { shown, parent }, word }: Of<'noSubcommands'>): Description {
  const cause = `${shown.join(' ')} has no subcommand ${quote(word)}`;
  return { lines: [cause], commandPath: parent?.shown };
}

function versionWithOperands({ trail }: Line): Description {
  const alone = quote(`${trail.shown.join(' ')} --version`);
  const hint = `Run ${alone}, or put -- before it to make it an operand.`;
  return { lines: ['--version takes no value and no operands', hint] };
}

function invalidValue(
  { parameter, text, origin, cause }: Of<'invalidValue'>,
  line: Line,
): Description {
  const isArg = !('definition' in parameter);
  const name = isArg ? `<${parameter.name}>` : dashed(parameter.name);
  const where = origin ? `${name} (from ${origin})` : name;
  const reason = messageOf(cause);
  const oneLine = (message: string) => message.replaceAll('\n', '\\n');
  if (parameter.secret || (isArg && hasSecretArg(line.trail))) {
    return {
      lines: [`invalid value for ${where}: ${oneLine(safeReason(parameter, text, reason))}`],
    };
  }
  // An unset variable may have left a secret flag in the place of this value.
  const safe = origin ? text : showable(text, line.trail, line);
  if (safe !== text) {
    const masked = oneLine(safeReason(parameter, text, reason));
    return { lines: [`invalid value ${quote(safe)} for ${where}: ${masked}`] };
  }
  const shown = quote(parameter.type.redact?.(text) ?? text);
  const hint = isArg ? hints.detachedValue(text, line.trail, line.argv) : undefined;
  const misspelling = isUsageError(cause) ? cause.misspelling : undefined;
  const lines = [`invalid value ${shown} for ${where}: ${oneLine(reason)}`, hint];
  return { lines, cause, misspelling };
}

function unevenList({ flag, count, origin }: Of<'unevenList'>): string {
  const { min, max } = flag.takes;
  const size = max === min ? min : max < Infinity ? `${min} to ${max}` : `at least ${min}`;
  return `${dashed(flag.name)} (from ${origin}) takes ${size} values at a time, got ${count}`;
}

function missingFlags(flags: readonly NamedFlag[]): string {
  const names = flags.map(
    ({ name, env }) => dashed(name) + (env ? ` (or ${toArray(env).join(' or ')})` : ''),
  );
  return `missing required flag${names.length > 1 ? 's' : ''} ${names.join(', ')}`;
}

function brokenRule({ rule, given, settings }: Of<'brokenRule'>): string {
  const byPlace = new Map<string, string[]>();
  for (const flag of given) {
    const { origin } = settings.get(flag)!;
    const place = origin === undefined ? 'on the command line' : `from ${origin}`;
    byPlace.set(place, [...(byPlace.get(place) ?? []), dashed(flag.name)]);
  }
  const got = Array.from(byPlace, ([place, names]) => `${listed(names, 'and')} ${place}`);
  return `${ruleText(rule)}: got ${got.join(', and ') || 'none'}`;
}

function tooFewOperands({ arg, count }: Of<'tooFewOperands'>, { trail, argv }: Line): Description {
  const name = `<${arg.name}>${arg.afterDashes ? ' after --' : ''}`;
  const cause = count
    ? `${name} needs at least ${arg.count.min} values, got ${count}`
    : `missing argument ${name}`;
  return { lines: [cause, hints.takenOperand(trail, argv)] };
}

function extraOperand({ word: typed, args }: Of<'extraOperand'>, line: Line): Description {
  const { trail, argv } = line;
  const word = showable(typed, trail, line);
  const list = args.find((arg) => arg.multiple);
  const limit = list ? `: <${list.name}> takes at most ${list.count.max}` : '';
  if (hasSecretArg(trail)) {
    const cause = `unexpected argument, which is not shown since it may be a secret${limit}`;
    return { lines: [cause] };
  }
  const hint =
    hints.detachedValue(word, trail, argv) ??
    hints.misplacedOperand(word, trail) ??
    hints.flagWithoutDashes(word, trail, argv);
  const shown = args.reduce((text, { type }) => type.redact?.(text) ?? text, word);
  return { lines: [`unexpected argument ${quote(shown)}${limit}`, hint] };
}
