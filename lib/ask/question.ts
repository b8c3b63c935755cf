import type { Kind } from '../define/definition.js';
import type { Env } from '../io.js';
import { convertAll, defaultOf } from '../resolve/convert.js';
import type { UncheckedContext } from '../run/context.js';
import { type Many, toArray } from '../shared/lists.js';
import { type Parameter, parameterName, valueText } from '../shared/parameters.js';
import { isRequired } from './plan.js';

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

export async function questionFor(parameter: Parameter, env: Env): Promise<Question> {
  const { prompt, kind, type, secret = false, multiple, separator } = parameter;
  const texts = secret ? [] : textsOf(parameter.default, parameter);
  const shown = texts.map((text) => type.redact?.(text) ?? text);
  const isPublic = shown.every((text, at) => text === texts[at]);
  const isAnswer = texts.length > 0 && isPublic && (await givesDefault(texts, parameter, env));
  return {
    prompt: prompt!,
    name: parameterName(parameter),
    kind,
    choices: secret ? undefined : type.choices,
    defaultText: secret ? undefined : (parameter.defaultText ?? (shown.join(', ') || undefined)),
    defaultAnswer: isAnswer ? texts : undefined,
    required: isRequired(parameter),
    multiple: Boolean(multiple),
    separator,
    secret,
    problem: undefined,
  };
}

function textsOf(value: unknown, { type, multiple }: Parameter): string[] {
  const items = multiple || value === undefined ? toArray(value) : [value];
  return items.map((item) => valueText(item, type));
}

/** An author's type need not read back what it writes. */
async function givesDefault(texts: readonly string[], parameter: Parameter, env: Env) {
  const likeness = (value: unknown) => JSON.stringify([typeof value, textsOf(value, parameter)]);
  try {
    return (
      likeness(await convertAll(parameter, texts, env)) === likeness(defaultOf(parameter, env))
    );
  } catch {
    return false;
  }
}
