// Keeps the secrets of a process's runs out of an uncaught error, which Node would print whole.
import { ExitStatus } from '../contracts/errors.js';
import { messageOf } from '../model/thrown.js';
import { conceal } from '../shared/masking.js';
import type { Guard } from './host.js';

// They stay for good, since a floating promise may reject long after its run.
const secrets = new Set<string>();

export const hide: Guard['hide'] = (texts) => {
  if (texts.length && !secrets.size) watchForUncaught();
  for (const text of texts) secrets.add(text);
};

/** `inspect` writes a text line by line, and escapes quotes and control characters in its own way. */
export function masked(text: string): string {
  const lines = [...secrets].flatMap((each) => each.split(/\r?\n/));
  const escaped = (line: string) => line.replace(/['\\]/g, '\\$&');
  const parts = lines.filter((line) => /\w|[^ -~]/.test(line));
  const forms = parts.flatMap((line) => [line, escaped(line), line.replaceAll('\\', '\\\\')]);
  return conceal(text, [...secrets, ...forms, ...forms.map(withControlsEscaped)]);
}

function withControlsEscaped(line: string): string {
  return line.replace(/[\0-\x1f\x7f-\x9f]/g, (control) => {
    const letter = 'btfr'['\b\t\f\r'.indexOf(control)];
    const code = control.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
    return `\\${letter ?? `x${code}`}`;
  });
}

function watchForUncaught(): void {
  // Unlike a listener for the error itself, a monitor changes nothing for the program's listeners.
  process.on('uncaughtExceptionMonitor', function monitor(error, origin) {
    const isCaptured = process.hasUncaughtExceptionCaptureCallback?.();
    if (isCaptured || process.listenerCount('uncaughtException') || !mayShowSecret(error)) return;
    // The exit would skip the monitors that the program added later.
    const monitors = process.listeners('uncaughtExceptionMonitor');
    for (const later of monitors.slice(monitors.indexOf(monitor) + 1)) later(error, origin);
    exitWith(error);
  });
  // Bun prints a rejection without telling the monitor.
  if (!process.versions.bun) return;
  process.prependListener('unhandledRejection', (error) => {
    if (process.listenerCount('unhandledRejection') === 1) exitWith(error);
  });
}

/** Any other error is left to Node, which also tells its file and line, and a Worker's parent. */
function mayShowSecret(error: unknown): boolean {
  // Node looks this deep. Bun also quotes the source around the error, which is not at hand here.
  const text = inspected(error, { depth: 5, customInspect: false });
  if (text === undefined || process.versions.bun) return true;
  // Node quotes the whole line of the text that could not be parsed.
  const quotesInput = /^SyntaxError.*(JSON|at new Function)/s.test(text);
  return quotesInput || masked(text) !== text;
}

function exitWith(error: unknown): void {
  process.stderr.write(`${masked(inspected(error) ?? messageOf(error))}\n`);
  process.exit(ExitStatus.Failure);
}

function inspected(error: unknown, options?: object): string | undefined {
  try {
    // A secret that was cut short would not be found.
    return process
      .getBuiltinModule('node:util')
      .inspect(error, { ...options, maxStringLength: null });
  } catch {
    return undefined;
  }
}
