import type { NamedFlag } from '../define/declare.js';
import { STATE } from '../define/state.js';
import type { Misspelling } from '../errors.js';
import type { Step, Trail } from '../route/trail.js';
import type { UncheckedContext } from '../run/context.js';
import type { Outside } from './resolve.js';
import { type Settings, readersOf } from './settings.js';

/** What a source is asked. `get` and `sourceOf` know argv, the environment and earlier sources. */
export interface SourceRequest extends Pick<UncheckedContext, 'env' | 'get' | 'sourceOf'> {
  /** The commands of this run, from the commander that has the source downwards. */
  readonly steps: readonly Step[];
  /** Prints a warning on stderr, with suggestions for a misspelling. */
  readonly warn: (message: string, misspelling?: Misspelling) => Promise<void>;
}

/** What a source holds for one flag. */
export interface SourceValue {
  /** The flag, taken from the request's steps. */
  readonly flag: NamedFlag;
  /** Its text, to be converted as on the command line; several for a `multiple` flag. */
  readonly texts: readonly string[];
  /** Where the text stands, for the message about a bad value. */
  readonly origin: string;
}

/** A further place that flag values come from. The first value for a flag wins. */
export type FlagSource = (
  request: SourceRequest,
) => readonly SourceValue[] | Promise<readonly SourceValue[]>;

/** Each source of a trail with its request, in the order of asking. */
export function askers(trail: Trail, settings: Settings, outside: Outside) {
  const { steps, commanders } = trail;
  const { env, warn } = outside;
  const readers = readersOf(trail, steps.length - 1, settings, env, new Map(outside.values));
  const lists = outside.sources
    ? [outside.sources]
    : commanders.map((commander) => commander[STATE].options.sources);
  const starts = [...lists.keys()].filter((depth) => lists[depth]);
  // Each commander's sources serve it and what is below, down to one that has its own.
  const byCommander = starts.map((start, at) => {
    const request = { ...readers, env, warn, steps: steps.slice(start, starts[at + 1]) };
    return lists[start]!.map((source) => async () => source(request));
  });
  return byCommander.reverse().flat();
}
