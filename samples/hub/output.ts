import type { FullReport, UncheckedContext, WarningReport } from 'subcommands';
import { json } from './flags.js';

/** Writes an error as JSON for a script, or as text for a person. The report has the token masked. */
export function onError(_error: unknown, { get, stderr }: UncheckedContext, report: FullReport) {
  const { text, ...error } = report;
  stderr.write(get(json) ? `${JSON.stringify({ error })}\n` : text);
}

/** The same for a warning, so that under `--json` each line of stderr is JSON. */
export function onWarning({ text, ...warning }: WarningReport, { get, stderr }: UncheckedContext) {
  stderr.write(get(json) ? `${JSON.stringify({ warning })}\n` : text);
}
