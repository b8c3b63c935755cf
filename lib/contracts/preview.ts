import type { Command } from './command.js';
import type { Context, RunOptions, UncheckedContext } from './context.js';
import type { NamedFlag } from './flag.js';
import type { SourceValue, ValueSource } from './source.js';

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
