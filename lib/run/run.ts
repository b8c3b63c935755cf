import type { Commander } from '../commander.js';
import type { Context, Key, RunOptions } from '../contracts/context.js';
import { ExitError } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { FlagPair } from '../contracts/parser.js';
import { STATE, inheritedOption } from '../define/state.js';
import { runPhrase } from '../english/core.js';
import { errorOf } from '../model/diagnosis.js';
import { parameterName } from '../model/parameters.js';
import { SPEAKER, type Speaker, type Spoken, speakerIn } from '../model/speaker.js';
import type { Trail } from '../model/trail.js';
import { readEnv } from '../model/variables.js';
import { guardOfProcess, host } from '../process/host.js';
import type { RunFacts } from '../report/echo.js';
import { RUN, type RunRecord, recordOf, settingsToKeep } from '../resolve/parent.js';
import { secretsOf } from '../resolve/secrets.js';
import { readersOf, valuesAt } from '../resolve/settings.js';
import { givenValue } from '../resolve/sources.js';
import { type Creation, Keys } from './keys.js';
import { speakerOf } from './speaker.js';
import { type Ending, attempt, combine } from './status.js';

/** The surroundings of one run. The streams are getters, because Node opens each at the first touch. */
export interface Io
  extends
    Pick<Context, 'env' | 'stdin' | 'stdout' | 'stderr'>,
    Pick<RunOptions, 'values' | 'sources' | 'parent'> {
  /** Its commanders, after those of the runs around it. */
  readonly commanders: readonly Commander[];
  readonly speaker: Speaker;
  /** The secrets that are not on its line: a parent's, and answers. */
  readonly secrets: string[];
}

export function ioOf(
  { commanders }: Pick<Trail, 'commanders'>,
  pairs: readonly FlagPair[],
  options: RunOptions & Spoken,
): Io {
  const { parent } = options;
  const record = recordOf(parent);
  const above = record?.commanders ?? [];
  const env = options.env ?? parent?.env ?? host.env;
  const allPairs = parent ? [...(speakerIn(parent)?.pairs ?? []), ...pairs] : pairs;
  return {
    env,
    parent,
    values: options.values ?? parent?.given?.values,
    sources: options.sources ?? parent?.given?.sources,
    commanders: above.concat(commanders),
    speaker: speakerOf({ above, ofLine: commanders, pairs: allPairs, env }, options[SPEAKER]),
    secrets: [...(record?.secrets() ?? [])],
    get stdin() {
      return options.stdin ?? parent?.stdin ?? host.stdin;
    },
    get stdout() {
      return (
        options.stdout ?? parent?.stdout ?? inheritedOption(commanders, 'stdout') ?? host.stdout
      );
    },
    get stderr() {
      return (
        options.stderr ?? parent?.stderr ?? inheritedOption(commanders, 'stderr') ?? host.stderr
      );
    },
  };
}

/** Gives out the contexts of one run. What they change stays behind these functions. */
export interface Run {
  readonly trail: Trail;
  readonly io: Io;
  /**
   * Disposes of what the keys created, and from then on of each value as it comes. `onErrors` gets
   * the errors of that, and may create more. Where there is nothing to wait for, it gives no promise.
   */
  dispose(onErrors: (errors: unknown[]) => unknown): Promise<void> | undefined;
  /** The context of the step at `depth`, by default the last. */
  contextAt(depth?: number): Context;
  /** The context of an `ask` hook. It creates no key's value, and never starts to listen for Ctrl-C. */
  askingContext(): Context;
  /** The reason of a signal that the run has read, when it carries a status. */
  interruption(): ExitError | undefined;
  /** Waits for calls of `ctx.explain`, which count although nobody awaited them, and adds any error. */
  withHelp(ending: Ending): Ending | Promise<Ending>;
}

export function startRun(
  { state, values, io }: Omit<RunFacts, 'argv'>,
  options: RunOptions,
  printHelp: () => Promise<unknown>,
): Run {
  const { trail } = state;
  const { steps, commanders } = trail;
  const { settings, args, operands, assertRead } = values;
  const { env, parent } = io;
  let keys: Keys | undefined;
  let signal: AbortSignal | undefined;
  let printing: Promise<void> | undefined;
  let disposeOfLateValue: (() => void) | undefined;

  // Most runs use no key.
  const useKeys = () =>
    (keys ??= new Keys(io.values, {
      contextFor: (creation) => contextAt(undefined, creation),
      hold: (cleanUp) => guardOfProcess()?.hold(trail.shown.join(' '), cleanUp),
      onValue: () => disposeOfLateValue?.(),
    }));

  const dispose: Run['dispose'] = (onErrors) => {
    if (keys?.needsDisposal(signal)) return disposeInTurn(onErrors);
    // The slower half of a failed `Promise.all` may still read a key. Nobody waits for that.
    disposeOfLateValue = () => void dispose(onErrors)?.catch(() => {});
    return undefined;
  };

  async function disposeInTurn(onErrors: (errors: unknown[]) => unknown): Promise<void> {
    disposeOfLateValue = undefined;
    // Whoever has just asked for a value gets it first.
    await Promise.resolve();
    const errors = await keys!.dispose(signal);
    try {
      if (errors.length) await onErrors(errors);
    } finally {
      await dispose(onErrors);
    }
  }

  /** At a Tab or after a mistake, a key must not be made from a value that a run would not have. */
  function vet(flag: NamedFlag): void {
    assertRead?.(flag);
    if (flag.required && !settings.has(flag)) throw noValidValue(flag);
  }

  const record: RunRecord = {
    trail,
    commanders: io.commanders,
    settings() {
      const isRead = !values.thrown && !assertRead && !trail.last.command.builtin;
      return settingsToKeep(trail, settings, env, isRead, parent);
    },
    secrets: () => secretsOf(state, values, io),
    // Under `main`, `options.signal` is a getter that installs the signal handlers, so it is not called.
    knownSignal: () =>
      signal ??
      (Object.getOwnPropertyDescriptor(options, 'signal')?.value as AbortSignal | undefined) ??
      recordOf(parent)?.knownSignal(),
  };

  function askingContext(): Context {
    const readKey = (key: Key<never>) => keys?.given.get(key) ?? givenValue(key, io.values, 'ask');
    const quiet = { value: record.knownSignal() ?? new AbortController().signal };
    const ctx = Object.defineProperty(contextAt(), 'signal', quiet);
    return Object.assign(ctx, readersOf(trail, steps.length - 1, settings, io, readKey));
  }

  function contextAt(
    depth = steps.length - 1,
    creation?: Creation,
  ): Context & Spoken & { [RUN]: RunRecord } {
    return {
      [RUN]: record,
      [SPEAKER]: io.speaker,
      flags: valuesAt(steps[depth]!, settings, env),
      args,
      operands,
      get stdin() {
        return io.stdin;
      },
      get stdout() {
        return io.stdout;
      },
      get stderr() {
        return io.stderr;
      },
      get signal() {
        return (signal ??= options.signal ?? parent?.signal ?? new AbortController().signal);
      },
      env,
      path: steps.map((step) => step.name),
      commander: commanders[depth] ?? trail.commander,
      root: commanders[0]!,
      startedAs: trail.startedAs,
      given: { values: io.values, sources: io.sources },
      envVar: (name) => readEnvVar(name, trail, env),
      explain: () =>
        (printing = Promise.resolve(printing).then(async () => void (await printHelp()))),
      ...readersOf(
        trail,
        depth,
        settings,
        io,
        (key) => useKeys().get(key, creation),
        creation && vet,
      ),
      set: (key, value) => useKeys().set(key, value),
    };
  }

  return {
    trail,
    io,
    dispose,
    contextAt,
    askingContext,
    interruption: () => (signal && signal.reason instanceof ExitError ? signal.reason : undefined),
    withHelp(ending) {
      const pending = printing;
      printing = undefined;
      return pending ? attempt(() => pending).then((help) => combine(ending, help)) : ending;
    },
  };
}

export const noValidValue = (flag: NamedFlag) =>
  errorOf(Error, runPhrase('noValidValue', { flag: parameterName(flag) }));

function readEnvVar(name: string, { commanders }: Trail, env: Env) {
  const value = readEnv(env, name);
  const declared = commanders.map((each) => each[STATE].options.envVars?.[name]);
  return { value: value ?? declared.findLast(Boolean)?.default, exists: value !== undefined };
}
