import { DefinitionError } from '../contracts/errors.js';
import type { ParseOptions, ParsedWords } from '../contracts/parser.js';
import { passingOn, unknownFlagCount } from '../model/operands.js';
import type { RouteState } from './state.js';

/** The test for a word that ends the list of a greedy flag. Without one, a list takes its minimum. */
export type EndsList = ParseOptions['isCommand'];

type Reading = Pick<ParseOptions, 'stopAtOperand' | 'isCommand'>;

/** Parses the unread words, and moves the last step's flags to the pairs. The first mistake is kept. */
export function readFlags(from: RouteState, reading: Reading): RouteState {
  const { trail, words } = from;
  if (from.dashesAt !== undefined || trail.last.command.raw) return from;
  const options = { ...reading, strict: trail.strict, ...passingOn(trail.last) };
  const parsed = trail.parser.parse(from.operands, trail.last.accepted, options);
  const { operands, refusal } = parsed;
  const dashesAt = parsed.terminated ? (parsed.dashesAt ?? 0) : undefined;
  const mistake = from.mistake ?? (refusal && { kind: 'refusedWord', trail, words, refusal });
  const read = { ...from, pairs: from.pairs.concat(parsed.pairs), operands, dashesAt, mistake };
  return parsed.pairs.some(({ flag }) => flag.standsFor) ? withDeclaredFlags(read) : read;
}

/** Puts the declared flag in place of each former name and `negated` form. */
function withDeclaredFlags(state: RouteState): RouteState {
  const warnings = [...state.warnings];
  const pairs = state.pairs.map((pair) => {
    if (!pair.flag.standsFor) return pair;
    const { flag, isFormer, isNegated } = pair.flag.standsFor;
    if (isFormer) warnings.push({ kind: 'formerName', flag, name: pair.flag.name });
    return { flag, text: pair.text, isNegated };
  });
  return { ...state, pairs, warnings };
}

/** Reads the words of a command that no subcommand can follow. */
export function readOperands(from: RouteState): RouteState {
  return from.trail.last.command.flagsFirst
    ? readFlagsFirst(from)
    : readFlags(from, { stopAtOperand: false });
}

function readFlagsFirst(from: RouteState): RouteState {
  const { shown } = from.trail;
  const read = readFlags(from, { stopAtOperand: true });
  const unread = read.operands.slice(unknownFlagCount(from.trail.last, read));
  const start = from.operands.length - unread.length;
  if (read.mistake || unread.every((word, at) => word === from.operands[start + at])) return read;
  throw new DefinitionError(shown.join(' '), 'flagsFirst needs a parser that obeys stopAtOperand');
}

/** Reads up to the first operand. It notes a `--` before that, which Go's parser does not tell of. */
export function readToOperand(from: RouteState, endsList?: EndsList): RouteState {
  const read = readFlags(from, { stopAtOperand: true, isCommand: endsList });
  const consumed = from.operands.slice(0, from.operands.length - read.operands.length);
  if (read.dashesAt !== undefined || consumed.pop() !== '--') return read;
  // The `--` may have been a flag's value. It was not, if the flags before it have all theirs.
  const { trail } = from;
  const before = trail.parser.parse(consumed, trail.last.accepted, { stopAtOperand: true });
  return isWhole(before) ? { ...read, dashesAt: 0 } : read;
}

/** Whether the words were flags with all their values, and nothing else. */
export function isWhole({ pairs, operands, refusal }: ParsedWords): boolean {
  const lacksValue = pairs.some(({ flag, text }) => text === undefined && flag.needsValue);
  return !lacksValue && !refusal && !operands.length;
}

/** Whether the first operand is the exact name of a subcommand. */
export function namesCommand({ trail, operands: [first] }: RouteState): boolean {
  return first !== undefined && trail.commander.findCommand(first) !== undefined;
}
