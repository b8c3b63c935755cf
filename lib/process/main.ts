import { ExitStatus } from '../contracts/errors.js';
import type { Speaker } from '../model/speaker.js';
import { isEval } from '../shared/node-options.js';
import { hold, released } from './cleanup.js';
import { installGuard } from './host.js';
import { flush, unflushedStreams, watchOutput } from './pipes.js';
import { hide } from './secrets.js';
import { INTERRUPTED, dieAtExit, forgetInterrupt, listenForSignals } from './signals.js';
import { unfinishedRuns, watchForStalls } from './stalls.js';

/** The exit code that an earlier run set, and the program's own that it replaced. */
let lastFailure: { code: ExitStatus; replaced: typeof process.exitCode } | undefined;

/** Runs on the real process: its arguments, pipes, signals and exit code. */
export async function runAsMain(
  execute: (argv: readonly string[], listen: () => AbortSignal) => Promise<ExitStatus>,
  explainStall: () => Promise<string>,
  speaker: Speaker,
): Promise<ExitStatus> {
  const guard = installGuard({ hold, hide, released });
  watchOutput(speaker);
  watchForStalls();
  if (!unfinishedRuns.size) forgetEarlierRun();
  const earlierCode = process.exitCode;
  unfinishedRuns.add(explainStall);
  let interrupts: ReturnType<typeof listenForSignals> | undefined;
  let isOver = false;
  try {
    const listen = () => (interrupts ??= listenForSignals(isOver)).signal;
    const status = await execute(process.argv.slice(isEval(process.execArgv) ? 1 : 2), listen);
    // Setting the code, unlike exiting, lets the program's other work end.
    if (status) lastFailure = { code: status, replaced: earlierCode };
    process.exitCode = status || (process.exitCode ?? status);
    if (status === INTERRUPTED && interrupts?.signal.aborted) dieAtExit();
    return status;
  } finally {
    isOver = true;
    // Before the waits, so that Ctrl-C ends a program whose reader has stopped.
    if (!interrupts?.signal.aborted) interrupts?.stop();
    unfinishedRuns.delete(explainStall);
    const releasing = guard.released();
    if (releasing) await releasing;
    const streams = unflushedStreams();
    if (streams.length) await flush(streams);
  }
}

function forgetEarlierRun(): void {
  if (lastFailure && process.exitCode === lastFailure.code) {
    process.exitCode = lastFailure.replaced ?? ExitStatus.Success;
  }
  lastFailure = undefined;
  forgetInterrupt();
}
