import { phrase } from '../english/types.js';
import { UsageError } from '../errors.js';
import type { Env } from '../io.js';
import { errorOf } from '../shared/diagnosis.js';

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

export const stringType: ValueType<string> = {
  name: 'string',
  fileNames: {},
  parse: (text) => text,
};

export const booleanType: ValueType<boolean> = {
  name: 'boolean',
  parse(text) {
    if (/^(1|t|true|yes|on)$/i.test(text)) return true;
    if (/^(0|f|false|no|off)$/i.test(text)) return false;
    throw errorOf(Error, phrase('notBoolean'));
  },
};

export function choiceType(choices: readonly string[]): ValueType<string> {
  return {
    name: 'choice',
    choices,
    parse(word) {
      if (choices.includes(word)) return word;
      const misspelling = { word, candidates: choices };
      throw errorOf(UsageError, phrase('notChoice', { choices }), { misspelling });
    },
  };
}

export function customType(converter: Converter): ValueType {
  // First, because a schema may also be a function or have a `parse` of its own.
  if ('~standard' in converter) {
    return {
      name: 'value',
      fileNames: {},
      async parse(text) {
        const result = await converter['~standard'].validate(text);
        if (!result.issues) return result.value;
        throw new Error(result.issues.map(describeIssue).join('; '));
      },
    };
  }
  if (typeof converter !== 'function') return converter;
  return { name: 'value', fileNames: {}, parse: converter };
}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const field = Array.from(path, (part) => String(typeof part === 'object' ? part.key : part));
  return field.length ? `${field.join('.')}: ${message}` : message;
}
