import type { Misspelling } from '../errors.js';
import type { NamedFlag } from '../define/declare.js';
import { STATE } from '../define/state.js';
import { type Context, createContext } from '../run/context.js';
import { convertAll } from './convert.js';
import { type Run, writerOf } from '../run/run.js';
import type { Step } from '../route/trail.js';

/** What a source is asked. `get` and `sourceOf` know argv, the environment and earlier sources. */
export interface SourceRequest extends Pick<Context, 'env' | 'get' | 'sourceOf'> {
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

export async function readSources(run: Run): Promise<void> {
  const { env, get, sourceOf } = createContext(run);
  const { steps, commanders } = run.trail;
  const lists = run.options.sources
    ? [run.options.sources]
    : commanders.map((commander) => commander[STATE].options.sources);
  // Each commander's sources serve it and what is below, down to one that has its own.
  let end = steps.length;
  for (let start = lists.length - 1; start >= 0; start--) {
    const sources = lists[start];
    if (!sources) continue;
    const request = {
      env,
      get,
      sourceOf,
      steps: steps.slice(start, end),
      warn: warn.bind(null, run),
    };
    end = start;
    for (const source of sources) {
      for (const { flag, texts, origin } of await source(request)) {
        if (run.flags.has(flag)) continue;
        const value = await convertAll(flag, texts, origin);
        run.flags.set(flag, { value, source: 'config' });
      }
    }
  }
}

async function warn(run: Run, message: string, misspelling?: Misspelling): Promise<void> {
  const { warningText } = await import('../explain/messages.js');
  writerOf(run, 'stderr').write(await warningText(run.trail, message, misspelling));
}
