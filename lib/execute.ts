// The life of a run. Each stage takes the `Run`, and throws what stops it.
import { answer, printHelp } from './answer.js';
import type { Commander } from './commander.js';
import type { RunOptions } from './contracts/context.js';
import { finish, toUsageError } from './finish.js';
import { CALL, type Called } from './model/call.js';
import { loadReport } from './on-demand.js';
import { requestOf } from './route/request.js';
import { route, routeCall } from './route/route.js';
import { startTrail } from './route/trail.js';
import { runWithHooks } from './run/hooks.js';
import { Run } from './run/run.js';
import { type Ending, endingOf } from './run/status.js';
import { settleValues } from './settle.js';

export async function execute(
  root: Commander,
  argv: readonly string[],
  options: RunOptions & Called,
) {
  const start = startTrail(root, options.startedAs);
  const call = options[CALL];
  const state = await (call
    ? routeCall(start, argv, loadReport, call)
    : route(start, argv, loadReport));
  const run = new Run(state, options, printHelp);
  const request = requestOf(state);
  let ending: Ending;
  try {
    if (request.action) {
      await settleValues(run);
      ending = await runWithHooks(run, request.action);
    } else ending = await answer(run, request);
  } catch (error) {
    ending = endingOf(await toUsageError(error, run));
  }
  return finish(run, ending);
}
