import { ExitError, ExitStatus, UsageError } from '../contracts/errors.js';
import { isPromptInterrupted } from '../model/thrown.js';
import { INTERRUPTED } from '../process/signals.js';

/** How a run, or a part of one, ended. */
export interface Ending {
  readonly status: ExitStatus;
  /** All that was thrown, to be reported once the `after` hooks are done. */
  readonly errors: readonly unknown[];
}

const isStatus = (value: number) => Number.isInteger(value) && value >= 0 && value <= 255;

/** The status that a command returned. Other values are ignored: `() => out.write(x)` has one. */
export function statusOfResult(result: unknown, otherwise: ExitStatus): ExitStatus {
  if (typeof result !== 'number') return otherwise;
  if (isStatus(result)) return Math.abs(result);
  throw new RangeError(`${result} is not an exit status (an integer from 0 to 255)`);
}

export function statusOfError(error: unknown): ExitStatus {
  if (error instanceof UsageError) return ExitStatus.UsageError;
  if (isPromptInterrupted(error)) return INTERRUPTED;
  return error instanceof ExitError && isStatus(error.status) ? error.status : ExitStatus.Failure;
}

export function endingOf(error: unknown): Ending {
  return { status: statusOfError(error), errors: [error] };
}

/** Runs an author's function, and gives its status or its error. */
export async function attempt(work: () => unknown): Promise<Ending> {
  try {
    return { status: statusOfResult(await work(), ExitStatus.Success), errors: [] };
  } catch (error) {
    return endingOf(error);
  }
}

/** Keeps the first status other than 0, and every error. */
export function combine(first: Ending, second: Ending): Ending {
  return { status: first.status || second.status, errors: first.errors.concat(second.errors) };
}
