// The one file of the core that touches `process`.
import { ExitError, ExitStatus } from '../errors.js';
import type { Env, Reader, Writer } from '../io.js';

/** The process's streams and environment. Node opens a stream when it is first read from here. */
export const host: { stdin: Reader; stdout: Writer; stderr: Writer; env: Env } = process;

export function programName(): string {
  return process.argv[1]?.split(/[\\/]/).pop() || 'program';
}

/** Runs on the real process: its arguments, pipes, signals and exit code. */
export async function runAsMain(
  execute: (argv: readonly string[], readSignal: () => AbortSignal) => Promise<ExitStatus>,
): Promise<ExitStatus> {
  watchOutput();
  let controller: AbortController | undefined;
  let isOver = false;
  const interrupt = (signal: NodeJS.Signals) => {
    // With no listener left, a second signal has its default effect, even in a busy loop.
    stopListening();
    controller?.abort(new ExitError(signal === 'SIGINT' ? 130 : 143));
  };
  const stopListening = () => process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  const readSignal = () => {
    if (!controller && !isOver) process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    return (controller ??= new AbortController()).signal;
  };

  const earlierCode = process.exitCode;
  try {
    const status = await execute(process.argv.slice(2), readSignal);
    // Setting the code, unlike exiting, lets pipes drain. A code that the command set stands.
    if (status || process.exitCode === earlierCode) process.exitCode = status;
    return status;
  } finally {
    isOver = true;
    if (controller) stopListening();
  }
}

let isWatching = false;

/** Watches each output stream from its first use by anyone, since opening one takes milliseconds. */
function watchOutput(): void {
  if (isWatching) return;
  isWatching = true;
  for (const name of ['stdout', 'stderr'] as const) {
    const original = Object.getOwnPropertyDescriptor(process, name);
    if (!original?.get || !original.configurable) watch(name);
    else {
      const get = () => {
        Object.defineProperty(process, name, original);
        return watch(name);
      };
      Object.defineProperty(process, name, { ...original, get });
    }
  }
}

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
