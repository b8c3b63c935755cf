// The end of a run: its errors are reported, and its keys disposed of.
import { DefinitionError, ExitError, ExitStatus, UsageError } from './contracts/errors.js';
import type { ErrorReport, FullReport } from './contracts/report.js';
import { errorOf } from './model/diagnosis.js';
import { MistakeError } from './model/mistake.js';
import { causesOf, isAggregate, messageOf } from './model/thrown.js';
import { loadReport } from './on-demand.js';
import type { Run } from './run/run.js';
import { type Ending, statusOfError, statusOfResult } from './run/status.js';
import { conceal } from './shared/masking.js';
import { printable } from './shared/text.js';

/** Has the errors of a run reported, then disposes of its keys' values. It gives the final status. */
export async function finish(run: Run, ending: Ending): Promise<ExitStatus> {
  let { status } = ending;
  try {
    if (ending.errors.length) status = await handleErrors(run, ending);
  } finally {
    // Also after a wrong definition, which `execute` throws.
    await run.keys.dispose(async (errors) => {
      const failed = await handleErrors(run, { status: ExitStatus.Failure, errors });
      status ||= failed;
    });
  }
  return run.interruption()?.status ?? status;
}

async function handleErrors(run: Run, ending: Ending): Promise<ExitStatus> {
  let { status } = ending;
  for (const error of new Set(ending.errors)) {
    if (error instanceof DefinitionError) throw error;
    if (!isInterruption(run, error)) status = await handle(run, error, status);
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

async function handle(run: Run, error: unknown, status: ExitStatus) {
  const onError = run.handler('onError');
  try {
    if (onError) {
      const result = await onError(error, run.contextAt(), await reportOf(error, run));
      const { errors } = await run.withHelp({ status, errors: [] });
      if (errors.length) throw errors[0];
      return statusOfResult(result, status);
    }
  } catch (thrown) {
    if (thrown !== error) {
      // A handler that fails by accident must not hide what it was given.
      const isDeliberate = thrown instanceof UsageError || thrown instanceof ExitError;
      if (!isDeliberate) print(await reportOf(error, run), run);
      print(await reportOf(thrown, run), run);
      return statusOfError(thrown);
    }
  }
  print(await reportOf(error, run), run);
  return status;
}

function print({ text }: ErrorReport, run: Run): void {
  try {
    if (text) run.stderr.write(text);
  } catch {
    // When stderr itself fails, the status is all that is left to tell.
  }
}

async function reportOf(error: unknown, run: Run): Promise<FullReport> {
  const status = statusOfError(error);
  try {
    return { ...(await (await loadReport()).errorReport(error, run)), status };
  } catch {
    // The report's file may fail to load for the same reason, such as too many open files.
    const message = printable(conceal(messageOf(error), run.secrets()));
    const code = error instanceof UsageError ? 'usage' : 'failure';
    return { message, text: `${message}\n`, code, status, parameters: [], suggestions: [] };
  }
}

/** Makes a `UsageError` of a mistake. Any other error stays as it is. */
export async function toUsageError(error: unknown, run: Run): Promise<unknown> {
  if (!(error instanceof MistakeError)) return error;
  try {
    const found = await (await loadReport()).diagnose(error.mistake, run);
    // As an option, the code would become the error's own, which a handler may take for a system's.
    return errorOf(UsageError, found, { ...found, code: undefined });
  } catch (thrown) {
    return thrown;
  }
}
