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
  routeFrom,
  toUsageError,
} from './execute.js';
import type { View, ViewOptions } from './help/view.js';
import { loadHelp, loadReport } from './on-demand.js';
import { type Inputs, readSettings, resolve, unresolved } from './resolve/resolve.js';
import { secretsOf } from './resolve/secrets.js';
import { type ValueSource, settingOf, valuesAt } from './resolve/settings.js';
import type { SourceValue } from './resolve/sources.js';
import { follow } from './route/descend.js';
import { requestOf } from './route/request.js';
import { type Route, startState } from './route/route.js';
import { startTrail } from './route/trail.js';
import type { Context, UncheckedContext } from './run/context.js';
import { type RunOptions, ioOf, noValidValue, startRun } from './run/run.js';
import { conceal } from './shared/masking.js';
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
  /**
   * How each flag was read. It prints the warnings of the sources, and rejects if one of those could
   * not be read. Only a preview that was made by hand lacks it.
   */
  readonly explain?: () => Promise<readonly FlagReading[]>;
}

/** The options of `preview` and `peek`. */
export interface PreviewOptions extends RunOptions {
  /** Tells the sources that the line is being completed, so that they may skip what is slow or unsafe. */
  readonly atTab?: boolean;
}

/** One flag's value, and where it came from. */
export interface FlagReading {
  /** The flag. */
  readonly flag: NamedFlag;
  /** The value that a run would have. There is none if it was refused. */
  readonly value: unknown;
  /** The kind of place that gave it. */
  readonly source: ValueSource;
  /** What a variable or a source held for it, and where. */
  readonly from: SourceValue | undefined;
  /** Why it was refused, in the run's language and with no secret in it. */
  readonly problem: string | undefined;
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
