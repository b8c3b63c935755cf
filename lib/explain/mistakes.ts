import { isUsageError } from '../brand.js';
import type { NamedFlag } from '../define/declare.js';
import { dashed } from '../define/spelling.js';
import type { UsageErrorOptions } from '../errors.js';
import { toArray } from '../many.js';
import type { Facts } from '../mistake.js';
import type { Trail } from '../route/trail.js';
import { messageOf, quote } from '../text.js';
import { listed } from './listed.js';
import * as mends from './mends.js';
import { ruleText } from './rule-text.js';
import { safeReason, withoutSecret } from './secrets.js';
import { didYouMean } from './suggest.js';
import { descendantsOf, flagsOf } from './tree.js';

/** The cause, then any mend. */
interface Wording extends UsageErrorOptions {
  readonly lines: readonly (string | undefined)[];
}

/** The line in which a mistake was made, and how far it led. */
interface Scene {
  readonly trail: Trail;
  readonly argv: readonly string[];
}

type Of<Kind> = Extract<Facts, { kind: Kind }>;

/** What a `UsageError` is to say of a mistake. */
export function wordMistake(facts: Facts, scene: Scene): [string, UsageErrorOptions] {
  const { lines, ...options } = wordingOf(facts, scene);
  return [lines.filter(Boolean).join('\n'), options];
}

function wordingOf(facts: Facts, scene: Scene): Wording {
  switch (facts.kind) {
    case 'refusedWord':
      return refusedWord(facts, scene);
    case 'unknownCommand':
      return unknownCommand(facts, scene);
    case 'noSubcommands':
      return noSubcommands(facts);
    case 'versionWithOperands':
      return versionWithOperands(scene);
    case 'missingValue':
      return { lines: [`missing value for ${dashed(facts.flag.name)}`] };
    case 'invalidValue':
      return invalidValue(facts, scene);
    case 'unevenList':
      return { lines: [unevenList(facts)] };
    case 'missingFlags':
      return { lines: [missingFlags(facts.flags)] };
    case 'brokenRule':
      return { lines: [brokenRule(facts)] };
    case 'tooFewOperands':
      return tooFewOperands(facts, scene);
    case 'extraOperand':
      return extraOperand(facts, scene);
  }
}

function refusedWord({ trail, refusal }: Of<'refusedWord'>, scene: Scene): Wording {
  const { cause, word, suggest, mend } = refusal;
  const shown = showable(word, trail, scene);
  const commandPath = trail.shown;
  if (!suggest) return { lines: [`${cause} ${quote(shown)}`, mend], commandPath };

  const spellings = [...trail.last.accepted].filter(([, flag]) => !flag.hidden);
  const misspelling = { word, candidates: spellings.map(([name]) => dashed(name)) };
  const suggestion = didYouMean(misspelling);
  const asOperand = mends.dashedOperand(word, trail, Boolean(suggestion));
  if (hasSecretArg(trail)) {
    const hidden = 'unknown flag, which is not shown since it may be a secret';
    return { lines: [hidden, asOperand, suggestion], commandPath };
  }
  const elsewhere =
    mend ??
    mends.attachedValue(shown, trail) ??
    mends.flagOfAnother(shown, trail, scene.argv, Boolean(suggestion));
  const lines = [`${cause} ${quote(shown)}`, elsewhere ?? asOperand];
  if (shown !== word) return { lines: [...lines, suggestion], commandPath };
  return { lines, commandPath, misspelling: elsewhere ? undefined : misspelling };
}

/** Then no operand is shown, since a slip may have moved the secret one along. */
const hasSecretArg = ({ last }: Trail) => last.args.some(({ secret }) => secret);

/** A word without the text of any secret flag that it may have been meant for. */
function showable(word: string, trail: Trail, scene: Scene): string {
  if (!scene.argv.some((each) => /^\W/.test(each))) return word;
  const top = mends.commanderMeant(trail)?.commander;
  const flagsBelow = top ? descendantsOf(top).flatMap(({ command }) => flagsOf(command)) : [];
  return withoutSecret(word, scene.argv, [...scene.trail.flags, ...flagsBelow]);
}

function unknownCommand({ trail, word: typed, miss }: Of<'unknownCommand'>, scene: Scene): Wording {
  const { argv } = scene;
  const word = showable(typed, trail, scene);
  const mend =
    mends.detachedValue(word, trail, argv) ??
    mends.flagWithoutDashes(word, trail, argv) ??
    mends.nestedCommand(word, trail);
  return {
    lines: [`${miss.isAmbiguous ? 'ambiguous' : 'unknown'} command ${quote(word)}`, mend],
    misspelling: { word, candidates: miss.candidates },
    commandPath: trail.shown,
  };
}

function noSubcommands({ trail: { shown, parent }, word }: Of<'noSubcommands'>): Wording {
  const cause = `${shown.join(' ')} has no subcommand ${quote(word)}`;
  return { lines: [cause], commandPath: parent?.shown };
}

function versionWithOperands({ trail }: Scene): Wording {
  const alone = quote(`${trail.shown.join(' ')} --version`);
  const mend = `Run ${alone}, or put -- before it to make it an operand.`;
  return { lines: ['--version takes no value and no operands', mend] };
}

function invalidValue({ holder, text, origin, cause }: Of<'invalidValue'>, scene: Scene): Wording {
  const isArg = !('definition' in holder);
  const name = isArg ? `<${holder.name}>` : dashed(holder.name);
  const where = origin ? `${name} (from ${origin})` : name;
  const reason = messageOf(cause);
  const oneLine = (message: string) => message.replaceAll('\n', '\\n');
  if (holder.secret || (isArg && hasSecretArg(scene.trail))) {
    return { lines: [`invalid value for ${where}: ${oneLine(safeReason(holder, text, reason))}`] };
  }
  // An unset variable may have left a secret flag in the place of this value.
  const safe = origin ? text : showable(text, scene.trail, scene);
  if (safe !== text) {
    const masked = oneLine(safeReason(holder, text, reason));
    return { lines: [`invalid value ${quote(safe)} for ${where}: ${masked}`] };
  }
  const shown = quote(holder.type.redact?.(text) ?? text);
  const mend = isArg ? mends.detachedValue(text, scene.trail, scene.argv) : undefined;
  const misspelling = isUsageError(cause) ? cause.misspelling : undefined;
  const lines = [`invalid value ${shown} for ${where}: ${oneLine(reason)}`, mend];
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

function tooFewOperands({ arg, count }: Of<'tooFewOperands'>, { trail, argv }: Scene): Wording {
  const name = `<${arg.name}>${arg.afterDashes ? ' after --' : ''}`;
  const cause = count
    ? `${name} needs at least ${arg.count.min} values, got ${count}`
    : `missing argument ${name}`;
  return { lines: [cause, mends.takenOperand(trail, argv)] };
}

function extraOperand({ word: typed, args }: Of<'extraOperand'>, scene: Scene): Wording {
  const { trail, argv } = scene;
  const word = showable(typed, trail, scene);
  const list = args.find((arg) => arg.multiple);
  const limit = list ? `: <${list.name}> takes at most ${list.count.max}` : '';
  if (hasSecretArg(trail)) {
    const cause = `unexpected argument, which is not shown since it may be a secret${limit}`;
    return { lines: [cause] };
  }
  const mend =
    mends.detachedValue(word, trail, argv) ??
    mends.misplacedOperand(word, trail) ??
    mends.flagWithoutDashes(word, trail, argv);
  const shown = args.reduce((text, { type }) => type.redact?.(text) ?? text, word);
  return { lines: [`unexpected argument ${quote(shown)}${limit}`, mend] };
}
