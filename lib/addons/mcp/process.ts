import type { Writer } from 'subcommands';

/**
 * Keeps a run's stdout for the protocol. If that is the process's, whatever else is written there, as by
 * `console.log`, goes to `stderr` until `release` is called.
 */
export function reserveStdout(stdout: Writer, stderr: Writer): Writer & { release(): void } {
  if (stdout !== process.stdout) return { write: (text) => stdout.write(text), release() {} };
  const original = Object.getOwnPropertyDescriptor(stdout, 'write');
  const write = stdout.write.bind(stdout);
  process.stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    stderr.write(chunk as string);
    const done = rest.at(-1);
    if (typeof done === 'function') queueMicrotask(done as () => void);
    return true;
  };
  return {
    write,
    release() {
      if (original) Object.defineProperty(stdout, 'write', original);
      else Reflect.deleteProperty(stdout, 'write');
    },
  };
}

/** A server on the process's own streams ends within this time, whatever a call has left running. */
export function endWithin(ms: number, stdout: Writer): void {
  if (stdout === process.stdout) setTimeout(() => process.exit(), ms).unref();
}
