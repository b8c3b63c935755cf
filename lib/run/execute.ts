import type { Command } from '../commands/command.js';
import { DefinitionError, ExitError, ExitStatus, UsageError } from '../errors.js';
import { loadPages } from '../help/explain.js';
import { STATE, isCommander, nearest } from '../state.js';
import { quote } from '../text.js';
import { type Context, createContext, valuesOf } from './context.js';
import { interruptionOf, runWithHooks } from './hooks.js';
import { report, say } from './report.js';
import { resolveValues } from './resolve.js';
import { route } from './route.js';
import { type Run, writerOf } from './run.js';
import { statusOfError, statusOfResult } from './status.js';
import { HELP, VERSION } from './trail.js';

/** What a command line would run. */
export interface Parsed extends Pick<Context, 'path' | 'flags' | 'args' | 'operands'> {
  /** The command or commander that was named, loaded. */
  readonly command: Command;
  /** Set when the line asks for help or the version. No value is converted then. */
  readonly asks?: 'help' | 'version';
}

/** One run, from words to status: route, resolve the values, run inside the hooks, report. */
export async function execute(run: Run, argv: readonly string[]): Promise<ExitStatus> {
  let ending: { status: ExitStatus; errors: unknown[] };
  try {
    await route(run, argv);
    const asks = requestOf(run);
    const action = actionOf(run);
    if (asks || !action) return await explainInstead(run, asks);
    for (const { isTypo, name, typed } of run.trail.steps) {
      if (isTypo) say(run, run.trail, [`took ${quote(typed)} to mean ${quote(name)}`]);
    }
    await resolveValues(run);
    ending = await runWithHooks(run, action);
  } catch (error) {
    ending = { status: statusOfError(error), errors: [error] };
  }
  let { status } = ending;
  for (const error of ending.errors) status = await handle(run, error, status);
  return interruptionOf(run)?.status ?? status;
}

/** The same run, stopped before the hooks. */
export async function parse(run: Run, argv: readonly string[]): Promise<Parsed> {
  await route(run, argv);
  const { steps, last } = run.trail;
  const asks = requestOf(run);
  if (!asks) {
    if (!actionOf(run) && isCommander(last.command)) throw new UsageError('missing command');
    await resolveValues(run);
  }
  return {
    path: steps.map((step) => step.name),
    command: last.command,
    flags: valuesOf(run, last.flags),
    args: run.args,
    operands: run.words,
    ...(asks && { asks }),
  };
}

/** Help outranks a mistake, which outranks everything else. */
function requestOf({ pairs, mistake }: Run): Parsed['asks'] {
  if (pairs.some(([flag]) => flag === HELP)) return 'help';
  if (mistake) throw mistake.error;
  return pairs.some(([flag]) => flag === VERSION) ? 'version' : undefined;
}

function actionOf({ trail, unknown }: Run): ((ctx: Context) => unknown) | undefined {
  const { command } = trail.last;
  if (unknown === undefined) return command.run?.bind(command);
  return (ctx) => trail.commander[STATE].options.onCommandNotFound?.(ctx, unknown);
}

async function explainInstead(run: Run, asks: Parsed['asks']): Promise<ExitStatus> {
  const pages = await loadPages();
  const lacksCommand = !asks && isCommander(run.trail.last.command);
  const out = writerOf(run, lacksCommand ? 'stderr' : 'stdout');
  if (asks === 'version') await pages.printVersion(run.trail, out);
  else await pages.printHelp(run.trail, out, run.env);
  return lacksCommand ? ExitStatus.UsageError : ExitStatus.Success;
}

async function handle(run: Run, error: unknown, status: ExitStatus): Promise<ExitStatus> {
  if (error instanceof DefinitionError) throw error;
  const onError = nearest(run.trail.commanders, 'onError');
  if (onError && (!error || error !== interruptionOf(run))) {
    try {
      return statusOfResult(await onError(error, createContext(run)), status);
    } catch (thrown) {
      if (thrown !== error) status = statusOfError(thrown);
      // A handler that fails by accident must not hide what it was given.
      const isDeliberate = thrown instanceof UsageError || thrown instanceof ExitError;
      if (thrown !== error && !isDeliberate) await reportIfPossible(run, error);
      error = thrown;
    }
  }
  await reportIfPossible(run, error);
  return status;
}

// When stderr itself fails, the status is all that is left to tell.
const reportIfPossible = (run: Run, error: unknown) => report(run, error).catch(() => {});
