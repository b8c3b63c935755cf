// How to write what was probably meant. `lines` holds the user's line, corrected, if one can be offered.
import { listed, quoted } from '../shared/lists.js';
import { phrasesOf } from '../shared/phrases.js';

const AFTER_DASHES = 'put -- before it, and all flags before the --';

const offering = (lines: readonly string[]) =>
  lines.length ? `: ${listed(quoted(lines), 'or')}.` : '.';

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

export const phrase = phrasesOf(hintEntries);
