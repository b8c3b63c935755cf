import type { Many } from '../shared/lists.js';
import type { UncheckedContext } from './context.js';
import type { Kind } from './definition.js';

/** A flag or argument that nothing has set, as an `ask` hook gets it. */
export interface Question {
  /** Its `prompt`. */
  readonly prompt: string;
  /** Its name, as `--port` or `<dir>`. */
  readonly name: string;
  /** The builder that made it. */
  readonly kind: Kind;
  /** Every text that it accepts, if they are few and it is no secret. */
  readonly choices: readonly string[] | undefined;
  /** Its default, to show. A secret has none. */
  readonly defaultText: string | undefined;
  /** The texts that would give its default, if there are any that may be shown. */
  readonly defaultAnswer: readonly string[] | undefined;
  /** Whether the run is refused without an answer. */
  readonly required: boolean;
  /** Whether it takes a list of texts. */
  readonly multiple: boolean;
  /** What each text of the answer is split at. */
  readonly separator: string | false | undefined;
  /** Whether the answer must not be shown. */
  readonly secret: boolean;
  /** Why the last answer was refused, when it is asked again. */
  readonly problem: string | undefined;
}

/**
 * Asks one question. It gives the text or texts as they would be typed on the line, or `undefined`
 * for no answer. `ctx.get` knows the earlier answers.
 */
export type Ask = (
  question: Question,
  ctx: UncheckedContext,
) => Many<string> | undefined | Promise<Many<string> | undefined>;
