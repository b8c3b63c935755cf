import { DefinitionError, UsageError } from '../errors.js';
import { mriParser } from './mri-parser.js';
import type { FlagPair, ParsedWords, Refusal } from './parser.js';
import { dashed } from '../define/spelling.js';
import { STATE, isCommander, nearest } from '../define/state.js';
import { quote } from '../text.js';
import type { Run } from '../run/run.js';
import { type Step, descend } from './trail.js';

/** Where a command line leads, before any of it is converted or checked. */
export interface Route {
  /** The root, and each command that was named. */
  readonly steps: readonly Step[];
  /** Every use of a flag, in order. */
  readonly pairs: readonly FlagPair[];
  /** The words that are neither flags nor the names of those commands. */
  readonly operands: readonly string[];
  /** The first operand, when it should have named a command and does not. */
  readonly unknown: string | undefined;
}

/** Takes a run down the tree. It notes the first mistake and goes on, since help may follow. */
export async function route(run: Run, argv: readonly string[]): Promise<void> {
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
    throw new DefinitionError(run.trail.last.name, 'argv must be an array of strings');
  }
  const { startedAs } = run.options;
  let words: readonly string[] = startedAs === undefined ? argv : [startedAs].concat(argv);
  let terminated: boolean | undefined;
  for (;;) {
    const { command } = run.trail.last;
    const state = isCommander(command) ? command[STATE] : undefined;
    if (state?.options.rewrite) words = await state.options.rewrite(words.slice());
    const handlesUnknown = state?.options.onCommandNotFound !== undefined;
    const expectsName =
      !!state && (state.registry.commands.size > 0 || handlesUnknown || !command.run);
    if (!terminated && !command.raw) {
      ({ operands: words, terminated } = readFlags(run, words, expectsName));
    }
    run.words = words;
    const name = words[0];
    if (!expectsName || name === undefined) return;

    const next = await descend(run.trail, name);
    if (next instanceof UsageError) {
      run.unknown = name;
      if (handlesUnknown) return;
      run.mistake ??= { error: next, trail: run.trail };
      if (!terminated) readFlags(run, words, false);
      return;
    }
    run.trail = next;
    words = words.slice(1);
  }
}

function readFlags(run: Run, words: readonly string[], stopAtOperand: boolean): ParsedWords {
  const { trail } = run;
  const parser = nearest(trail.commanders, 'parser') ?? mriParser;
  const parsed = parser.parse(words, trail.last.accepted, { stopAtOperand });
  run.pairs = run.pairs.concat(parsed.pairs);
  if (parsed.refusal) run.mistake ??= { error: toError(parsed.refusal, trail.last), trail };
  return parsed;
}

function toError({ cause, word, suggest }: Refusal, { accepted }: Step): UsageError {
  const candidates = [...accepted].filter(([, flag]) => !flag.hidden).map(([name]) => dashed(name));
  const misspelling = suggest ? { word, candidates } : undefined;
  return new UsageError(`${cause} ${quote(word)}`, { misspelling });
}
