// A run's data. Every stage after routing takes it, and adds to it.
import type { Commander } from '../commander.js';
import type { Context, RunOptions } from '../contracts/context.js';
import { ExitError, type Misspelling } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Env, Reader, Writer } from '../contracts/io.js';
import type { CommanderOptions } from '../contracts/options.js';
import type { PreviewOptions } from '../contracts/preview.js';
import { STATE, inheritedOption } from '../define/state.js';
import { runPhrase } from '../english/core.js';
import { CALL, type Called } from '../model/call.js';
import { errorOf } from '../model/diagnosis.js';
import { type Parameter, parameterName } from '../model/parameters.js';
import { RUN, type Recorded, type RunRecord, recordOf } from '../model/record.js';
import type { Setting } from '../model/settings.js';
import { SPEAKER, type Speaker, type Spoken } from '../model/speaker.js';
import type { Trail } from '../model/trail.js';
import { readEnv } from '../model/variables.js';
import { guardOfProcess, host } from '../process/host.js';
import type { RouteState } from '../route/state.js';
import type { Text } from '../shared/phrases.js';
import { Faults } from './faults.js';
import { type Creation, Keys } from './keys.js';
import { secretsOf } from './secrets.js';
import { envOf, speakerOf } from './speaker.js';
import { type Ending, attempt, combine } from './status.js';
import { readersOf, settingsToKeep, valuesAt } from './values.js';

/** Under `main`, the option that listens for Ctrl-C and gives the signal. A run calls it only if asked. */
const START_LISTENING = Symbol('start listening');

type Options = RunOptions & Spoken & Called & { readonly [START_LISTENING]?: () => AbortSignal };

/** A subclass that overrides `execute` may read `signal` or copy the options, and then has it at once. */
export function withListener(options: RunOptions, listen: () => AbortSignal): RunOptions {
  return Object.defineProperties(
    { ...options },
    { [START_LISTENING]: { value: listen }, signal: { get: listen, enumerable: true } },
  );
}

/** One run of a command line: its route, its surroundings, and its values so far. */
export class Run {
  readonly trail: Trail;
  readonly env: Env;
  readonly parent: RunOptions['parent'];
  readonly values: RunOptions['values'];
  readonly sources: RunOptions['sources'];
  /** Its commanders, after those of the runs around it. */
  readonly commanders: readonly Commander[];
  readonly speaker: Speaker;
  readonly keys: Keys;

  /** The flags that have a value. The others have their defaults. */
  readonly settings = new Map<NamedFlag, Setting>();
  readonly faults = new Faults();
  /** The warnings of its variables and sources that the user has not been told yet. */
  readonly doubts: [warning: Text, misspelling?: Misspelling][] = [];
  /** The arguments' values and the operands. Both stay empty unless the line passes its checks. */
  args: Record<string, unknown> = {};
  operands: string[] = [];
  /** The arguments that got an answer in place of operands. */
  readonly answered = new Set<Parameter>();
  /** The secrets that are not on its line: a parent's, and answers. */
  readonly otherSecrets: string[];
  /** Whether its flags were read without a fault, so that those without a value have their defaults. */
  isRead = false;
  /** The options of `preview`, if the line is only looked at. */
  preview: PreviewOptions | undefined;

  #signal: AbortSignal | undefined;
  #printing: Promise<void> | undefined;
  readonly #record: RunRecord;

  constructor(
    readonly state: RouteState,
    readonly options: Options,
    readonly printHelp?: (run: Run) => Promise<unknown>,
  ) {
    const { trail, pairs } = state;
    const { parent } = options;
    const outer = recordOf(parent);
    this.trail = trail;
    this.env = envOf(options);
    this.parent = parent;
    const inherited = parent?.given?.values;
    // The later value for a key wins. An empty list is the way to give none.
    this.values =
      options.values?.length && inherited
        ? [...inherited, ...options.values]
        : (options.values ?? inherited);
    this.sources = options.sources ?? parent?.given?.sources;
    this.commanders = (outer?.commanders ?? []).concat(trail.commanders);
    this.speaker = speakerOf(trail.commanders, pairs, options);
    this.otherSecrets = [...(outer?.secrets() ?? [])];
    this.keys = new Keys(this.values, {
      contextFor: (creation) => this.contextAt(undefined, creation),
      hold: (cleanUp) => guardOfProcess()?.hold(trail.shown.join(' '), cleanUp),
      signal: () => this.#signal,
    });
    this.#record = {
      trail,
      commanders: this.commanders,
      settings: () => settingsToKeep(this),
      secrets: () => this.secrets(),
      knownSignal: () => this.knownSignal(),
      usesProcess: (stream) => this.usesProcess(stream),
      onWarning: options.onWarning,
    };
  }

  // The streams are getters, because Node opens each at the first touch.
  get stdin(): Reader {
    return this.options.stdin ?? this.parent?.stdin ?? host.stdin;
  }

  get stdout(): Writer {
    return this.#writer('stdout');
  }

  get stderr(): Writer {
    return this.#writer('stderr');
  }

  #writer(name: 'stdout' | 'stderr'): Writer {
    return this.options[name] ?? this.parent?.[name] ?? this.option(name) ?? host[name];
  }

  usesProcess(stream: 'stdin' | 'stdout'): boolean {
    const { options, parent } = this;
    if (options[stream]) return false;
    if (parent) return Boolean(recordOf(parent)?.usesProcess?.(stream));
    return stream === 'stdin' || !this.option(stream);
  }

  /** The option of the line's innermost commander that has it. */
  option<K extends keyof CommanderOptions>(name: K): CommanderOptions[K] {
    return inheritedOption(this.trail.commanders, name);
  }

  /** The run's own handler, or else the commanders'. */
  handler<K extends 'onError' | 'onWarning'>(name: K): RunOptions[K] {
    const inherited: unknown = this.option(name);
    return this.options[name] ?? (inherited as RunOptions[K]);
  }

  get signal(): AbortSignal {
    const { options, parent } = this;
    return (this.#signal ??=
      options[START_LISTENING]?.() ??
      options.signal ??
      parent?.signal ??
      new AbortController().signal);
  }

  /** Its signal, if reading that would not start to listen for Ctrl-C. */
  knownSignal(): AbortSignal | undefined {
    const given = this.options[START_LISTENING] ? undefined : this.options.signal;
    return this.#signal ?? given ?? recordOf(this.parent)?.knownSignal();
  }

  /** The reason of a signal that the run has read, when it carries a status. */
  interruption(): ExitError | undefined {
    const reason: unknown = this.#signal?.reason;
    return reason instanceof ExitError ? reason : undefined;
  }

  /** The texts that no message may show. */
  secrets(): string[] {
    return this.otherSecrets.concat(secretsOf(this)).filter(Boolean);
  }

  /** Keeps the secrets that are known so far out of an uncaught error. */
  guardSecrets(): void {
    const { flags, last } = this.trail;
    const isSecret = ({ secret }: Parameter) => secret;
    if (flags.some(isSecret) || last.args.some(isSecret)) guardOfProcess()?.hide(this.secrets());
  }

  /** The context of the step at `depth`, by default the last. A key's `creation` gets one of its own. */
  contextAt(
    depth = this.trail.steps.length - 1,
    creation?: Creation,
  ): Context & Spoken & Recorded & Called {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the getters have another `this`
    const run = this;
    const { trail, env, keys } = this;
    const { steps, commanders } = trail;
    const vet = creation && ((flag: NamedFlag, isValue: boolean) => isValue && this.#vet(flag));
    return {
      [RUN]: this.#record,
      [SPEAKER]: this.speaker,
      [CALL]: this.options[CALL],
      flags: valuesAt(steps[depth]!, this),
      args: this.args,
      operands: this.operands,
      get stdin() {
        return run.stdin;
      },
      get stdout() {
        return run.stdout;
      },
      get stderr() {
        return run.stderr;
      },
      get signal() {
        return run.signal;
      },
      env,
      path: steps.map((step) => step.name),
      commander: commanders[depth] ?? trail.commander,
      root: commanders[0]!,
      startedAs: trail.startedAs,
      given: { values: this.values, sources: this.sources },
      envVar: (name) => readEnvVar(name, trail, env),
      explain: () => this.#explain(),
      ...readersOf(this, depth, (key) => keys.get(key, creation), vet),
      set: (key, value) => keys.set(key, value),
    };
  }

  /** At a Tab or after a mistake, a key must not be made from a value that a run would not have. */
  #vet(flag: NamedFlag): void {
    const isUnset = !this.settings.has(flag);
    if (this.preview) {
      if (this.faults.of(flag)) throw noValidValue(flag);
      const ofSource = this.faults.ofSource();
      if (ofSource && isUnset) throw ofSource.error;
    }
    if (flag.required && isUnset) throw noValidValue(flag);
  }

  #explain(): Promise<void> {
    const print = async () => void (await this.printHelp?.(this));
    return (this.#printing = Promise.resolve(this.#printing).then(print));
  }

  /** Waits for calls of `ctx.explain`, which count although nobody awaited them, and adds any error. */
  withHelp(ending: Ending): Ending | Promise<Ending> {
    const pending = this.#printing;
    this.#printing = undefined;
    return pending ? attempt(() => pending).then((help) => combine(ending, help)) : ending;
  }
}

const noValidValue = (flag: NamedFlag) =>
  errorOf(Error, runPhrase('noValidValue', { flag: parameterName(flag) }));

function readEnvVar(name: string, { commanders }: Trail, env: Env) {
  const value = readEnv(env, name);
  const declared = commanders.map((each) => each[STATE].options.envVars?.[name]);
  return { value: value ?? declared.findLast(Boolean)?.default, exists: value !== undefined };
}
