// Fails aloud when Node runs out of work before a run is over.
import { ExitStatus } from '../contracts/errors.js';

/** For each unfinished run, a function that explains why it may be stuck. */
export const unfinishedRuns = new Set<() => Promise<string>>();

let isWatching = false;

export function watchForStalls(): void {
  if (!isWatching) process.on('beforeExit', noticeStalls);
  isWatching = true;
}

function noticeStalls(): void {
  if (!unfinishedRuns.size) return;
  process.off('beforeExit', noticeStalls);
  // Another listener may still get a run going again, so nothing is said until the exit.
  for (const explain of unfinishedRuns) {
    void explain().then((text) =>
      process.on('exit', () => {
        if (!unfinishedRuns.has(explain)) return;
        process.stderr.write(text);
        process.exitCode = ExitStatus.Failure;
      }),
    );
  }
}
