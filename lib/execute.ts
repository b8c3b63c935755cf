import type { Command } from './define/command.js';
import { ExitStatus, UsageError } from './errors.js';
import { loadPages } from './explain/explain.js';
import { STATE, isCommander } from './define/state.js';
import { type Context, valuesOf } from './run/context.js';
import { handleErrors } from './run/handle.js';
import { runWithHooks } from './run/hooks.js';
import { resolveValues } from './resolve/resolve.js';
import { route } from './route/route.js';
import { type Run, writerOf } from './run/run.js';
import { interruptionOf, statusOfError } from './run/status.js';
import { HELP, VERSION } from './route/trail.js';

/** What a command line would run. */
export interface Parsed extends Pick<Context, 'path' | 'flags' | 'args' | 'operands'> {
  /** The command or commander that was named, loaded. */
  readonly command: Command;
  /** Set when the line asks for help or the version. No value is converted then. */
  readonly asks?: 'help' | 'version';
}

/** One run, from words to status: route, resolve the values, run inside the hooks, report. */
export async function execute(run: Run, argv: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus;
  try {
    await route(run, argv);
    const asks = requestOf(run);
    const action = actionOf(run);
    if (asks || !action) return await explainInstead(run, asks);
    if (run.trail.hasTypo) await announceTypos(run);
    await resolveValues(run);
    status = await runWithHooks(run, action);
  } catch (error) {
    run.errors.push(error);
    status = statusOfError(error);
  }
  if (run.errors.length) status = await handleErrors(run, status);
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
  const given = pairs.map((pair) => pair.flag);
  if (given.includes(HELP)) return 'help';
  if (mistake) throw mistake.error;
  return given.includes(VERSION) ? 'version' : undefined;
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

async function announceTypos(run: Run): Promise<void> {
  const { typoText } = await import('./explain/messages.js');
  writerOf(run, 'stderr').write(typoText(run.trail));
}
