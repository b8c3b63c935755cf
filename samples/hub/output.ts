import type { Context, FullReport, UncheckedContext } from 'subcommands';
import { json } from './flags.js';

/** Writes a result: as JSON for a script, or as text for a person. */
export function print({ get, stdout }: Context, data: unknown, text: string): void {
  stdout.write(`${get(json) ? JSON.stringify(data) : text}\n`);
}

/** The same for an error. The report has the token masked, which the error itself has not. */
export function onError(_error: unknown, { get, stderr }: UncheckedContext, report: FullReport) {
  const { text, ...error } = report;
  stderr.write(get(json) ? `${JSON.stringify({ error })}\n` : text);
}
