import { DefinitionError, ExitError, type ExitStatus, UsageError } from '../errors.js';
import { nearest } from '../define/state.js';
import { messageOf, printable } from '../text.js';
import { createContext } from './context.js';
import { type Run, writerOf } from './run.js';
import { interruptionOf, statusOfError, statusOfResult } from './status.js';

/** Has each error of a run reported, by `onError` or by default, and gives the final status. */
export async function handleErrors(run: Run, status: ExitStatus): Promise<ExitStatus> {
  for (const error of new Set(run.errors)) {
    if (error instanceof DefinitionError) throw error;
    if (!isInterruption(run, error)) status = await handle(run, error, status);
  }
  return status;
}

/** Stopping when asked to is no failure to report. */
function isInterruption(run: Run, error: unknown): boolean {
  const reason = interruptionOf(run);
  return !!reason && (error === reason || (error as Error | undefined)?.name === 'AbortError');
}

async function handle(run: Run, error: unknown, status: ExitStatus): Promise<ExitStatus> {
  const onError = nearest(run.trail.commanders, 'onError');
  try {
    if (onError) {
      const result = await onError(error, createContext(run));
      await run.explaining;
      return statusOfResult(result, status);
    }
  } catch (thrown) {
    if (thrown !== error) {
      // A handler that fails by accident must not hide what it was given.
      const isDeliberate = thrown instanceof UsageError || thrown instanceof ExitError;
      if (!isDeliberate) await report(run, error);
      await report(run, thrown);
      return statusOfError(thrown);
    }
  }
  await report(run, error);
  return status;
}

async function report(run: Run, error: unknown): Promise<void> {
  const { mistake, trail, env } = run;
  const text = await import('../explain/messages.js')
    .then(({ errorText }) =>
      errorText(mistake && mistake.error === error ? mistake.trail : trail, error, env),
    )
    // The error may be the very reason that no file can be opened.
    .catch(() => `${printable(messageOf(error))}\n`);
  try {
    if (text) writerOf(run, 'stderr').write(text);
  } catch {
    // When stderr itself fails, the status is all that is left to tell.
  }
}
