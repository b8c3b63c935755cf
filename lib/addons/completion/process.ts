import type { Writer } from 'subcommands';
import { nodeModule } from '../process.js';

/** Long enough for the clean-up that follows `main()`, and too short to be felt at a prompt. */
const GRACE_MS = 100;

/** The file that the process was started by. Node does not resolve links in it. */
export function programFile(): string | undefined {
  return process.argv[1];
}

/** Whether the process itself was started with this flag, and does not only host a run that has it. */
export const wasAsked = (flag: string) =>
  process.argv.some((word) => word.split('=', 1)[0] === flag);

export const endSoon = () => void setTimeout(() => process.exit(), GRACE_MS).unref();

/** Writes to standard output without opening `process.stdout`, which is a good part of a Tab's time. */
export function writeDirectly(text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += nodeModule('node:fs').writeSync(1, bytes, written);
    } catch (error) {
      // With any other error, the shell has stopped listening.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * Cleans up after an answer. A process that was started to answer this flag is silenced at once, and
 * ended soon afterwards, whatever it left open. A run in memory has another writer or other arguments
 * than its host, which is left alone.
 */
export async function endAfterAnswer(
  stdout: Writer,
  flag: string,
  cleanUp: () => Promise<void>,
): Promise<void> {
  if (!wasAsked(flag) || stdout !== process.stdout) return cleanUp();
  // Not `stdout.write`, which may be a wrapper that drops the callback.
  const prototype = Object.getPrototypeOf(stdout) as NodeJS.WriteStream;
  const flushed = new Promise((resolve) => prototype.write.call(stdout, '', 'utf8', resolve));
  // A script that knows no end mark would take a parting message for a candidate.
  process.stdout.write = (...args: unknown[]) => {
    const done = args.at(-1);
    if (typeof done === 'function') queueMicrotask(done as () => void);
    return true;
  };
  try {
    await cleanUp();
  } finally {
    void flushed.then(endSoon);
  }
}
