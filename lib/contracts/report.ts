import type { ExitStatus } from './errors.js';

/** An error in words and as data. Secrets are masked in it. */
export interface ErrorReport {
  /** The error's own words, without the program's name or the pointer to help. Control characters are escaped. */
  readonly message: string;
  /** All that the default report would print on stderr. It is empty for a silent `ExitError`. */
  readonly text: string;
  /** The kind of error. The library always gives it: see `FullReport`. */
  readonly code?: string;
  /** The status that the error gives. The library always gives it. */
  readonly status?: ExitStatus;
  /** The flags and arguments concerned. The library always gives them. */
  readonly parameters?: readonly string[];
  /** The words of "Did you mean". The library always gives them. */
  readonly suggestions?: readonly string[];
  /** The word or text that was refused, with nothing escaped. */
  readonly word?: string;
  /** The name of the variable, or else the path of the file, that it came from. */
  readonly origin?: string;
}

/** A report as the library gives it to `onError`. */
export interface FullReport extends ErrorReport {
  /** The kind of error, such as `unknownFlag`, or the error's own `code`. Later releases may add some. */
  readonly code: string;
  /** The status that the error gives, unless the handler returns another. */
  readonly status: ExitStatus;
  /** The flags and arguments concerned, as `--limit` and `<id>`. */
  readonly parameters: readonly string[];
  /** The words of "Did you mean". */
  readonly suggestions: readonly string[];
}

/** A warning in words and as data. Secrets are masked in it. */
export interface WarningReport {
  /** `guessedCommand`, `deprecated`, `doubtfulLine` or `doubtfulSource`. Later releases may add some. */
  readonly code: string;
  /** The warning's own words, without the program's name. Control characters are escaped. */
  readonly message: string;
  /** All that would be printed on stderr. */
  readonly text: string;
}
