// Turns the input of a call into each parameter's texts. A value that would not arrive as it is, is refused.
import { type NamedArg, type Step, UsageError } from 'subcommands';
import { callPhrase } from '../../../english/tools.js';
import type { GivenTexts } from '../../../model/call.js';
import { errorOf } from '../../../model/diagnosis.js';
import { type Parameter, parameterName } from '../../../model/parameters.js';
import { SCHEMA, type SchemaType, isJson } from '../../../model/schemas.js';
import { type Phrase, foreign } from '../../../shared/phrases.js';
import { inJson, inLine, jsonText } from '../../../shared/text.js';
import { type Input, bareForms, typeOf, typesOf } from './inputs.js';

export function textsOf(
  input: unknown,
  inputs: ReadonlyMap<string, Input>,
  step: Step,
): GivenTexts {
  if (typeOf(input) !== 'object')
    throw errorOf(UsageError, { code: 'invalidValue', words: callPhrase('inputNotObject') });
  const given = new Map(
    Object.entries(input as object).filter(([, value]) => value !== null && value !== undefined),
  );
  for (const key of given.keys()) if (!inputs.has(key)) throw unknownKey(key, inputs);

  const pairs: GivenTexts['pairs'][number][] = [];
  const byArg = new Map<NamedArg, string[]>();
  for (const [key, each] of inputs) {
    if (!given.has(key)) continue;
    const value: unknown = given.get(key);
    const flag = step.byKey.get(key);
    if (!flag)
      byArg.set(
        step.args.find((arg) => arg.key === key)!,
        textsFor(value, each),
      );
    else if (bareForms(flag).includes(value as boolean))
      pairs.push({ flag, text: undefined, isNegated: !value });
    else {
      const texts = textsFor(value, each);
      pairs.push({ flag, text: texts.at(-1), texts });
    }
  }
  return { pairs, operands: [...byArg.values()].flat(), byArg };
}

function unknownKey(word: string, inputs: ReadonlyMap<string, Input>): UsageError {
  const words = callPhrase('unknownInputKey', { key: foreign(inLine(word)) });
  const misspelling = { word, candidates: [...inputs.keys()] };
  return errorOf(UsageError, { code: 'unknownFlag', words }, { misspelling });
}

function textsFor(value: unknown, input: Input): string[] {
  const { parameter } = input;
  const { key, multiple, separator } = parameter;
  if (multiple && !Array.isArray(value))
    throw refusal(callPhrase('wrongInputType', { key, types: ['array'] }), parameter);
  const texts = Array.from(multiple ? (value as unknown[]) : [value], (item) =>
    textFor(item, input),
  );
  if (separator && texts.some((text) => !text || text.includes(separator)))
    throw refusal(callPhrase('itemWouldSplit', { key, separator: inJson(separator) }), parameter);
  if (parameter.trim && texts.some((text) => text !== text.trim()))
    throw refusal(callPhrase('itemWouldBeTrimmed', { key }), parameter);
  return texts;
}

function textFor(value: unknown, { parameter, item }: Input): string {
  const { key, kind, type, multiple } = parameter;
  if (isJson(type)) return jsonText(value ?? null);
  const types = typesOf(item);
  // A number beyond the safe ones has been rounded already.
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  const mayBeInteger = isInteger || (typeof value === 'number' && kind !== 'bigint');
  if (types.includes(typeOf(value)) || (mayBeInteger && types.includes('integer')))
    return plainText(value, type);
  throw refusal(
    callPhrase(multiple ? 'wrongItemType' : 'wrongInputType', { key, types }),
    parameter,
  );
}

function plainText(value: unknown, type: SchemaType): string {
  // A schema that coerces as JavaScript does takes any text but the empty one for true.
  const read = value === false && type[SCHEMA]?.['~standard'].validate('false');
  if (read && 'value' in read && read.value === true) return '';
  return Object.is(value, -0) ? '-0' : String(value);
}

const refusal = (words: Phrase, parameter: Parameter) =>
  errorOf(UsageError, { code: 'invalidValue', parameters: [parameterName(parameter)], words });
