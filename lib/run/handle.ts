import { inheritedOption } from '../define/state.js';
import { DefinitionError, ExitError, ExitStatus, UsageError } from '../errors.js';
import type { Run } from './run.js';
import { type Ending, statusOfError, statusOfResult } from './status.js';

/** An error in words and as data. Secrets are masked in it. */
export interface ErrorReport {
  /** The error's own words, without the program's name or the pointer to help. Control characters are escaped. */
  readonly message: string;
  /** All that the default report would print on stderr. It is empty for a silent `ExitError`. */
  readonly text: string;
  /** The kind of error. The library always gives it: see `FullReport`. */
  readonly code?: string;
  /** The status that the error gives. The library always gives it. */
  readonly status?: ExitStatus;
  /** The flags and arguments concerned. The library always gives them. */
  readonly parameters?: readonly string[];
  /** The words of "Did you mean". The library always gives them. */
  readonly suggestions?: readonly string[];
  /** The word or text that was refused, with nothing escaped. */
  readonly word?: string;
  /** The name of the variable, or else the path of the file, that it came from. */
  readonly origin?: string;
}

/** A report as the library gives it to `onError`. */
export interface FullReport extends ErrorReport {
  /** The kind of error, such as `unknownFlag`, or the error's own `code`. Later releases may add some. */
  readonly code: string;
  /** The status that the error gives, unless the handler returns another. */
  readonly status: ExitStatus;
  /** The flags and arguments concerned, as `--limit` and `<id>`. */
  readonly parameters: readonly string[];
  /** The words of "Did you mean". */
  readonly suggestions: readonly string[];
}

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
