// The stages of a run, in order. The lower ones are handed what they need of `explain/`.
import type { Commander } from './commander.js';
import type { Command } from './define/command.js';
import { ExitStatus, UsageError } from './errors.js';
import { guess, onDemand } from './explain/load.js';
import type { View, ViewOptions } from './explain/view.js';
import { Mistake } from './mistake.js';
import { type Outside, type Resolved, resolve, unresolved } from './resolve/resolve.js';
import { valuesAt } from './resolve/settings.js';
import { follow } from './route/descend.js';
import { type Request, requestOf } from './route/request.js';
import { type Route, type Routed, route } from './route/route.js';
import { type Trail, startTrail } from './route/trail.js';
import type { Context } from './run/context.js';
import { handleErrors } from './run/handle.js';
import { runWithHooks } from './run/hooks.js';
import { type Io, type RunOptions, ioOf, startRun } from './run/run.js';
import { attempt, failed } from './run/status.js';
import { messageOf, printable } from './text.js';

/** What a command line would run. */
export interface Parsed extends Pick<Context, 'path' | 'flags' | 'args' | 'operands'> {
  /** The command or commander that was named, loaded. */
  readonly command: Command;
  /** Set when the line asks for help or the version. No value is converted then. */
  readonly asks?: 'help' | 'version';
}

type Argv = readonly string[];

export async function execute(root: Commander, argv: Argv, options: RunOptions) {
  const routed = await route(startTrail(root, options.startedAs), argv, guess);
  const { trail } = routed;
  const io = ioOf(trail, options);
  const request = requestOf(routed);
  const { action } = request;

  const resolved = action
    ? await resolve(routed, outsideOf(trail, io, options))
    : unresolved(request.failure);
  const values =
    action && hasNotices(trail, resolved) ? await announce(trail, resolved, io) : resolved;

  const run = startRun(trail, values, options, () => answer(trail, { asks: 'help' }, io));
  const ending = values.failure
    ? failed(await worded(values.failure.error, trail, argv))
    : await (action ? runWithHooks(run, action) : attempt(() => answer(trail, request, io)));

  const status = ending.errors.length
    ? await handleErrors(run, ending, (error) => report(error, routed, values, io))
    : ending.status;
  return run.interruption()?.status ?? status;
}

/** The same run, stopped before the hooks. */
export async function parse(root: Commander, argv: Argv, options: RunOptions): Promise<Parsed> {
  const routed = await route(startTrail(root, options.startedAs), argv, guess);
  const { trail, operands } = routed;
  const io = ioOf(trail, options);
  const { asks, failure, lacksCommand } = requestOf(routed);
  if (lacksCommand) throw new UsageError('missing command');
  const values =
    asks || failure ? unresolved(failure) : await resolve(routed, outsideOf(trail, io, options));
  if (values.failure) throw await worded(values.failure.error, trail, argv);
  return {
    path: trail.steps.map((step) => step.name),
    command: trail.last.command,
    flags: valuesAt(trail.last, values.settings, io.env),
    args: values.args,
    operands,
    ...(asks && { asks }),
  };
}

/** The first stage alone. A user's mistake does not stop it. */
export async function routeOnly(root: Commander, argv: Argv, startedAs?: string): Promise<Route> {
  const routed = await route(startTrail(root, startedAs), argv, guess);
  const { trail, pairs, operands, dashesAt, unknown, failure } = routed;
  if (failure) throw failure.error;
  return { steps: trail.steps, pairs, operands, dashesAt, unknown };
}

/** The first two stages, past every mistake and without a word. */
export async function peek(root: Commander, argv: Argv, options: RunOptions) {
  const routed = await route(startTrail(root, options.startedAs), argv, guess);
  if (routed.failure) throw routed.failure.error;
  const { trail } = routed;
  const outside = { ...outsideOf(trail, ioOf(trail, options), options), warn: async () => {} };
  const tolerantly = (recover: Outside['recover']) => resolve(routed, { ...outside, recover });
  return (await onDemand()).peek(trail, outside.env, tolerantly);
}

export async function view(root: Commander, names: Argv, options: ViewOptions): Promise<View> {
  const start = startTrail(root, options.startedAs);
  const trail = await follow(start, names, guess).catch(async (error: unknown) => {
    throw await worded(error, start, names);
  });
  return (await onDemand()).createView(trail, options);
}

function outsideOf(trail: Trail, io: Io, { sources, values }: RunOptions): Outside {
  return {
    env: io.env,
    sources,
    values,
    warn: async (...warning) => io.stderr.write((await onDemand()).warningText(trail, ...warning)),
  };
}

function hasNotices({ steps, flags }: Trail, { settings }: Resolved): boolean {
  return (
    steps.some((step) => step.isAnnounced || step.deprecated) ||
    flags.some((flag) => flag.deprecated && settings.has(flag))
  );
}

/** Tells of guesses and deprecations. A run that cannot do so fails. */
async function announce(trail: Trail, values: Resolved, io: Io): Promise<Resolved> {
  try {
    io.stderr.write((await onDemand()).noticeText(trail, values.settings));
    return values;
  } catch (error) {
    return { ...values, failure: values.failure ?? { error } };
  }
}

async function answer(trail: Trail, request: Request, io: Io): Promise<ExitStatus> {
  await (await onDemand()).answer(trail, request, io);
  return request.lacksCommand ? ExitStatus.UsageError : ExitStatus.Success;
}

/** A stage's finding as a `UsageError`. Any other error stays as it is. */
async function worded(error: unknown, trail: Trail, argv: Argv): Promise<unknown> {
  if (!(error instanceof Mistake)) return error;
  return onDemand()
    .then(({ wordMistake }) => new UsageError(...wordMistake(error.facts, { trail, argv })))
    .catch((thrown: unknown) => thrown);
}

async function report(error: unknown, routed: Routed, values: Resolved, io: Io): Promise<void> {
  const text = await onDemand()
    .then(({ errorText }) => errorText(error, routed, values, io.env))
    // The error may be the very reason that no file can be opened.
    .catch(() => `${printable(messageOf(error))}\n`);
  try {
    if (text) io.stderr.write(text);
  } catch {
    // When stderr itself fails, the status is all that is left to tell.
  }
}
