import type { UncheckedContext } from './context.js';
import type { Misspelling } from './errors.js';
import type { NamedFlag } from './flag.js';
import type { Step } from './route.js';

/** Where a flag's value came from. */
export type ValueSource = 'argv' | 'env' | 'config' | 'default';

/** What a source is asked. `get` and `sourceOf` know argv, the environment and earlier sources. */
export interface SourceRequest extends Pick<UncheckedContext, 'env' | 'get' | 'sourceOf'> {
  /** The commands of this run, from the commander that has the source downwards. */
  readonly steps: readonly Step[];
  /** True when the values are only for completion. */
  readonly isAtTab?: boolean | undefined;
  /** Prints a warning on stderr, with suggestions for a misspelling. */
  readonly warn: (message: string, misspelling?: Misspelling) => Promise<void>;
}

/** What a source holds for one flag. */
export interface SourceValue {
  /** The flag, taken from the request's steps. */
  readonly flag: NamedFlag;
  /** Its text, to be converted as on the command line; several for a `multiple` flag. */
  readonly texts: readonly string[];
  /** The texts were written as a list, so a lone `false` or `true` among them is only text. */
  readonly isList?: boolean;
  /** Where the text stands, for the message about a bad value. */
  readonly origin: string;
  /** The path of the file that it stands in, for a report's `origin`. */
  readonly file?: string;
  /** Its key in that file, with dots between the sections. */
  readonly key?: string;
  /** The variable that holds it, as in a `.env` file. A report's `origin` is then this name. */
  readonly variable?: string;
  /**
   * The part of the source that it stands in. Where a rule allows only one flag, a value from an
   * earlier part wins over one from a later. Without it, the whole source is one part.
   */
  readonly section?: string;
}

/** A further place that flag values come from. The first value for a flag wins. */
export type FlagSource = (
  request: SourceRequest,
) => readonly SourceValue[] | Promise<readonly SourceValue[]>;
