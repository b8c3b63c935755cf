import type { Commander } from '../commander.js';
import type { Args } from '../define/arg.js';
import { type NamedFlag, nameFlag } from '../define/declare.js';
import type { Values } from '../define/definition.js';
import type { Flag, Flags } from '../define/flag.js';
import { loadPages } from '../explain/explain.js';
import { type Env, type Reader, type Writer, readEnv } from '../io.js';
import { STATE } from '../define/state.js';
import { defaultOf } from '../resolve/convert.js';
import type { Key } from './key.js';
import { host } from './process.js';
import { type Run, type ValueSource, writerOf } from './run.js';

/** All that a command or hook knows of its run. It can be destructured. */
export interface Context<F extends Flags = Flags, A extends Args = Args> {
  /** The values of the command's own flags; in a hook, those of the hook's commander. */
  readonly flags: Values<F>;
  /** The values of the declared positional arguments. */
  readonly args: Values<A>;
  /** Every positional word, as text. */
  readonly operands: readonly string[];
  /** Standard input. */
  readonly stdin: Reader;
  /** Standard output. */
  readonly stdout: Writer;
  /** Standard error. */
  readonly stderr: Writer;
  /** The environment. */
  readonly env: Env;
  /** Aborts when the run should stop. Under `main`, reading it is what makes Ctrl-C do that. */
  readonly signal: AbortSignal;
  /** The canonical names from the root to the command. */
  readonly path: readonly string[];
  /** The commander that the command is registered in, or whose `run` or hook this is. */
  readonly commander: Commander;
  /** The commander that was executed. */
  readonly root: Commander;
  /** The command's name that the program was started under, if it was. */
  readonly startedAs: string | undefined;
  /** Reads a variable, falling back on its default in `envVars`. */
  readonly envVar: (name: string) => { value: string | undefined; exists: boolean };
  /** Prints this command's help on stdout. */
  readonly explain: () => Promise<void>;
  /** Where a flag's value came from. Takes the definition, or the flag's key. */
  readonly sourceOf: (flag: Flag | string) => ValueSource;
  /** Reads a key's value or an ancestor's flag. A flag that none declares gives its default. */
  readonly get: <T>(what: Flag<T> | Key<T>) => T;
  /** Gives a key a value for the rest of this run. */
  readonly set: <T>(key: Key<T>, value: NoInfer<T>) => void;
}

/** The builtins' way from a context to its run. */
export const RUN = Symbol();

export function valuesOf(run: Run, flags: readonly NamedFlag[]): Record<string, unknown> {
  return Object.fromEntries(flags.map((flag) => [flag.key, settle(run, flag).value]));
}

/** The context of the step at `depth`, by default the last. */
export function createContext(run: Run, depth = run.trail.steps.length - 1): Context {
  const { options, env, trail, values } = run;
  const { steps, commanders } = trail;
  const context: Context & { [RUN]: Run } = {
    flags: valuesOf(run, steps[depth]!.flags),
    args: run.args,
    operands: run.operands,
    // Getters, because the first touch of each is slow or has an effect.
    get stdin() {
      return options.stdin ?? host.stdin;
    },
    get stdout() {
      return writerOf(run, 'stdout');
    },
    get stderr() {
      return writerOf(run, 'stderr');
    },
    get signal() {
      return (run.signal ??= options.signal ?? new AbortController().signal);
    },
    env,
    path: steps.map((step) => step.name),
    commander: commanders[depth] ?? trail.commander,
    root: commanders[0]!,
    startedAs: trail.startedAs,
    envVar: (name) => readEnvVar(run, name),
    explain: () => explain(run),
    sourceOf: (flag) => lookUp(run, flag, depth).source,
    get: <T>(what: Flag<T> | Key<T>) => read(run, what, depth) as T,
    set: (key, value) => void values.set(key, value),
    [RUN]: run,
  };
  return context;
}

function readEnvVar({ env, trail }: Run, name: string) {
  const value = readEnv(env, name);
  const declared = trail.commanders.map((each) => each[STATE].options.envVars?.[name]);
  return { value: value ?? declared.findLast(Boolean)?.default, exists: value !== undefined };
}

function explain(run: Run): Promise<void> {
  return (run.explaining = Promise.all([loadPages(), run.explaining]).then(([pages]) =>
    pages.printHelp(run.trail, writerOf(run, 'stdout'), run.env),
  ));
}

function read(run: Run, what: Flag | Pick<Key<unknown>, 'name'>, depth: number): unknown {
  if ('type' in what) return lookUp(run, what, depth).value;
  if (run.values.has(what)) return run.values.get(what);
  throw new Error(`no value was given for the key "${what.name}"`);
}

function settle(run: Run, flag: NamedFlag): { value: unknown; source: ValueSource } {
  return run.flags.get(flag) ?? { value: defaultOf(flag), source: 'default' };
}

function lookUp(run: Run, wanted: Flag | string, depth: number) {
  const { steps, flags } = run.trail;
  if (typeof wanted === 'string') {
    const above = steps.slice(0, depth + 1).flatMap((step) => step.flags);
    const flag = above.findLast(({ key, name }) => key === wanted || name === wanted);
    if (flag) return settle(run, flag);
    throw new Error(`no flag "${wanted}" is declared here`);
  }
  const declared = flags.filter((flag) => flag.definition === wanted);
  const flag = declared.findLast((each) => run.flags.has(each)) ?? declared[0];
  if (flag) return settle(run, flag);
  // A nested commander that runs alone has none of its parents' flags.
  if (!wanted.options.required) return settle(run, nameFlag('', wanted));
  throw new Error('a required flag was read that no command on this path declares');
}
