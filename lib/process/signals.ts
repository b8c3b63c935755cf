// Turns Ctrl-C and SIGTERM into an aborted signal, and ends the process as a shell expects.
import { ExitError, type ExitStatus } from '../contracts/errors.js';

/** The signals that ask a program to end, each with the status that a shell shows for it. */
export const STATUS_OF_SIGNAL = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
export type Signal = keyof typeof STATUS_OF_SIGNAL;

export const INTERRUPTED = STATUS_OF_SIGNAL.SIGINT;

/** One Ctrl-C can arrive twice within this time: from the terminal, and from a parent such as npm. */
export const REPEAT_MS = 200;

let hasAborted = false;

/** Whether a signal has aborted the latest run. */
export const isInterrupted = () => hasAborted;

export function forgetInterrupt(): void {
  hasAborted = false;
}

export function listenForSignals(isTooLate: boolean): { signal: AbortSignal; stop(): void } {
  const controller = new AbortController();
  // A tick later, or signal-exit would find itself the only listener and end the process.
  const abortWith = (status: ExitStatus) => () =>
    process.nextTick(() => {
      if (controller.signal.aborted) return;
      hasAborted = true;
      afterRepeats(stop);
      controller.abort(new ExitError(status));
    });
  const [onInterrupt, onTerminate] = [abortWith(INTERRUPTED), abortWith(STATUS_OF_SIGNAL.SIGTERM)];
  const stop = () => process.off('SIGINT', onInterrupt).off('SIGTERM', onTerminate);
  if (!isTooLate) process.on('SIGINT', onInterrupt).on('SIGTERM', onTerminate);
  return { signal: controller.signal, stop };
}

/**
 * Only with no listener does a later signal end a busy loop, and no timer fires in one. So the last
 * listener blocks until it may stop. Beside others it must not: tsx kills a child that is silent.
 */
function afterRepeats(stop: () => void): void {
  const end = performance.now() + REPEAT_MS;
  const finish = () => (process.off('removeListener', blockIfLast), stop());
  function blockIfLast() {
    if (['SIGINT', 'SIGTERM'].every((name) => process.rawListeners(name).length > 1)) return;
    block(end - performance.now());
    finish();
  }
  // Timers run before signals are read, and a repeat may be waiting behind synchronous work.
  setTimeout(() => setImmediate(finish), REPEAT_MS).unref();
  process.on('removeListener', blockIfLast);
  blockIfLast();
}

const block = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

type Stdio = Partial<Pick<NodeJS.ReadStream, 'isTTY' | 'isRaw' | 'setRawMode'>> & {
  _handle?: { setBlocking?(blocks: boolean): void };
};

/** Gives a signal its default effect. Node then no longer puts the terminal or the pipes back by itself. */
export function dieOf(signal: Signal): void {
  for (const name of ['stdin', 'stdout', 'stderr'] as const) {
    try {
      const stream: Stdio = process[name];
      if (stream.isRaw) stream.setRawMode!(false);
      // The next program on a shared pipe would fail with EAGAIN.
      if (!stream.isTTY) stream._handle?.setBlocking?.(true);
    } catch {
      // The terminal may have been closed.
    }
  }
  process.removeAllListeners(signal).kill(process.pid, signal);
  // Deno acts on the signal in another thread, which the exit must not overtake.
  if (process.versions.deno) block(1000);
}

/** At Ctrl-C, a shell ends its loop or script only if the child died of the signal. */
export function dieAtExit(): void {
  process.once('exit', dieOfInterrupt);
  // Bun and Deno run no microtask after the exit listeners, so only `process.exit` reaches `die`.
  if (process.versions.bun || process.versions.deno)
    process.once('beforeExit', () => process.exit());
}

function dieOfInterrupt(code: number): void {
  const { stdin, stdout, stderr } = process;
  const isOnTerminal = stdin.isTTY || stdout.isTTY || stderr.isTTY;
  if (code !== INTERRUPTED || !isOnTerminal || process.platform === 'win32') return;
  const die = () => dieOf('SIGINT');
  // After every other exit listener, such as the one that shows a spinner's cursor again.
  queueMicrotask(die);
  // `process.exit` runs no microtask. It ends with this method, which Node lets libraries wrap.
  const { reallyExit } = process as { reallyExit?: (code: number) => void };
  Object.assign(process, { reallyExit: () => (die(), reallyExit?.call(process, code)) });
}
