// Holds the values that were read to what the definition demands.
import { MistakeError } from '../model/mistake.js';
import { flagsToRead } from '../model/trail.js';
import type { Run } from '../run/run.js';
import { bindOperands } from './operands.js';
import { checkRules, hasRules, hasValue } from './rules.js';

/** How a line is judged while there are questions to ask. */
interface Pending {
  /** The flags and arguments that may still get an answer. */
  readonly open: ReadonlySet<unknown>;
  readonly checkRules: (run: Run) => void;
}

/** Throws the first fault, or what breaks `required` or a rule. Then it gives the arguments their operands. */
export async function checkValues(run: Run, pending?: Pending): Promise<void> {
  const { state } = run;
  const [fault] = run.faults.list;
  if (fault) throw fault.error;
  checkRequired(run, pending?.open);
  if (hasRules(run)) (pending?.checkRules ?? checkRules)(run);
  const isKnown = state.unknown === undefined;
  if (isKnown) run.args = await bindOperands(state, run.env, pending?.open);
  run.operands = state.operands.slice(isKnown ? 0 : 1);
}

/** The `open` flags may still get an answer. */
export function checkRequired({ trail, settings }: Run, open?: ReadonlySet<unknown>): void {
  const flags = flagsToRead(trail).filter(
    (flag) => flag.required && !hasValue(flag, settings, trail.strict) && !open?.has(flag),
  );
  if (flags.length) throw new MistakeError({ kind: 'missingFlags', flags });
}
