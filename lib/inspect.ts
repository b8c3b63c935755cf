// Reads a command line without running it: the first stages of `execute.ts`, or a part of them.
import type { Commander } from './commander.js';
import type { Command } from './define/command.js';
import type { NamedFlag } from './define/declare.js';
import {
  type Argv,
  guardSecrets,
  inputsOf,
  loadedDefaults,
  missingCommand,
  readQuietly,
  routeFrom,
  toUsageError,
} from './execute.js';
import type { View, ViewOptions } from './help/view.js';
import { loadHelp, loadReport } from './on-demand.js';
import { readSettings, resolve, unresolved } from './resolve/resolve.js';
import { valuesAt } from './resolve/settings.js';
import { follow } from './route/descend.js';
import { requestOf } from './route/request.js';
import { type Route, startState } from './route/route.js';
import { startTrail } from './route/trail.js';
import type { Context, UncheckedContext } from './run/context.js';
import { type RunOptions, ioOf, noValidValue, startRun } from './run/run.js';
import { speakerIn } from './shared/phrases.js';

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
export async function preview(root: Commander, argv: Argv, options: RunOptions): Promise<Preview> {
  const state = await routeFrom(root, argv, options);
  if (state.thrown) throw state.thrown.error;
  const { trail } = state;
  const io = ioOf(trail, state.pairs, options);
  const { settings, flagFaults, sourceFault } = await readQuietly(state, inputsOf(trail, io));
  function assertRead(flag: NamedFlag): void {
    if (flagFaults.has(flag)) throw noValidValue(flag);
    if (sourceFault && !settings.has(flag)) throw sourceFault.error;
  }
  const values = { settings, args: {}, operands: state.operands, assertRead };
  guardSecrets({ state, values, io });
  const run = startRun({ state, values, io }, options, async () => {});
  // Of two flags with one key, the lower wins.
  const flags = new Map(trail.steps.flatMap((step) => [...step.byKey]));
  const byKey = new Map([...flags].filter(([, flag]) => !flagFaults.has(flag)));
  return {
    values: valuesAt({ byKey }, settings, io.env),
    get: run.contextAt().get,
    mask: async (text) => (await loadReport()).maskSecrets(text, { state, argv, values, io }),
    async dispose() {
      const errors: unknown[] = [];
      await run.dispose((more) => errors.push(...more));
      if (errors.length) throw errors[0];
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
