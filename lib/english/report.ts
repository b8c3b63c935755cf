// What loads after a mistake.
import { listed, quoted } from '../shared/lists.js';
import { parserCauses } from './core.js';
import { type PhraseMaker, phraseOf } from './phrase.js';

const NOT_SHOWN = '"***", which is not shown since it may be a secret';

/** The causes of a user's mistakes, other errors, and warnings. */
export const mistakeEntries = {
  unknownCommand: ({ word }: { word: string }) => `unknown command "${word}"`,
  ambiguousCommand: ({ word }: { word: string }) => `ambiguous command "${word}"`,
  unknownHiddenCommand: `unknown command ${NOT_SHOWN}`,
  ambiguousHiddenCommand: `ambiguous command ${NOT_SHOWN}`,
  noSubcommand: ({ command, word }: { command: string; word: string }) =>
    `${command} has no subcommand "${word}"`,
  commandAsOperand: ({ word }: { word: string }) =>
    `"${word}" is a command, but stands where an operand would`,
  typoOfCommand: ({ word, commands }: { word: string; commands: readonly string[] }) =>
    `"${word}" looks like a typo of ${listed(quoted(commands), 'or')}`,

  localFlag: ({ flag, command }: { flag: string; command: string }) =>
    `${flag} is for "${command}" without a subcommand`,
  valueOfNegation: ({ flag }: { flag: string }) => `${flag} takes no value`,
  versionWithOperands: '--version takes no value and no operands',
  missingValue: ({ flag }: { flag: string }) => `missing value for ${flag}`,
  missingFlags: ({ flags }: { flags: readonly string[] }) =>
    `missing required flag${flags.length > 1 ? 's' : ''} ${flags.join(', ')}`,
  flagOrVariables: ({ flag, variables }: { flag: string; variables: readonly string[] }) =>
    `${flag} (or ${variables.join(' or ')})`,
  usedTogether: ({ parameters }: { parameters: readonly string[] }) =>
    `${listed(parameters, 'and')} cannot be used together`,

  invalidValue: ({
    word,
    parameter,
    reason,
  }: {
    word: string;
    parameter: string;
    reason: string;
  }) => `invalid value "${word}" for ${parameter}: ${reason}`,
  invalidSecret: ({ parameter, reason }: { parameter: string; reason: string }) =>
    `invalid value for ${parameter}: ${reason}`,
  parameterFrom: ({ parameter, origin }: { parameter: string; origin: string }) =>
    `${parameter} (from ${origin})`,
  notSecretChoice: 'it is not one of the choices',
  reasonNotShown: 'the reason is not shown, since it holds a part of the value',
  unevenList: ({ flag, size, count }: { flag: string; size: number; count: number }) =>
    `${flag} takes ${size} values at a time, got ${count}`,
  unevenListBetween: ({
    flag,
    min,
    max,
    count,
  }: {
    flag: string;
    min: number;
    max: number;
    count: number;
  }) => `${flag} takes ${min} to ${max} values at a time, got ${count}`,
  unevenListAtLeast: ({ flag, min, count }: { flag: string; min: number; count: number }) =>
    `${flag} takes at least ${min} values at a time, got ${count}`,

  missingArgument: ({ argument }: { argument: string }) => `missing argument ${argument}`,
  missingChoice: ({ argument, reason }: { argument: string; reason: string }) =>
    `missing argument ${argument}: ${reason}`,
  tooFewOperands: ({ argument, min, count }: { argument: string; min: number; count: number }) =>
    `${argument} needs at least ${min} values, got ${count}`,
  tooManyAnswers: ({ argument, max, count }: { argument: string; max: number; count: number }) =>
    `${argument} takes at most ${max}, got ${count}`,
  argumentAfterDashes: ({ argument }: { argument: string }) => `${argument} after --`,
  extraArgument: ({ word }: { word: string }) => `unexpected argument "${word}"`,
  extraHiddenArgument: `unexpected argument ${NOT_SHOWN}`,
  listIsFull: ({ message, argument, max }: { message: string; argument: string; max: number }) =>
    `${message}: ${argument} takes at most ${max}`,

  didYouMean: ({ words }: { words: readonly string[] }) =>
    `Did you mean ${listed(quoted(words), 'or')}?`,
  runForUsage: ({ line }: { line: string }) => `Run "${line}" for usage.`,
  noReason: 'failed, and gave no reason',
  causedBy: ({ reason }: { reason: string }) => `caused by: ${reason}`,
  setForStack: ({ setting }: { setting: string }) => `Set ${setting} to see the stack.`,
  neverLoaded: ({ command }: { command: string }) =>
    `the command "${command}" never finished loading\n` +
    'Its module probably imports the file that awaits main(), so that each waits for the other.\n' +
    'Move what they share, such as a flag, to a module of its own.',
  neverFinished:
    'the run never finished: it waits for something that can no longer happen\n' +
    'A prompt does that when its input is closed.',

  warning: ({ message }: { message: string }) => `warning: ${message}`,
  guessedCommand: ({ word, command }: { word: string; command: string }) =>
    `took "${word}" to mean "${command}"`,
  renamedCommand: ({ word, command }: { word: string; command: string }) =>
    `"${word}" is now called "${command}"`,
  deprecatedCommand: ({ command, advice }: { command: string; advice: string }) =>
    `"${command}" is deprecated${advice && `: ${advice}`}`,
  deprecatedFlag: ({ flag, advice }: { flag: string; advice: string }) =>
    `${flag} is deprecated${advice && `: ${advice}`}`,
  shadowedFlag: ({ command, flag }: { command: string; flag: string }) =>
    `"${command}" has a ${flag} of its own, which is not set. To set it, write ${flag} after "${command}".`,
  attachedLetters: ({ word, flag, value }: { word: string; flag: string; value: string }) =>
    `took "${word}" as ${flag} with the value "${value}". If that is meant, write ${flag} and its value as two words.`,
  orPassOn: ({ message }: { message: string }) =>
    `${message} To pass the word on, put -- before it.`,
  nearMiss: ({ word, commands }: { word: string; commands: readonly string[] }) =>
    `took "${word}" as an operand. Did you mean the command ${listed(quoted(commands), 'or')}?`,
};

const AFTER_DASHES = 'put -- before it, and all flags before the --';

const offering = (lines: readonly string[]) =>
  lines.length ? `: ${listed(quoted(lines), 'or')}.` : '.';

/** How to write what was probably meant. `lines` holds the user's line, corrected, if one can be offered. */
export const hintEntries = {
  flagIsLocal: ({ flag, command }: { flag: string; command: string }) =>
    `${flag} is for "${command}" without a subcommand.`,
  leaveOutLocal: ({ command }: { command: string }) =>
    `Leave it out. If "${command}" has such a flag too, write it after that name.`,
  flagGoesBefore: ({
    flag,
    owner,
    command,
    lines,
  }: {
    flag: string;
    owner: string;
    command: string;
    lines: readonly string[];
  }) => `${flag} belongs to "${owner}" and goes before "${command}"${offering(lines)}`,
  flagGoesFirst: ({ flag, owner }: { flag: string; owner: string }) =>
    `${flag} belongs to "${owner}" and goes before its other flags and operands.`,
  flagGoesAfter: ({
    flag,
    owner,
    lines,
  }: {
    flag: string;
    owner: string;
    lines: readonly string[];
  }) => `${flag} belongs to "${owner}" and goes after it${offering(lines)}`,
  flagMayGoAfter: ({ flag, owner }: { flag: string; owner: string }) =>
    `If ${flag} belongs to "${owner}", it goes after that name.`,
  flagOfOthers: ({ flag, owners }: { flag: string; owners: readonly string[] }) =>
    `${flag} belongs to ${listed(quoted(owners), 'and')}, and goes after the name.`,
  flagsGoFirst: 'Flags go before the first operand.',

  attachValue: ({ flag, fix }: { flag: string; fix: string }) =>
    `To give ${flag} a value, write "${fix}".`,
  joinValue: ({ flag, fix }: { flag: string; fix: string }) =>
    `To give it to ${flag}, write "${fix}".`,
  turnOff: ({ fix }: { fix: string }) => `To turn it off, write ${fix}.`,
  noNegation: ({ flag }: { flag: string }) => `${flag} has no --no- form.`,
  runAsFlag: ({ line }: { line: string }) => `It is a flag here: run "${line}".`,
  writeAsFlag: ({ flag }: { flag: string }) => `It is a flag here: write ${flag} among the flags.`,
  giveVersionAlone:
    'Give it alone. If it is an operand, write all flags first, then --, then the operands.',

  runNested: ({ lines }: { lines: readonly string[] }) =>
    `It is a nested command: run ${listed(quoted(lines), 'or')}.`,
  putParentFirst: ({ commands }: { commands: readonly string[] }) =>
    `It is a nested command: put ${listed(quoted(commands), 'or')} before it.`,
  nameBeforeFlags: ({
    commands,
    lines,
  }: {
    commands: readonly string[];
    lines: readonly string[];
  }) =>
    `To run ${listed(quoted(commands), 'or')}, write its name before its flags${offering(lines)}`,
  writeExactName: ({
    commands,
    lines,
  }: {
    commands: readonly string[];
    lines: readonly string[];
  }) => `To run ${listed(quoted(commands), 'or')}, write its exact name${offering(lines)}`,
  butLacksFlags: ({ message, flags }: { message: string; flags: readonly string[] }) =>
    `${message} But it does not take ${listed(flags, 'or')}.`,
  commandGoesFirst: 'It is a command, and goes first.',

  passOn: ({ lines }: { lines: readonly string[] }) =>
    `To pass it on, ${AFTER_DASHES}${offering(lines)}`,
  ifOperand: ({ lines }: { lines: readonly string[] }) =>
    `If it is an operand, ${AFTER_DASHES}${offering(lines)}`,
  ifOperandOfDefault: ({ command, lines }: { command: string; lines: readonly string[] }) =>
    `If it is an operand of the default command, write "${command}" first${offering(lines)}`,
  ifInList: ({ argument, lines }: { argument: string; lines: readonly string[] }) =>
    `If it is one of ${argument}, ${AFTER_DASHES}${offering(lines)}`,
  ifTaken: ({ flag, lines }: { flag: string; lines: readonly string[] }) =>
    `If ${flag} took it, write it before ${flag}${offering(lines)}`,
  ifTakenFromList: ({ flag, lines }: { flag: string; lines: readonly string[] }) =>
    `If ${flag} took it, ${AFTER_DASHES}${offering(lines)}`,
};

/** The whole sentence for a cause that a parser gives. */
const endingInWord =
  <Values>(cause: (values: Values) => string) =>
  (values: Values & { word: string }) =>
    `${cause(values)} "${values.word}"`;

export const refusalEntries = {
  unknownFlag: endingInWord(parserCauses.unknownFlag),
  unknownLetter: endingInWord(parserCauses.unknownLetter),
  unexpectedValue: endingInWord(parserCauses.unexpectedValue),
  oddDash: endingInWord(parserCauses.oddDash),
  noValueAfter: endingInWord(parserCauses.noValueAfter),
  tooFewValues: endingInWord(parserCauses.tooFewValues),
  tooManyValues: endingInWord(parserCauses.tooManyValues),
  valueNeedsEquals: endingInWord(parserCauses.valueNeedsEquals),
  negatedValueFollows: endingInWord(parserCauses.negatedValueFollows),
  ambiguousLetters: endingInWord(parserCauses.ambiguousLetters),
  lettersAfterOptional: endingInWord(parserCauses.lettersAfterOptional),
};

const entries = { ...mistakeEntries, ...hintEntries, ...refusalEntries };

export const phrase: PhraseMaker<typeof entries> = (key, ...values) =>
  phraseOf(entries, key, values);
