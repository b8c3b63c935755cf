import { nearest } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import { mriParser } from './mri-parser.js';
import type { FlagParser } from './parser.js';
import type { Routed } from './route.js';
import type { Trail } from './trail.js';

export function parserOf({ commanders }: Trail): FlagParser {
  return nearest(commanders, 'parser') ?? mriParser;
}

/** Has the last step's parser take its flags out of the operands. The first mistake is kept. */
export function readFlags(from: Routed, stopAtOperand: boolean): Routed {
  const { trail } = from;
  if (from.dashesAt !== undefined || trail.last.command.raw) return from;
  const options = { stopAtOperand, strict: trail.strict };
  const parsed = parserOf(trail).parse(from.operands, trail.last.accepted, options);
  const { operands, refusal, terminated, dashesAt = terminated ? 0 : undefined } = parsed;
  const mistake = from.mistake ?? (refusal && { kind: 'refusedWord', trail, refusal });
  return { ...from, pairs: from.pairs.concat(parsed.pairs), operands, dashesAt, mistake };
}

/** Reads the words of a command that no subcommand can follow. */
export function readOperands(from: Routed): Routed {
  return from.trail.last.command.flagsFirst ? readFlagsFirst(from) : readFlags(from, false);
}

function readFlagsFirst(from: Routed): Routed {
  const { shown } = from.trail;
  const read = readFlags(from, true);
  const start = from.operands.length - read.operands.length;
  if (read.mistake || read.operands.every((word, at) => word === from.operands[start + at])) {
    return read;
  }
  throw new DefinitionError(shown.join(' '), 'flagsFirst needs a parser that obeys stopAtOperand');
}

/** Notes a `--` just before the operands, which a parser such as Go's drops without telling. */
export function notingDashes(from: Routed, read: Routed): Routed {
  const consumed = from.operands.slice(0, from.operands.length - read.operands.length);
  const hasDashes = consumed.pop() === '--' && areOwnFlags(from.trail, consumed);
  return hasDashes ? { ...read, dashesAt: 0 } : read;
}

/** Whether the words are whole uses of the last step's flags, and nothing else. */
export function areOwnFlags(trail: Trail, words: readonly string[]): boolean {
  const read = parserOf(trail).parse(words, trail.last.accepted, { stopAtOperand: true });
  const isWhole = read.pairs.every(({ flag, text }) => text !== undefined || !flag.needsValue);
  return isWhole && !read.refusal && !read.operands.length;
}
