// The one file of the core that touches `process`.
import { ExitError, ExitStatus } from '../errors.js';
import type { Env, Reader, Writer } from '../io.js';
import { isEval } from '../shared/argv.js';

const INTERRUPTED = 130;
const TERMINATED = 143;
const PIPE_CLOSED = 141;
/** One Ctrl-C can arrive twice within this time: from the terminal, and from a parent such as npm. */
const REPEAT_MS = 200;

/** The process's streams and environment. Node opens a stream when it is first read from here. */
export const host: { stdin: Reader; stdout: Writer; stderr: Writer; env: Env } = process;

export function programName(): string {
  return (!isEval(process.execArgv) && process.argv[1]?.split(/[\\/]/).pop()) || 'program';
}

let isWatching = false;
let isInterrupted = false;
/** The exit code that an earlier run set, and the program's own that it replaced. */
let lastFailure: { code: ExitStatus; replaced: typeof process.exitCode } | undefined;
/** The output streams that are known to be open. */
const opened: NodeJS.WriteStream[] = [];
/** For each unfinished run, a function that explains why it may be stuck. */
const pending = new Set<() => Promise<string>>();

/** Runs on the real process: its arguments, pipes, signals and exit code. */
export async function runAsMain(
  execute: (argv: readonly string[], readSignal: () => AbortSignal) => Promise<ExitStatus>,
  explainStall: () => Promise<string>,
): Promise<ExitStatus> {
  if (!isWatching) {
    isWatching = true;
    watchFromFirstUse('stdout');
    watchFromFirstUse('stderr');
    process.on('beforeExit', noticeStalls);
  }
  if (!pending.size) forgetEarlierRun();
  const earlierCode = process.exitCode;
  pending.add(explainStall);
  let interrupts: ReturnType<typeof listenForSignals> | undefined;
  let isOver = false;
  try {
    const readSignal = () => (interrupts ??= listenForSignals(isOver)).signal;
    const status = await execute(process.argv.slice(isEval(process.execArgv) ? 1 : 2), readSignal);
    // Setting the code, unlike exiting, lets the program's other work end.
    if (status) lastFailure = { code: status, replaced: earlierCode };
    process.exitCode = status || (process.exitCode ?? status);
    if (status === INTERRUPTED && interrupts?.signal.aborted) dieAtExit();
    return status;
  } finally {
    isOver = true;
    // Before the wait, so that Ctrl-C ends a program whose reader has stopped.
    if (!interrupts?.signal.aborted) interrupts?.stop();
    pending.delete(explainStall);
    const streams = unflushedStreams();
    if (streams.length) await flush(streams);
  }
}

function forgetEarlierRun(): void {
  if (lastFailure && process.exitCode === lastFailure.code) {
    process.exitCode = lastFailure.replaced ?? ExitStatus.Success;
  }
  lastFailure = undefined;
  isInterrupted = false;
}

/** The output streams that still hold text. None is opened just to ask it. */
function unflushedStreams(): NodeJS.WriteStream[] {
  // `console` keeps a stream that it opened before the run, so only a write under way tells of it.
  const isWriting = process.getActiveResourcesInfo?.().some((name) => name.endsWith('WriteWrap'));
  const streams = isWriting ? [process.stdout, process.stderr] : opened;
  return streams.filter((each) => each.writableLength && !each.writableCorked && !each.destroyed);
}

/** Waits until the text has been written, or cannot be. After Ctrl-C it waits only a moment. */
async function flush(streams: readonly NodeJS.WriteStream[]): Promise<void> {
  for (const stream of streams) {
    await new Promise((done) => {
      if (isInterrupted) setTimeout(done, REPEAT_MS).unref();
      if (stream.writableEnded) stream.once('finish', done).once('error', done);
      else stream.write('', done);
    });
  }
}

/** Fails aloud when Node runs out of work before a run is over. */
function noticeStalls(): void {
  if (!pending.size) return;
  process.off('beforeExit', noticeStalls);
  // Another listener may still get a run going again, so nothing is said until the exit.
  for (const explain of pending) {
    void explain().then((text) =>
      process.on('exit', () => {
        if (!pending.has(explain)) return;
        process.stderr.write(text);
        process.exitCode = ExitStatus.Failure;
      }),
    );
  }
}

function listenForSignals(isTooLate: boolean) {
  const controller = new AbortController();
  // A tick later, or signal-exit would find itself the only listener and end the process.
  const abortWith = (status: ExitStatus) => () =>
    process.nextTick(() => {
      if (controller.signal.aborted) return;
      isInterrupted = true;
      afterRepeats(stop);
      controller.abort(new ExitError(status));
    });
  const [onInterrupt, onTerminate] = [abortWith(INTERRUPTED), abortWith(TERMINATED)];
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

/** At Ctrl-C, a shell ends its loop or script only if the child died of the signal. */
function dieAtExit(): void {
  process.once('exit', dieOfInterrupt);
  // Bun and Deno run no microtask after the exit listeners, so only `process.exit` reaches `die`.
  if (process.versions.bun || process.versions.deno)
    process.once('beforeExit', () => process.exit());
}

function dieOfInterrupt(code: number): void {
  const { stdin, stdout, stderr } = process;
  const isOnTerminal = stdin.isTTY || stdout.isTTY || stderr.isTTY;
  if (code !== INTERRUPTED || !isOnTerminal || process.platform === 'win32') return;
  const die = () => {
    if (stdin.isRaw) stdin.setRawMode(false);
    process.removeAllListeners('SIGINT').kill(process.pid, 'SIGINT');
    // Deno acts on the signal in another thread, which the exit must not overtake.
    if (process.versions.deno) block(1000);
  };
  // After every other exit listener, such as the one that shows a spinner's cursor again.
  queueMicrotask(die);
  // `process.exit` runs no microtask. It ends with this method, which Node lets libraries wrap.
  const { reallyExit } = process as { reallyExit?: (code: number) => void };
  Object.assign(process, { reallyExit: () => (die(), reallyExit?.call(process, code)) });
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
  opened.push(stream);
  const end = (error: NodeJS.ErrnoException) => {
    const isClosed = error.code === 'EPIPE' || error.code === 'ECONNRESET';
    // Ctrl-C ends the pipe's reader too, and the cleanup must still finish.
    if (isClosed && isInterrupted) return;
    if (isClosed) process.exit(PIPE_CLOSED);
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
