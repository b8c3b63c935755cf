import { DefinitionError, ExitError, ExitStatus, UsageError } from '../contracts/errors.js';
import type { ErrorReport } from '../contracts/report.js';
import { inheritedOption } from '../define/state.js';
import { causesOf, isAggregate } from '../model/thrown.js';
import type { Run } from './run.js';
import { type Ending, statusOfError, statusOfResult } from './status.js';

type Reporter = (error: unknown) => Promise<ErrorReport>;

/** Has the errors of a run reported, then disposes of its keys' values. It gives the final status. */
export async function finish(run: Run, ending: Ending, reportOf: Reporter): Promise<ExitStatus> {
  let { status } = ending;
  try {
    if (ending.errors.length) status = await handleErrors(run, ending, reportOf);
  } finally {
    // Also after a wrong definition, which `execute` throws.
    await run.dispose(async (errors) => {
      const failed = await handleErrors(run, { status: ExitStatus.Failure, errors }, reportOf);
      status ||= failed;
    });
  }
  return status;
}

async function handleErrors(run: Run, ending: Ending, reportOf: Reporter): Promise<ExitStatus> {
  let { status } = ending;
  for (const error of new Set(ending.errors)) {
    if (error instanceof DefinitionError) throw error;
    if (!isInterruption(run, error)) status = await handle(run, error, status, reportOf);
  }
  return status;
}

/** Stopping when asked to is no error to report, even when a library has wrapped the reason. */
function isInterruption(run: Run, error: unknown): boolean {
  const reason = run.interruption();
  if (!reason) return false;
  const { name, signal } = Object(error) as { name?: unknown; signal?: unknown };
  // On a terminal, a child process dies of the same Ctrl-C before anyone can cancel it.
  if (name === 'AbortError' || signal === 'SIGINT') return true;
  const causes = causesOf(error);
  return causes.includes(reason) && !causes.some(isAggregate);
}

async function handle(run: Run, error: unknown, status: ExitStatus, reportOf: Reporter) {
  const onError = inheritedOption(run.trail.commanders, 'onError');
  try {
    if (onError) {
      const result = await onError(error, run.contextAt(), await reportOf(error));
      const { errors } = await run.withHelp({ status, errors: [] });
      if (errors.length) throw errors[0];
      return statusOfResult(result, status);
    }
  } catch (thrown) {
    if (thrown !== error) {
      // A handler that fails by accident must not hide what it was given.
      const isDeliberate = thrown instanceof UsageError || thrown instanceof ExitError;
      if (!isDeliberate) print(await reportOf(error), run);
      print(await reportOf(thrown), run);
      return statusOfError(thrown);
    }
  }
  print(await reportOf(error), run);
  return status;
}

function print({ text }: ErrorReport, run: Run): void {
  try {
    if (text) run.io.stderr.write(text);
  } catch {
    // When stderr itself fails, the status is all that is left to tell.
  }
}
