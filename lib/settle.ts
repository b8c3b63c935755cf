// Settles the values of a run before its command starts: read, check, warn, ask.
import { inheritedOption } from './define/state.js';
import { readEnv } from './model/variables.js';
import { loadAsking, loadInner, loadReport } from './on-demand.js';
import { checkValues } from './resolve/check.js';
import { Places } from './resolve/places.js';
import { readSettings } from './resolve/read.js';
import { unanswered } from './resolve/unanswered.js';
import type { Run } from './run/run.js';

export async function settleValues(run: Run): Promise<void> {
  // A handler may need a flag such as --json, wherever on the line the mistake is.
  run.faults.readsOn = run.handler('onError') !== undefined;
  const places = await readValues(run);
  let asking = mayAsk(run) ? await loadAsking() : undefined;
  if (!asking?.hasTerminal(run)) asking = undefined;
  try {
    await (asking ? asking.checkBeforeAsking(places) : checkValues(run));
  } catch (mistake) {
    // A notice may explain the mistake. If stderr fails too, the mistake is still the run's error.
    await announce(run).catch((error: unknown) => {
      if (run.handler('onWarning')) throw error;
    });
    throw mistake;
  }
  await announce(run);
  run.isRead = !run.trail.last.command.builtin;
  await asking?.askAll(places, loadReport);
}

/** Gives each flag its value, and notes the faults. A quiet reading goes on past them, and tells no warning. */
export async function readValues(run: Run, isQuiet = false): Promise<Places> {
  const hasHandler = run.handler('onWarning') !== undefined;
  run.faults.readsOn ||= isQuiet || hasHandler;
  const places = new Places(run, async (...warning) => {
    // After a fault, more warnings would only bury it.
    if (isQuiet || !run.faults.list.length) run.doubts.push(warning);
    // A handler waits until all flags have been read.
    if (!isQuiet && !hasHandler) await tellDoubts(run);
  });
  await readSettings(places, run.parent && (await loadInner()).inherit);
  return places;
}

export async function tellDoubts(run: Run): Promise<void> {
  if (run.doubts.length) await (await loadReport()).tellDoubts(run);
}

/** Whether there is a question, a hook to put it, and a terminal to show it on. */
function mayAsk(run: Run): boolean {
  const { commanders, faults, trail, env } = run;
  if (!inheritedOption(commanders, 'ask') || faults.list.length || trail.last.command.builtin)
    return false;
  const isCi = !/^(0|false|)$/i.test(readEnv(env, 'CI') ?? '');
  return !isCi && unanswered(run).length > 0 && Boolean(run.stderr.isTTY);
}

/** Tells of guesses and gives the warnings. If that throws, the command does not run. */
async function announce(run: Run): Promise<void> {
  run.guardSecrets();
  const { state, trail, settings } = run;
  const hasNotices =
    run.doubts.length + state.warnings.length > 0 ||
    trail.steps.some((step) => step.isAnnounced || step.isFormer || step.deprecated) ||
    trail.flags.some((flag) => flag.deprecated && settings.has(flag));
  if (hasNotices) await (await loadReport()).tellNotices(run);
}
