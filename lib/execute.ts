// Calls the stages of a run in order: route, resolve, run. Any text comes from `help/` or `report/`.
import type { Commander } from './commander.js';
import type { Command } from './define/command.js';
import type { NamedFlag } from './define/declare.js';
import { STATE, inheritedOption } from './define/state.js';
import { ExitStatus, UsageError } from './errors.js';
import type { View, ViewOptions } from './help/view.js';
import { MistakeError } from './mistake.js';
import { loadHelp, loadReport } from './on-demand.js';
import type { RunFacts } from './report/echo.js';
import {
  type Inputs,
  type Resolved,
  readSettings,
  resolve,
  unresolved,
} from './resolve/resolve.js';
import { valuesAt } from './resolve/settings.js';
import { defaultTrails, follow } from './route/descend.js';
import { type Request, requestOf } from './route/request.js';
import { type Route, type RouteState, route, startState } from './route/route.js';
import { type Trail, startTrail } from './route/trail.js';
import type { Context, UncheckedContext } from './run/context.js';
import { type ErrorReport, finish } from './run/handle.js';
import { runWithHooks } from './run/hooks.js';
import { type Io, type RunOptions, ioOf, startRun } from './run/run.js';
import { attempt, endingOf } from './run/status.js';
import { parameterName } from './shared/parameters.js';
import { inOwnWords, messageOf, printable } from './shared/text.js';

/** What a command line would run. */
export interface Parsed extends Pick<Context, 'path' | 'flags' | 'args' | 'operands'> {
  /** The command or commander that was named, loaded. */
  readonly command: Command;
  /** Set when the line asks for help or the version. No value is converted then. */
  readonly asks?: 'help' | 'version';
}

/** What can be read of an unfinished command line, as at a Tab. */
export interface Preview {
  /** The flags' values by key. A bad one is left out. */
  readonly values: Record<string, unknown>;
  /** Reads a flag or a key, as a command on that line would. */
  readonly get: UncheckedContext['get'];
  /** Takes that line's secrets out of a text, such as an error's. */
  readonly mask: (text: string) => Promise<string>;
  /** Disposes of what `get` has created. It rejects with the first error, once all have been tried. */
  readonly dispose: () => Promise<void>;
}

type Argv = readonly string[];

export async function execute(root: Commander, argv: Argv, options: RunOptions) {
  const state = await routeFrom(root, argv, options);
  const { trail } = state;
  const io = ioOf(trail, options);
  const request = requestOf(state);
  const { action, thrown } = request;

  // A handler may need a flag such as --json, wherever on the line the mistake is.
  const readsOn = inheritedOption(trail.commanders, 'onError') !== undefined;
  const inputs = { ...inputsOf(trail, io, options), readsOn };
  let values = action ? await resolve(state, inputs) : unresolved(thrown);
  if (thrown && readsOn) values = unresolved(thrown, (await readQuietly(state, inputs)).settings);
  if (action && hasNotices(state, values)) values = await announce(state, argv, values, io);

  const facts = { state, argv, values, env: io.env };
  const run = startRun(trail, values, options, () => printAnswer(trail, { asks: 'help' }, io));
  const ending = values.thrown
    ? endingOf(await toUsageError(values.thrown.error, facts))
    : await (action ? runWithHooks(run, action) : attempt(() => printAnswer(trail, request, io)));

  const status = await finish(run, ending, (error) => reportOf(error, facts));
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
  if (values.thrown)
    throw await toUsageError(values.thrown.error, { state, argv, values, env: io.env });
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
export async function preview(root: Commander, argv: Argv, options: RunOptions): Promise<Preview> {
  const state = await routeFrom(root, argv, options);
  if (state.thrown) throw state.thrown.error;
  const { trail } = state;
  const io = ioOf(trail, options);
  const { settings, faults } = await readQuietly(state, inputsOf(trail, io, options));
  function assertRead(flag: NamedFlag): void {
    if (faults.has(flag)) throw new Error(`${parameterName(flag)} has no valid value`);
    if (faults.has(undefined) && !settings.has(flag)) throw faults.get(undefined);
  }
  const values = { settings, args: {}, operands: state.operands, assertRead };
  const run = startRun(trail, values, options, async () => {});
  // Of two flags with one key, the lower wins.
  const flags = new Map(trail.steps.flatMap((step) => [...step.byKey]));
  const byKey = new Map([...flags].filter(([, flag]) => !faults.has(flag)));
  return {
    values: valuesAt({ byKey }, settings, io.env),
    get: run.contextAt().get,
    mask: async (text) =>
      (await loadReport()).maskSecrets(text, { state, argv, values, env: io.env }),
    async dispose() {
      const errors = await run.dispose();
      if (errors.length) throw errors[0];
    },
  };
}

export async function view(root: Commander, names: Argv, options: ViewOptions): Promise<View> {
  const start = startTrail(root, options.startedAs);
  const trail = await follow(start, names, loadReport).catch(async (error: unknown) => {
    const facts = { state: startState(start, []), argv: names, values: unresolved(), env: {} };
    throw await toUsageError(error, facts);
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

function readQuietly(state: RouteState, inputs: Inputs) {
  return readSettings(state, { ...inputs, readsOn: true, warn: async () => {} });
}

function hasNotices(
  { trail: { steps, flags }, warnings }: RouteState,
  { settings }: Resolved,
): boolean {
  return (
    warnings.length > 0 ||
    steps.some((step) => step.isAnnounced || step.isFormer || step.deprecated) ||
    flags.some((flag) => flag.deprecated && settings.has(flag))
  );
}

/** Prints the notices of guesses and the warnings. If stderr throws, the command does not run. */
async function announce(
  state: RouteState,
  argv: Argv,
  values: Resolved,
  io: Io,
): Promise<Resolved> {
  try {
    io.stderr.write((await loadReport()).noticeText({ state, argv, values, env: io.env }));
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

/** Puts a mistake into words, as a `UsageError`. Any other error stays as it is. */
async function toUsageError(error: unknown, facts: RunFacts): Promise<unknown> {
  if (!(error instanceof MistakeError)) return error;
  try {
    const { describeMistake } = await loadReport();
    return inOwnWords(new UsageError(...(await describeMistake(error.mistake, facts))));
  } catch (thrown) {
    return thrown;
  }
}

async function reportOf(error: unknown, facts: RunFacts): Promise<ErrorReport> {
  try {
    return (await loadReport()).errorReport(error, facts);
  } catch {
    // The report's file may fail to load for the same reason, such as too many open files.
    const message = printable(messageOf(error));
    return { message, text: `${message}\n` };
  }
}
