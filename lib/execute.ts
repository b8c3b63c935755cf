// Calls the stages of a run in order: route, resolve, run. Any text comes from `help/` or `report/`.
import type * as Asking from './ask/index.js';
import type { Commander } from './commander.js';
import type { RunOptions } from './contracts/context.js';
import { ExitStatus, UsageError } from './contracts/errors.js';
import type { FullReport } from './contracts/report.js';
import { STATE, inheritedOption } from './define/state.js';
import { runPhrase } from './english/core.js';
import { errorOf } from './model/diagnosis.js';
import { MistakeError } from './model/mistake.js';
import { messageOf } from './model/thrown.js';
import type { Trail } from './model/trail.js';
import { readEnv } from './model/variables.js';
import { loadAsking, loadHelp, loadReport } from './on-demand.js';
import { guardOfProcess } from './process/host.js';
import type { RunFacts } from './report/echo.js';
import {
  type Inputs,
  type Reading,
  type Resolved,
  readSettings,
  resolve,
  unresolved,
} from './resolve/resolve.js';
import { secretsOf } from './resolve/secrets.js';
import { unanswered } from './resolve/unanswered.js';
import { defaultTrails } from './route/descend.js';
import { type Request, requestOf } from './route/request.js';
import { route } from './route/route.js';
import type { RouteState } from './route/state.js';
import { startTrail } from './route/trail.js';
import { finish } from './run/handle.js';
import { runWithHooks } from './run/hooks.js';
import { type Io, type Run, ioOf, startRun } from './run/run.js';
import { type Ending, attempt, endingOf, statusOfError } from './run/status.js';
import { conceal } from './shared/masking.js';
import { printable } from './shared/text.js';

export type Argv = readonly string[];

export async function execute(root: Commander, argv: Argv, options: RunOptions) {
  const state = await routeFrom(root, argv, options);
  const { trail } = state;
  const io = ioOf(trail, state.pairs, options);
  const request = requestOf(state);
  const { action, thrown, lacksCommand } = request;
  const isCommandMissing = lacksCommand && inheritedOption(trail.commanders, 'requireCommand');

  // A handler may need a flag such as --json, wherever on the line the mistake is.
  const readsOn = inheritedOption(trail.commanders, 'onError') !== undefined;
  const inputs = { ...inputsOf(trail, io), readsOn, dropsLateWarnings: true };
  const read = action && (await readSettings(state, inputs));
  const asking = read && mayAsk(state, read, io) ? await loadAsking() : undefined;
  let values = unresolved(thrown);
  if (asking) values = await asking.resolveBeforeAsking(state, read!, io.env);
  else if (read) values = await resolve(state, read, io.env);
  else if ((thrown ?? isCommandMissing) && readsOn)
    values = unresolved(thrown, (await readQuietly(state, inputs)).settings);
  guardSecrets({ state, values, io });
  const isWarned = action ? hasNotices(state, values) : request.unknownCommand !== undefined;
  if (isWarned) values = await announce(request, { state, argv, values, io });

  const facts = { state, argv, values, io };
  const run = startRun(facts, options, () => printAnswer(trail, { asks: 'help' }, io));
  const failure = values.thrown ?? (asking && (await askForMissing(asking, facts, run)));
  let ending: Ending;
  if (failure) ending = endingOf(await toUsageError(failure.error, facts));
  else if (action) ending = await runWithHooks(run, action);
  else if (isCommandMissing) ending = await attempt(() => refuseWithOverview(trail, io));
  else ending = await attempt(() => printAnswer(trail, request, io));

  const status = await finish(run, ending, (error) => reportOf(error, facts));
  return run.interruption()?.status ?? status;
}

export function routeFrom(
  root: Commander,
  argv: Argv,
  { startedAs }: RunOptions,
): Promise<RouteState> {
  return route(startTrail(root, startedAs), argv, loadReport);
}

/** A default command that fails to load must not take the overview with it. */
export function loadedDefaults(trail: Trail): Trail[] | Promise<Trail[]> {
  return trail.commander[STATE].options.defaultCommand ? defaultTrails(trail).catch(() => []) : [];
}

export function inputsOf(trail: Trail, io: Io): Inputs {
  const { env, sources, values, parent } = io;
  return {
    env,
    sources,
    values,
    parent,
    warn: async (...warning) =>
      io.stderr.write(await (await loadReport()).warningText(trail, io, ...warning)),
  };
}

function readQuietly(state: RouteState, inputs: Inputs) {
  return readSettings(state, { ...inputs, readsOn: true, warn: async () => {} });
}

/** Keeps a run's secrets out of an uncaught error. */
export function guardSecrets({ state, values, io }: Omit<RunFacts, 'argv'>): void {
  const { flags, last } = state.trail;
  if (!flags.some(({ secret }) => secret) && !last.args.some(({ secret }) => secret)) return;
  guardOfProcess()?.hide(secretsOf(state, values, io));
}

/** Whether there is a question, a hook to put it, and a person to answer it. */
function mayAsk(state: RouteState, { settings, fault }: Reading, io: Io): boolean {
  if (!inheritedOption(io.commanders, 'ask') || fault || state.trail.last.command.builtin)
    return false;
  const isCi = !/^(0|false|)$/i.test(readEnv(io.env, 'CI') ?? '');
  return (
    !isCi && unanswered(state, settings).length > 0 && Boolean(io.stdin.isTTY && io.stderr.isTTY)
  );
}

async function askForMissing({ askAll }: typeof Asking, facts: RunFacts, run: Run) {
  const { io } = facts;
  try {
    await askAll(facts, {
      ask: inheritedOption(io.commanders, 'ask')!,
      context: () => run.askingContext(),
      reasonFor: async (error) => (await loadReport()).reasonFor(error, facts),
      hide(secrets) {
        io.secrets.push(...secrets);
        guardSecrets(facts);
      },
    });
    return undefined;
  } catch (error) {
    return { error };
  } finally {
    guardSecrets(facts);
  }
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
async function announce({ unknownCommand }: Request, facts: RunFacts): Promise<Resolved> {
  const { values, io } = facts;
  try {
    const { noticeText, unknownCommandWarning } = await loadReport();
    io.stderr.write(
      await (unknownCommand ? unknownCommandWarning(unknownCommand, facts) : noticeText(facts)),
    );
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

async function refuseWithOverview(trail: Trail, io: Io): Promise<never> {
  throw missingCommand(
    await (await loadHelp()).overviewText(trail, await loadedDefaults(trail), io),
  );
}

/** `text` is what its report prints. */
export function missingCommand(text?: string): UsageError {
  return errorOf(UsageError, { code: 'missingCommand', words: runPhrase('missingCommand'), text });
}

/** Makes a `UsageError` of a mistake. Any other error stays as it is. */
export async function toUsageError(error: unknown, facts: RunFacts): Promise<unknown> {
  if (!(error instanceof MistakeError)) return error;
  try {
    const found = await (await loadReport()).diagnose(error.mistake, facts);
    // As an option, the code would become the error's own, which a handler may take for a system's.
    return errorOf(UsageError, found, { ...found, code: undefined });
  } catch (thrown) {
    return thrown;
  }
}

async function reportOf(error: unknown, facts: RunFacts): Promise<FullReport> {
  const status = statusOfError(error);
  try {
    return { ...(await (await loadReport()).errorReport(error, facts)), status };
  } catch {
    // The report's file may fail to load for the same reason, such as too many open files.
    const { state, values, io } = facts;
    const message = printable(conceal(messageOf(error), secretsOf(state, values, io)));
    const code = error instanceof UsageError ? 'usage' : 'failure';
    return { message, text: `${message}\n`, code, status, parameters: [], suggestions: [] };
  }
}
