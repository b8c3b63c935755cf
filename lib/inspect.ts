// Reads a command line without running it: the first stages of `execute.ts`, or a part of them.
import type { Commander } from './commander.js';
import type { RunOptions } from './contracts/context.js';
import type { NamedFlag } from './contracts/flag.js';
import type { View, ViewOptions } from './contracts/help.js';
import type { Parsed, Preview, PreviewOptions } from './contracts/preview.js';
import type { Route } from './contracts/route.js';
import {
  type Argv,
  guardSecrets,
  inputsOf,
  loadedDefaults,
  missingCommand,
  routeFrom,
  toUsageError,
} from './execute.js';
import { speakerIn } from './model/speaker.js';
import { loadHelp, loadReport } from './on-demand.js';
import { type Inputs, readSettings, resolve, unresolved } from './resolve/resolve.js';
import { secretsOf } from './resolve/secrets.js';
import { settingOf, valuesAt } from './resolve/settings.js';
import { follow } from './route/descend.js';
import { requestOf } from './route/request.js';
import { startState } from './route/state.js';
import { startTrail } from './route/trail.js';
import { ioOf, noValidValue, startRun } from './run/run.js';
import { conceal } from './shared/masking.js';

/** Routes a line and reads its values as `execute` does, but runs nothing. */
export async function parse(root: Commander, argv: Argv, options: RunOptions): Promise<Parsed> {
  const state = await routeFrom(root, argv, options);
  const { trail, operands } = state;
  const io = ioOf(trail, state.pairs, options);
  const { asks, thrown, lacksCommand } = requestOf(state);
  if (lacksCommand) throw missingCommand();
  const read = asks || thrown ? undefined : await readSettings(state, inputsOf(trail, io));
  const values = read ? await resolve(state, read, io.env) : unresolved(thrown);
  if (values.thrown) throw await toUsageError(values.thrown.error, { state, argv, values, io });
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
export async function preview(
  root: Commander,
  argv: Argv,
  options: PreviewOptions,
): Promise<Preview> {
  const state = await routeFrom(root, argv, options);
  if (state.thrown) throw state.thrown.error;
  const { trail } = state;
  const io = ioOf(trail, state.pairs, options);
  const inputs = { ...inputsOf(trail, io), readsOn: true, isAtTab: options.atTab };
  const warnings: Parameters<Inputs['warn']>[] = [];
  const keep: Inputs['warn'] = (...warning) => Promise.resolve(void warnings.push(warning));
  const { settings, flagFaults, sourceFault } = await readSettings(state, {
    ...inputs,
    warn: keep,
  });
  function assertRead(flag: NamedFlag): void {
    if (flagFaults.has(flag)) throw noValidValue(flag);
    if (sourceFault && !settings.has(flag)) throw sourceFault.error;
  }
  const values = { settings, args: {}, operands: state.operands, assertRead };
  const facts = { state, argv, values, io };
  guardSecrets(facts);
  const run = startRun(facts, options, async () => {});
  // Of two flags with one key, the lower wins.
  const flags = new Map(trail.steps.flatMap((step) => [...step.byKey]));
  const byKey = new Map([...flags].filter(([, flag]) => !flagFaults.has(flag)));
  return {
    values: valuesAt({ byKey }, settings, io.env),
    get: run.contextAt().get,
    mask: (text) => Promise.resolve(conceal(text, secretsOf(state, values, io))),
    async dispose() {
      const errors: unknown[] = [];
      await run.dispose((more) => errors.push(...more));
      if (errors.length) throw errors[0];
    },
    async explain() {
      if (sourceFault) throw sourceFault.error;
      for (const warning of warnings.splice(0)) await inputs.warn(...warning);
      return Promise.all(
        trail.flags.map(async (flag) => {
          const fault = flagFaults.get(flag);
          const { value, source, from } = fault ?? settingOf(flag, settings, io.env);
          const problem = fault && (await (await loadReport()).reasonFor(fault.error, facts));
          return { flag, value, source, from, problem };
        }),
      );
    },
  };
}

export async function view(root: Commander, names: Argv, options: ViewOptions): Promise<View> {
  const start = startTrail(root, options.startedAs);
  const trail = await follow(start, names, loadReport).catch(async (error: unknown) => {
    const io = ioOf(start, [], { env: {} });
    throw await toUsageError(error, {
      state: startState(start, []),
      argv: names,
      values: unresolved(),
      io,
    });
  });
  const speaker = speakerIn(options) ?? ioOf(trail, [], { env: options.env ?? {} }).speaker;
  return (await loadHelp()).createView(trail, await loadedDefaults(trail), options, speaker);
}
