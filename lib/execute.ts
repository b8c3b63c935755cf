// Calls the stages of a run in order: route, resolve, run. Any text comes from `help/` or `report/`.
import type { Commander } from './commander.js';
import type { Command } from './define/command.js';
import { STATE } from './define/state.js';
import { ExitStatus, UsageError } from './errors.js';
import type { Line } from './report/echo.js';
import { loadHelp, loadReport } from './on-demand.js';
import type { View, ViewOptions } from './help/view.js';
import { MistakeError } from './mistake.js';
import { type Inputs, type Resolved, resolve, unresolved, validValues } from './resolve/resolve.js';
import { valuesAt } from './resolve/settings.js';
import { defaultTrails, follow } from './route/descend.js';
import { type Request, requestOf } from './route/request.js';
import { type Route, type RouteState, route } from './route/route.js';
import { type Trail, startTrail } from './route/trail.js';
import type { Context } from './run/context.js';
import { handleErrors } from './run/handle.js';
import { runWithHooks } from './run/hooks.js';
import { type Io, type RunOptions, ioOf, startRun } from './run/run.js';
import { attempt, endingOf } from './run/status.js';
import { messageOf, printable } from './shared/text.js';

/** What a command line would run. */
export interface Parsed extends Pick<Context, 'path' | 'flags' | 'args' | 'operands'> {
  /** The command or commander that was named, loaded. */
  readonly command: Command;
  /** Set when the line asks for help or the version. No value is converted then. */
  readonly asks?: 'help' | 'version';
}

type Argv = readonly string[];

export async function execute(root: Commander, argv: Argv, options: RunOptions) {
  const state = await routeFrom(root, argv, options);
  const { trail } = state;
  const io = ioOf(trail, options);
  const request = requestOf(state);
  const { action } = request;

  const resolved = action
    ? await resolve(state, inputsOf(trail, io, options))
    : unresolved(request.thrown);
  const values =
    action && hasNotices(state, resolved) ? await announce(state, resolved, io) : resolved;

  const run = startRun(trail, values, options, () => printAnswer(trail, { asks: 'help' }, io));
  const ending = values.thrown
    ? endingOf(await toUsageError(values.thrown.error, lineOf(state, argv)))
    : await (action ? runWithHooks(run, action) : attempt(() => printAnswer(trail, request, io)));

  const status = ending.errors.length
    ? await handleErrors(run, ending, (error) => report(error, state, values, io))
    : ending.status;
  return run.interruption()?.status ?? status;
}

/** Routes a line and reads its values as `execute` does, but runs nothing. */
export async function parse(root: Commander, argv: Argv, options: RunOptions): Promise<Parsed> {
  const state = await routeFrom(root, argv, options);
  const { trail, operands } = state;
  const io = ioOf(trail, options);
  const { asks, thrown, lacksCommand } = requestOf(state);
  if (lacksCommand) throw new UsageError('missing command');
  const values =
    asks || thrown ? unresolved(thrown) : await resolve(state, inputsOf(trail, io, options));
  if (values.thrown) throw await toUsageError(values.thrown.error, lineOf(state, argv));
  return {
    path: trail.steps.map((step) => step.name),
    command: trail.last.command,
    flags: valuesAt(trail.last, values.settings, io.env),
    args: values.args,
    operands,
    ...(asks && { asks }),
  };
}

/** Routes a line and reads no value. A user's mistake does not stop it. */
export async function routeOnly(root: Commander, argv: Argv, options: RunOptions): Promise<Route> {
  const state = await routeFrom(root, argv, options);
  const { trail, pairs, operands, dashesAt, unknown, thrown } = state;
  if (thrown) throw thrown.error;
  return { steps: trail.steps, pairs, operands, dashesAt, unknown };
}

/** Routes a line and reads its values. It reports no mistake, and prints no warning. */
export async function peek(root: Commander, argv: Argv, options: RunOptions) {
  const state = await routeFrom(root, argv, options);
  if (state.thrown) throw state.thrown.error;
  const { trail } = state;
  const inputs = { ...inputsOf(trail, ioOf(trail, options), options), warn: async () => {} };
  const tolerantly = (recover: Inputs['recover']) => resolve(state, { ...inputs, recover });
  return validValues(trail, inputs.env, tolerantly);
}

export async function view(root: Commander, names: Argv, options: ViewOptions): Promise<View> {
  const start = startTrail(root, options.startedAs);
  const trail = await follow(start, names, loadReport).catch(async (error: unknown) => {
    throw await toUsageError(error, { trail: start, words: [], argv: [] });
  });
  return (await loadHelp()).createView(trail, await loadedDefaults(trail), options);
}

function routeFrom(root: Commander, argv: Argv, { startedAs }: RunOptions): Promise<RouteState> {
  return route(startTrail(root, startedAs), argv, loadReport);
}

/** A default command that fails to load must not take the overview with it. */
function loadedDefaults(trail: Trail): Trail[] | Promise<Trail[]> {
  return trail.commander[STATE].options.defaultCommand ? defaultTrails(trail).catch(() => []) : [];
}

function inputsOf(trail: Trail, io: Io, { sources, values }: RunOptions): Inputs {
  return {
    env: io.env,
    sources,
    values,
    warn: async (...warning) =>
      io.stderr.write((await loadReport()).warningText(trail, ...warning)),
  };
}

function hasNotices(
  { trail: { steps, flags }, warnings }: RouteState,
  { settings }: Resolved,
): boolean {
  return (
    warnings.length > 0 ||
    steps.some((step) => step.isAnnounced || step.deprecated) ||
    flags.some((flag) => flag.deprecated && settings.has(flag))
  );
}

/** Prints the notices of guesses and the warnings. If stderr throws, the command does not run. */
async function announce(state: RouteState, values: Resolved, io: Io): Promise<Resolved> {
  try {
    io.stderr.write((await loadReport()).noticeText(state, values.settings));
    return values;
  } catch (error) {
    return { ...values, thrown: values.thrown ?? { error } };
  }
}

async function printAnswer(trail: Trail, request: Request, io: Io): Promise<ExitStatus> {
  const defaults = request.asks === 'version' ? [] : await loadedDefaults(trail);
  await (await loadHelp()).answer(trail, defaults, request, io);
  return request.lacksCommand ? ExitStatus.UsageError : ExitStatus.Success;
}

function lineOf({ trail, words, warnings }: RouteState, argv: Argv): Line {
  const nearMisses = warnings.flatMap((each) => (each.kind === 'nearMiss' ? each.names : []));
  return { trail, words, argv, nearMisses };
}

/** Puts a mistake into words, as a `UsageError`. Any other error stays as it is. */
async function toUsageError(error: unknown, line: Line): Promise<unknown> {
  if (!(error instanceof MistakeError)) return error;
  return loadReport()
    .then(
      async ({ describeMistake }) =>
        new UsageError(...(await describeMistake(error.mistake, line))),
    )
    .catch((thrown: unknown) => thrown);
}

async function report(error: unknown, state: RouteState, values: Resolved, io: Io): Promise<void> {
  const text = await loadReport()
    .then(({ errorText }) => errorText(error, state, values, io.env))
    // The on-demand file may fail to load for the same reason, such as too many open files.
    .catch(() => `${printable(messageOf(error))}\n`);
  try {
    if (text) io.stderr.write(text);
  } catch {
    // When stderr itself fails, the status is all that is left to tell.
  }
}
