import type { Env } from './io.js';

/** The names that a shell offers for a value. With no field, those of all files and folders. */
export interface FileNames {
  /** With `directory`, folders only. */
  readonly kind?: 'file' | 'directory' | undefined;
  /** Only the files with one of these endings, such as `.yaml`. */
  readonly extensions?: readonly string[] | undefined;
}

/** Turns text into a value. */
export interface ValueType<T = unknown> {
  /** The placeholder in help, such as `url`. */
  readonly name: string;
  /** Gives the value, or throws an error that says what was expected. */
  parse(text: string): T | Promise<T>;
  /** Writes a default value for help. Defaults to `String`. */
  format?(value: T): string;
  /** Every text that is accepted, for help and completion. */
  readonly choices?: readonly string[];
  /** Has the shell complete the value as a file's name. */
  readonly fileNames?: FileNames;
  /** Its values are paths, which a config file with `relativePaths` resolves against its folder. */
  readonly isPath?: boolean;
  /** Changes a text, or a default that is one, by the run's environment. It precedes `parse`. */
  applyEnv?(text: string, env: Env): string;
  /** Gives a text as errors and help may show it, such as a URL without its password. */
  redact?(text: string): string;
}

/** One thing that a Standard Schema finds wrong. */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** The field that it is wrong with. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema makes of a value. */
export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of the Standard Schema interface that is used. */
export interface StandardSchema<T = unknown> {
  readonly '~standard': {
    /** Gives the value, or its issues. */
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** What `custom` takes: a function from text to a value, a value type or a Standard Schema. */
export type Converter = StandardSchema | ValueType | ((text: string) => unknown);

/** The value that a converter gives. */
export type Converted<C> = C extends { '~standard': { types?: { output: infer T } | undefined } }
  ? T
  : C extends ((text: string) => infer T) | { parse(text: string): infer T }
    ? Awaited<T>
    : never;
