import { ExitError, ExitStatus, UsageError } from '../errors.js';
import type { Run } from './run.js';

const isStatus = (value: number) => Number.isInteger(value) && value >= 0 && value <= 255;

/** The status that a command returned. Other values are ignored: `() => out.write(x)` has one. */
export function statusOfResult(result: unknown, otherwise: ExitStatus): ExitStatus {
  if (typeof result !== 'number') return otherwise;
  if (isStatus(result)) return Math.abs(result);
  throw new RangeError(`${result} is not an exit status (an integer from 0 to 255)`);
}

export function statusOfError(error: unknown): ExitStatus {
  if (error instanceof UsageError) return ExitStatus.UsageError;
  return error instanceof ExitError && isStatus(error.status) ? error.status : ExitStatus.Failure;
}

/** The reason of a signal that the run has read, when it carries a status. */
export function interruptionOf({ signal }: Run): ExitError | undefined {
  return signal?.reason instanceof ExitError ? signal.reason : undefined;
}
