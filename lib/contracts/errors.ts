import { brand } from '../shared/brand.js';

/** The conventional exit statuses. A command may return any integer from 0 to 255. */
export const ExitStatus = {
  /** The command did what was asked. */
  Success: 0,
  /** The command failed. */
  Failure: 1,
  /** The command line was wrong. */
  UsageError: 2,
} as const;

/** An integer from 0 to 255. */
export type ExitStatus = number;

/** A misspelt word and what it could have been, from which "Did you mean" is drawn. */
export interface Misspelling {
  /** What the user typed. */
  readonly word: string;
  /** Everything that would have been right. Up to three near ones are shown. */
  readonly candidates: readonly string[];
}

/** What a `UsageError` may carry besides its message. */
export interface UsageErrorOptions {
  /** The error behind it. */
  readonly cause?: unknown;
  /** Becomes the error's `code`. A string is the `code` of its report too. */
  readonly code?: unknown;
  /** Adds suggestions to the report. */
  readonly misspelling?: Misspelling | undefined;
  /** The words of the command whose help the report points to, if not the one that is running. */
  readonly commandPath?: readonly string[] | undefined;
}

/** A user's mistake: reported in a few lines, with status 2. */
export class UsageError extends Error {
  static {
    brand(this, 'UsageError');
  }

  override name = 'UsageError';
  /** Adds suggestions to the report. */
  readonly misspelling: Misspelling | undefined;
  /** The words of the command whose help the report points to, if not the one that is running. */
  readonly commandPath?: readonly string[] | undefined;

  constructor(message: string, options?: UsageErrorOptions) {
    super(message, options);
    this.misspelling = options?.misspelling;
    this.commandPath = options?.commandPath;
    // No declared field, since subclasses have their own, which may be a getter.
    if (options?.code !== undefined) Reflect.set(this, 'code', options.code);
  }
}

/** Ends a run with a chosen status from any depth. Without a message, nothing is printed. */
export class ExitError extends Error {
  static {
    brand(this, 'ExitError');
  }

  override name = 'ExitError';
  /** The status of the run. */
  readonly status: ExitStatus;

  constructor(
    status: ExitStatus,
    message?: string,
    options?: Pick<UsageErrorOptions, 'cause' | 'code'>,
  ) {
    super(message, options);
    this.status = status;
    if (options?.code !== undefined) Reflect.set(this, 'code', options.code);
  }
}

/** The programmer's mistake. It is the one error that a run throws instead of reporting. */
export class DefinitionError extends Error {
  static {
    brand(this, 'DefinitionError');
  }

  override name = 'DefinitionError';

  constructor(owner: string, problems: string | readonly string[]) {
    super(
      [problems]
        .flat()
        .map((problem) => `${owner}: ${problem}`)
        .join('\n'),
    );
  }
}
