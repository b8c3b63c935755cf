import type { ExitError, UsageError } from './errors.js';

const markOf = (name: string) => Symbol.for(`subcommands.${name}`);

/**
 * Makes `instanceof` hold for a class's twin in another copy of the package, such as a plugin's.
 * A subclass keeps the ordinary test.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = markOf(name);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown) {
      if (this === type) return mark in Object(value);
      return Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

// For what loads on demand, where `instanceof` would bring in a second copy of the classes.
export const isUsageError = (value: unknown): value is UsageError =>
  markOf('UsageError') in Object(value);
export const isExitError = (value: unknown): value is ExitError =>
  markOf('ExitError') in Object(value);

/** A prompt has the terminal in raw mode, so Inquirer gets Ctrl-C as a key and throws this. */
export function isPromptInterrupted(value: unknown): value is Error {
  const { name, message } = Object(value) as Partial<Error>;
  return name === 'ExitPromptError' && String(message).includes('SIGINT');
}
