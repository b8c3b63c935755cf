// Settles the values of a run before its command starts: read, check, warn, ask.
import type { Misspelling } from './contracts/errors.js';
import { inheritedOption } from './define/state.js';
import { readEnv } from './model/variables.js';
import { loadAsking, loadInner, loadReport } from './on-demand.js';
import { checkValues } from './resolve/check.js';
import { Places, type Warn } from './resolve/places.js';
import { readSettings } from './resolve/read.js';
import { unanswered } from './resolve/unanswered.js';
import type { Run } from './run/run.js';
import type { Text } from './shared/phrases.js';

export async function settleValues(run: Run): Promise<void> {
  // A handler may need a flag such as --json, wherever on the line the mistake is.
  run.faults.readsOn = run.option('onError') !== undefined;
  const places = await readValues(run, async (...warning) => {
    // After a fault, more warnings would only bury it.
    if (!run.faults.list.length) await warnOfSource(run, ...warning);
  });
  let asking = mayAsk(run) ? await loadAsking() : undefined;
  if (!asking?.hasTerminal(run)) asking = undefined;
  try {
    await (asking ? asking.checkBeforeAsking(places) : checkValues(run));
  } catch (mistake) {
    // A notice may explain the mistake. If stderr fails too, the mistake is still the run's error.
    await announce(run).catch(() => {});
    throw mistake;
  }
  await announce(run);
  run.isRead = !run.trail.last.command.builtin;
  await asking?.askAll(places, (error) => reasonFor(error, run));
}

/** Gives each flag its value, and notes the faults. */
export async function readValues(run: Run, warn: Warn): Promise<Places> {
  const places = new Places(run, warn);
  await readSettings(places, run.parent && (await loadInner()).inherit);
  return places;
}

export async function warnOfSource(run: Run, warning: Text, misspelling?: Misspelling) {
  return run.stderr.write(await (await loadReport()).warningText(run, warning, misspelling));
}

/** Why a value was refused, as the user may be told. */
export async function reasonFor(error: unknown, run: Run): Promise<string> {
  return (await loadReport()).reasonFor(error, run);
}

/** Whether there is a question, a hook to put it, and a terminal to show it on. */
function mayAsk(run: Run): boolean {
  const { commanders, faults, trail, env } = run;
  if (!inheritedOption(commanders, 'ask') || faults.list.length || trail.last.command.builtin)
    return false;
  const isCi = !/^(0|false|)$/i.test(readEnv(env, 'CI') ?? '');
  return !isCi && unanswered(run).length > 0 && Boolean(run.stderr.isTTY);
}

/** Prints the notices of guesses and the warnings. If stderr throws, the command does not run. */
async function announce(run: Run): Promise<void> {
  run.guardSecrets();
  const { state, trail, settings } = run;
  const hasNotices =
    state.warnings.length > 0 ||
    trail.steps.some((step) => step.isAnnounced || step.isFormer || step.deprecated) ||
    trail.flags.some((flag) => flag.deprecated && settings.has(flag));
  if (hasNotices) run.stderr.write(await (await loadReport()).noticeText(run));
}
