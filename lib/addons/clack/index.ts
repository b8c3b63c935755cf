/**
 * Questions with the menus of @clack/prompts.
 *
 * @module subcommands/clack
 */
import type { Ask, Flag } from 'subcommands';

/** The options of `clackPrompts`. */
export interface ClackPromptOptions {
  /** A boolean flag such as `--no-input`. While it is on, nothing is asked, and the defaults apply. */
  readonly unless?: Flag<boolean | undefined>;
}

/**
 * An `ask` hook that shows each question with the package `@clack/prompts`, which is loaded at the first.
 *
 * @example
 * ```ts
 * import { Commander, flag } from 'subcommands';
 * import { clackPrompts } from 'subcommands/clack';
 *
 * export const tool = new Commander({
 *   flags: { kind: flag.choice(['app', 'lib'], { required: true, prompt: 'Which kind?' }) },
 *   ask: clackPrompts(),
 * });
 * ```
 */
export function clackPrompts({ unless }: ClackPromptOptions = {}): Ask {
  return async (question, ctx) =>
    unless && ctx.get(unless) ? undefined : (await import('./ask/index.js')).ask(question, ctx);
}
