// The one file of the core that touches `process`.
import { ExitError, ExitStatus } from '../errors.js';
import type { Env, Reader, Writer } from '../io.js';

/** The process's streams and environment. Node opens a stream when it is first read from here. */
export const host: { stdin: Reader; stdout: Writer; stderr: Writer; env: Env } = process;

export function programName(): string {
  return process.argv[1]?.split(/[\\/]/).pop() || 'program';
}

let isWatching = false;

/** Runs on the real process: its arguments, pipes, signals and exit code. */
export async function runAsMain(
  execute: (argv: readonly string[], readSignal: () => AbortSignal) => Promise<ExitStatus>,
): Promise<ExitStatus> {
  if (!isWatching) {
    isWatching = true;
    watchFromFirstUse('stdout');
    watchFromFirstUse('stderr');
  }
  const earlierCode = process.exitCode;
  let interrupts: ReturnType<typeof listenForSignals> | undefined;
  let isOver = false;
  try {
    const readSignal = () => (interrupts ??= listenForSignals(isOver)).signal;
    const status = await execute(process.argv.slice(2), readSignal);
    // Setting the code, unlike exiting, lets pipes drain. A code that the command set stands.
    if (status || process.exitCode === earlierCode) process.exitCode = status;
    return status;
  } finally {
    isOver = true;
    interrupts?.stop();
  }
}

function listenForSignals(isTooLate: boolean) {
  const controller = new AbortController();
  const stop = () => process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  const interrupt = (signal: NodeJS.Signals) => {
    // With no listener left, a second signal has its default effect, even in a busy loop.
    stop();
    controller.abort(new ExitError(signal === 'SIGINT' ? 130 : 143));
  };
  if (!isTooLate) process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return { signal: controller.signal, stop };
}

/** Opening a stream takes milliseconds, so this waits until anyone, `console` included, does. */
function watchFromFirstUse(name: 'stdout' | 'stderr'): void {
  const original = Object.getOwnPropertyDescriptor(process, name);
  if (!original?.get || !original.configurable) return void watch(name);
  Object.defineProperty(process, name, {
    get() {
      Object.defineProperty(process, name, original);
      return watch(name);
    },
  });
}

/** Ends the program when the stream can no longer be written. */
function watch(name: 'stdout' | 'stderr'): NodeJS.WriteStream {
  const stream = process[name];
  const end = (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') process.exit(141);
    if (name === 'stdout') process.stderr.write(`cannot write the output: ${error.message}\n`);
    process.exit(ExitStatus.Failure);
  };
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  // A loop that never yields would never get the error event.
  stream.write = (...args: unknown[]) => {
    const hasRoom = write(...args);
    if (stream.errored) end(stream.errored);
    return hasRoom;
  };
  return stream.on('error', end);
}
