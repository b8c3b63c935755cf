import type { Question } from '../contracts/ask.js';
import type { Env } from '../contracts/io.js';
import { type Parameter, parameterName, valueText } from '../model/parameters.js';
import { isJson } from '../model/schemas.js';
import { defaultOf } from '../model/settings.js';
import { convertAll } from '../resolve/convert.js';
import { toArray } from '../shared/lists.js';
import { isRequired } from './plan.js';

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
    separator: separator ?? (isJson(type) ? false : undefined),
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
