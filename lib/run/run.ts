import type { Commander } from '../commander.js';
import type { UsageError } from '../errors.js';
import type { NamedFlag } from '../define/declare.js';
import type { FlagPair } from '../route/parser.js';
import type { Env, Reader, Writer } from '../io.js';
import { nearest } from '../define/state.js';
import type { KeyValue } from './key.js';
import { host } from './process.js';
import type { FlagSource } from '../resolve/sources.js';
import { type Trail, startTrail } from '../route/trail.js';

/** The surroundings of one run. What is given here wins over every commander's own. */
export interface RunOptions {
  /** Defaults to the process's. */
  readonly stdin?: Reader;
  /** Defaults to the commander's. */
  readonly stdout?: Writer;
  /** Defaults to the commander's. */
  readonly stderr?: Writer;
  /** Defaults to the process's. */
  readonly env?: Env;
  /** Becomes `ctx.signal`. When its reason is an `ExitError`, the run ends with that status. */
  readonly signal?: AbortSignal;
  /** Values for `ctx.get`, each made by `key.with(value)`. */
  readonly values?: readonly KeyValue[];
  /** Replaces every commander's `sources`; `[]` keeps config files out of a test. */
  readonly sources?: readonly FlagSource[];
  /** Runs the command of this name as if it were the whole program. */
  readonly startedAs?: string;
}

/** Where a flag's value came from. */
export type ValueSource = 'argv' | 'env' | 'config' | 'default';

/** All the state of one run. The stages fill it in, in the order of these fields. */
export interface Run {
  readonly options: RunOptions;
  readonly env: Env;

  trail: Trail;
  pairs: readonly FlagPair[];
  /** The words that are left once flags and command names are taken out. */
  words: readonly string[];
  /** The first of `words`, when it is no command's name. */
  unknown?: string;
  mistake?: { readonly error: UsageError; readonly trail: Trail };

  readonly flags: Map<NamedFlag, { value: unknown; readonly source: ValueSource }>;
  args: Record<string, unknown>;
  operands: readonly string[];

  readonly values: Map<object, unknown>;
  /** Set once the run has read it. */
  signal?: AbortSignal;
  /** Help that `ctx.explain` is still printing. */
  explaining?: Promise<void>;
  /** All that was thrown, to be reported once the `after` hooks are done. */
  readonly errors: unknown[];
}

export function startRun(root: Commander, options: RunOptions): Run {
  return {
    options,
    env: options.env ?? host.env,
    trail: startTrail(root, options.startedAs),
    pairs: [],
    words: [],
    flags: new Map(),
    args: {},
    operands: [],
    values: new Map(options.values),
    errors: [],
  };
}

export function writerOf(run: Run, stream: 'stdout' | 'stderr'): Writer {
  return run.options[stream] ?? nearest(run.trail.commanders, stream) ?? host[stream];
}
