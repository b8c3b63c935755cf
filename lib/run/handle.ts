import { inheritedOption } from '../define/state.js';
import { DefinitionError, ExitError, type ExitStatus, UsageError } from '../errors.js';
import type { Run } from './run.js';
import { type Ending, statusOfError, statusOfResult } from './status.js';

type Report = (error: unknown) => Promise<void>;

/** Has each error of a run reported, by `onError` or by `report`, and gives the final status. */
export async function handleErrors(run: Run, ending: Ending, report: Report): Promise<ExitStatus> {
  let { status } = ending;
  for (const error of new Set(ending.errors)) {
    if (error instanceof DefinitionError) throw error;
    if (!isInterruption(run, error)) status = await handle(run, error, status, report);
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

async function handle(run: Run, error: unknown, status: ExitStatus, report: Report) {
  const onError = inheritedOption(run.trail.commanders, 'onError');
  try {
    if (onError) {
      const result = await onError(error, run.contextAt());
      const { errors } = await run.withHelp({ status, errors: [] });
      if (errors.length) throw errors[0];
      return statusOfResult(result, status);
    }
  } catch (thrown) {
    if (thrown !== error) {
      // A handler that fails by accident must not hide what it was given.
      const isDeliberate = thrown instanceof UsageError || thrown instanceof ExitError;
      if (!isDeliberate) await report(error);
      await report(thrown);
      return statusOfError(thrown);
    }
  }
  await report(error);
  return status;
}

const MAX_CAUSES = 20;

/** An error and all that lies behind it. Nothing here uses `instanceof`, which fails under Jest. */
export function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    if (Object(link) !== link || chain.size > MAX_CAUSES) continue;
    if (isAggregate(link)) for (const each of link.errors) chain.add(each);
    const { cause } = link as Error;
    if (cause !== undefined) chain.add(cause);
  }
  return [...chain];
}

function isAggregate(error: unknown): error is AggregateError {
  const isError = Object.prototype.toString.call(error) === '[object Error]';
  return isError && Array.isArray((error as AggregateError).errors);
}
