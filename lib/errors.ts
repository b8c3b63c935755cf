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

/** A user's mistake: reported in a few lines, with status 2. */
export class UsageError extends Error {
  override name = 'UsageError';
  /** Adds suggestions to the report. */
  readonly misspelling: Misspelling | undefined;

  constructor(message: string, options?: { cause?: unknown; misspelling?: Misspelling }) {
    super(message, options);
    this.misspelling = options?.misspelling;
  }
}

/** Ends a run with a chosen status from any depth. Without a message, nothing is printed. */
export class ExitError extends Error {
  override name = 'ExitError';
  /** The status of the run. */
  readonly status: ExitStatus;

  constructor(status: ExitStatus, message?: string) {
    super(message);
    this.status = status;
  }
}

/** The programmer's mistake. It is the one error that a run throws instead of reporting. */
export class DefinitionError extends Error {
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
