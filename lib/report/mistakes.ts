// Gives each kind of mistake its code, its facts, and the phrases of its cause and its hints.
import type { UsageErrorOptions } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { SourceValue } from '../contracts/source.js';
import { typePhrase } from '../english/core.js';
import { phrase } from '../english/report.js';
import { rulePhrase } from '../english/rules.js';
import type { Diagnosis } from '../model/diagnosis.js';
import { type Mistake, MistakeError } from '../model/mistake.js';
import { type Parameter, isFlag, parameterName } from '../model/parameters.js';
import { ruleInWords } from '../model/rule-words.js';
import { isExclusive, membersOf } from '../model/rules.js';
import { sayFor } from '../model/speaker.js';
import { isUsageError, wordsOf } from '../model/thrown.js';
import type { Run } from '../run/run.js';
import { toArray } from '../shared/lists.js';
import { MASK } from '../shared/masking.js';
import { type Text, foreign, phraseBehind } from '../shared/phrases.js';
import { dashed } from '../shared/spelling.js';
import { inLine, printable, shorten } from '../shared/text.js';
import { type Line, lineOf, show } from './echo.js';
import * as hints from './hints.js';
import { MAX_MESSAGE, inLines, typedPath } from './output.js';
import { shownReason } from './reasons.js';
import { refusedWord } from './refusals.js';
import { loadNamedCommands } from './tree.js';

/** All that is known of a mistake. */
export interface Finding extends Omit<Diagnosis, 'words'>, Omit<UsageErrorOptions, 'code'> {
  readonly code: string;
  /** The cause, then any hints. */
  readonly lines: readonly (Text | undefined)[];
}

/** The mistakes that repeat a word which may be another command's secret. */
const SHOWS_STRAY = ['unknownCommand', 'commandAsOperand', 'invalidValue', 'extraOperand'];

type Of<Kind> = Extract<Mistake, { kind: Kind }>;

/** What a `UsageError` is to hold of a mistake. */
export async function diagnose(mistake: Mistake, run: Run) {
  const line = lineAt(mistake, lineOf(run));
  if (SHOWS_STRAY.includes(mistake.kind)) await loadNamedCommands(line);
  const { lines, ...finding } = findingOf(mistake, line);
  return { ...finding, words: inLines(lines) };
}

/** Why an answer or a setting was refused. It is shown beside its flag, so a type's reason is enough. */
export async function reasonFor(error: unknown, run: Run): Promise<string> {
  const line = { ...lineOf(run), argv: [], words: [] };
  let reason = wordsOf(error);
  if (error instanceof MistakeError) {
    const { mistake } = error;
    reason =
      mistake.kind === 'invalidValue'
        ? shownReason(mistake, line).reason
        : findingOf(mistake, line).lines[0]!;
  }
  return printable(shorten((await sayFor(run.speaker, [reason]))(reason), MAX_MESSAGE));
}

/** A mistake that was found on the way is about the command at which it was made, not the line's last. */
function lineAt(mistake: Mistake, line: Line): Line {
  return {
    ...line,
    trail: 'trail' in mistake ? mistake.trail : line.trail,
    words: 'words' in mistake ? mistake.words : line.words,
    nearMisses: 'names' in mistake ? mistake.names : line.nearMisses,
  };
}

function findingOf(mistake: Mistake, line: Line): Finding {
  switch (mistake.kind) {
    case 'refusedWord':
      return refusedWord(mistake.refusal, line);
    case 'unknownCommand':
      return unknownCommand(mistake, line);
    case 'commandAsOperand':
      return commandAsOperand(mistake, line);
    case 'noSubcommands':
      return noSubcommands(mistake, line);
    case 'localFlag':
      return localFlag(mistake);
    case 'valueOfNegation':
      return valueOfNegation(mistake);
    case 'versionWithOperands':
      return versionWithOperands();
    case 'missingValue':
      return missingValue(mistake);
    case 'invalidValue':
      return invalidValue(mistake, line);
    case 'unevenList':
      return unevenList(mistake);
    case 'missingFlags':
      return missingFlags(mistake);
    case 'brokenRule':
      return brokenRule(mistake);
    case 'tooFewOperands':
      return tooFewOperands(mistake, line);
    case 'tooManyAnswers':
      return tooManyAnswers(mistake);
    case 'extraOperand':
      return extraOperand(mistake, line);
  }
}

/** `--port`, or `--port (from PORT)`. */
export function withOrigin(parameter: Parameter, from?: SourceValue): Text {
  const name = parameterName(parameter);
  if (!from?.origin) return name;
  return phrase('parameterFrom', { parameter: name, origin: phraseBehind(from, 'origin') });
}

const originOf = (from?: SourceValue) => from?.variable ?? from?.file ?? from?.origin;

function unknownCommand({ word, at, noMatch }: Of<'unknownCommand'>, line: Line): Finding {
  const nested = hints.nestedCommand(word, at, line);
  const shown = nested ? word : show(word, 'stray', line);
  const code = noMatch.isAmbiguous ? 'ambiguousCommand' : 'unknownCommand';
  const facts = { code, word: shown, commandPath: typedPath(line.trail) };
  if (shown === MASK) {
    const cause = phrase(noMatch.isAmbiguous ? 'ambiguousHiddenCommand' : 'unknownHiddenCommand');
    return { ...facts, lines: [cause] };
  }
  const hint = hints.detachedValue(word, line) ?? hints.flagWithoutDashes(word, at, line) ?? nested;
  const misspelling = { word: shown, candidates: noMatch.candidates };
  return { ...facts, lines: [phrase(code, { word: inLine(shown) }), hint], misspelling };
}

function commandAsOperand({ at, commander, names }: Of<'commandAsOperand'>, line: Line): Finding {
  const typed = line.words[at]!;
  const isName = names.includes(typed);
  const word = isName ? typed : show(typed, 'typo', line);
  const cause = isName
    ? phrase('commandAsOperand', { word: inLine(word) })
    : phrase('typoOfCommand', { word: inLine(word), commands: names.map(inLine) });
  const lines = [
    cause,
    hints.commandFirst(names, at, commander, line),
    hints.operandMeant(at, line),
  ];
  return { code: 'doubtfulLine', word, lines, commandPath: typedPath(commander) };
}

function noSubcommands({ trail, word: typed }: Of<'noSubcommands'>, line: Line): Finding {
  const word = show(typed, 'stray', line);
  const cause = phrase('noSubcommand', { command: trail.shown.join(' '), word: inLine(word) });
  return { code: 'unknownCommand', word, lines: [cause], commandPath: trail.parent?.shown };
}

function localFlag({ trail, flag, word }: Of<'localFlag'>): Finding {
  const name = dashed(flag.name);
  const lines = [
    phrase('localFlag', { flag: name, command: inLine(trail.last.name) }),
    phrase('leaveOutLocal', { command: inLine(word) }),
  ];
  return { code: 'unknownFlag', parameters: [name], lines, commandPath: typedPath(trail) };
}

function valueOfNegation({ flag }: Of<'valueOfNegation'>): Finding {
  const cause = phrase('valueOfNegation', { flag: `--no-${flag.name}` });
  return { code: 'invalidValue', parameters: [dashed(flag.name)], lines: [cause] };
}

function versionWithOperands(): Finding {
  const lines = [phrase('versionWithOperands'), phrase('giveVersionAlone')];
  return { code: 'doubtfulLine', parameters: ['--version'], lines };
}

function missingValue({ flag }: Of<'missingValue'>): Finding {
  const name = dashed(flag.name);
  return {
    code: 'missingValue',
    parameters: [name],
    lines: [phrase('missingValue', { flag: name })],
  };
}

function invalidValue(mistake: Of<'invalidValue'>, line: Line): Finding {
  const { text, from, cause } = mistake;
  const { word, isHidden, ...shown } = shownReason(mistake, line);
  const reason = foreign(shown.reason);
  const parameter = withOrigin(mistake.parameter, from);
  const facts = {
    code: 'invalidValue',
    parameters: [parameterName(mistake.parameter)],
    word,
    origin: originOf(from),
  };
  const refused = phrase('invalidValue', { word: inLine(word), parameter, reason });
  if (isHidden) {
    const { secret } = mistake.parameter;
    return { ...facts, lines: [secret ? phrase('invalidSecret', { parameter, reason }) : refused] };
  }
  const hint = isFlag(mistake.parameter) ? undefined : hints.detachedValue(text, line);
  const misspelling = isUsageError(cause) && word === text ? cause.misspelling : undefined;
  return { ...facts, lines: [refused, hint], cause, misspelling };
}

function unevenList({ flag: list, count, from }: Of<'unevenList'>): Finding {
  const { min, max } = list.takes;
  const flag = withOrigin(list, from);
  let cause = phrase('unevenListBetween', { flag, min, max, count });
  if (max === min) cause = phrase('unevenList', { flag, size: min, count });
  else if (max === Infinity) cause = phrase('unevenListAtLeast', { flag, min, count });
  const parameters = [dashed(list.name)];
  return { code: 'invalidValue', parameters, origin: originOf(from), lines: [cause] };
}

function missingFlags({ flags }: Of<'missingFlags'>): Finding {
  const withVariables = ({ name, env }: NamedFlag) => {
    const [flag, variables] = [dashed(name), toArray(env)];
    return variables.length ? phrase('flagOrVariables', { flag, variables }) : flag;
  };
  const cause = phrase('missingFlags', { flags: flags.map(withVariables) });
  return { code: 'missingFlag', parameters: flags.map(parameterName), lines: [cause] };
}

function brokenRule({ rule, given, settings }: Of<'brokenRule'>): Finding {
  const members = membersOf(rule);
  const facts = { code: 'brokenRule', parameters: members.map(parameterName) };
  if (!given.length) return { ...facts, lines: [ruleInWords(rule)] };
  const names = given.map((each) =>
    withOrigin(each, isFlag(each) ? settings.get(each)!.from : undefined),
  );
  if (isExclusive(rule))
    return { ...facts, lines: [phrase('usedTogether', { parameters: names })] };
  const parameters = rule.kind === 'requires' ? names.slice(0, 1) : names;
  const others = members.filter((member) => !given.includes(member)).map(parameterName);
  return { ...facts, lines: [rulePhrase('requires', { parameters, others })] };
}

function tooFewOperands({ arg, count }: Of<'tooFewOperands'>, line: Line): Finding {
  const name = parameterName(arg);
  const argument = arg.afterDashes ? phrase('argumentAfterDashes', { argument: name }) : name;
  const choices = !arg.secret && arg.type.choices;
  let cause = phrase('missingArgument', { argument });
  if (count) cause = phrase('tooFewOperands', { argument, min: arg.count.min, count });
  else if (choices)
    cause = phrase('missingChoice', { argument, reason: typePhrase('notChoice', { choices }) });
  return {
    code: 'missingArgument',
    parameters: [name],
    lines: [cause, hints.takenOperand(arg, line)],
  };
}

function tooManyAnswers({ arg, count }: Of<'tooManyAnswers'>): Finding {
  const argument = parameterName(arg);
  const cause = phrase('tooManyAnswers', { argument, max: arg.count.max, count });
  return { code: 'extraArgument', parameters: [argument], lines: [cause] };
}

function extraOperand({ word: typed, index, list }: Of<'extraOperand'>, line: Line): Finding {
  const word = show(typed, 'stray', line);
  const isHidden = word === MASK;
  const message = isHidden
    ? phrase('extraHiddenArgument')
    : phrase('extraArgument', { word: inLine(word) });
  const cause = list
    ? phrase('listIsFull', { message, argument: parameterName(list), max: list.count.max })
    : message;
  const hint = isHidden
    ? undefined
    : (hints.detachedValue(typed, line) ?? hints.misplacedOperand(typed, index, line));
  const parameters = list ? [parameterName(list)] : [];
  return { code: 'extraArgument', parameters, word, lines: [cause, hint] };
}
