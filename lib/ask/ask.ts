// Asks for each value that is missing, and takes the answers as if they had been typed on the line.
import type { NamedArg } from '../contracts/arg.js';
import type { Ask } from '../contracts/ask.js';
import type { UncheckedContext } from '../contracts/context.js';
import { DefinitionError } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import { MistakeError } from '../model/mistake.js';
import { assignOperands } from '../model/operands.js';
import { type Parameter, isFlag, itemsOf, parameterName } from '../model/parameters.js';
import type { Setting } from '../model/settings.js';
import type { RunFacts } from '../report/echo.js';
import { passOnBooleans } from '../resolve/booleans.js';
import { checkUses, convertAll } from '../resolve/convert.js';
import { checkEnough, countItems } from '../resolve/operands.js';
import { checkRequired } from '../resolve/resolve.js';
import { checkRules, displacedFlags } from '../resolve/rules.js';
import { unanswered } from '../resolve/unanswered.js';
import { toArray } from '../shared/lists.js';
import { questionFor } from './question.js';

const MAX_REFUSALS = 5;

/** What asking needs of the core. */
export interface Asker {
  readonly ask: Ask;
  /** Gives a context that knows the answers so far. */
  context(): UncheckedContext;
  /** Why an answer was refused, as the user may be told. */
  reasonFor(error: MistakeError): Promise<string>;
  /** Keeps these texts out of every report. */
  hide(secrets: readonly string[]): void;
}

/** Puts the answers into the run's values, and then holds those to `required` and the rules. */
export async function askAll(facts: RunFacts, asker: Asker): Promise<void> {
  const { state, values } = facts;
  const { settings } = values;
  const answered = new Map<NamedArg, readonly string[]>();
  const given = new Set<Parameter>();
  const questions = unanswered(state, settings);
  for (const parameter of questions) {
    const isSet = isFlag(parameter) && settings.has(parameter);
    if (isSet || displacedFlags(state, settings, given).has(parameter)) continue;
    const answer = await askUntilAccepted(parameter, facts, asker);
    if (!answer) continue;
    if (isFlag(parameter)) setFlag(parameter, answer.value, facts, given);
    else {
      values.args[parameter.key] = answer.value;
      answered.set(parameter, answer.texts);
      if (answer.texts.length) given.add(parameter);
    }
  }
  if (answered.size) insertOperands(answered, facts);

  checkRequired(state, settings);
  checkRules(state, settings, given);
  const arg = state.trail.last.args.find(
    (each) => !each.optional && questions.includes(each) && !answered.has(each),
  );
  if (arg) throw new MistakeError({ kind: 'tooFewOperands', arg, count: 0 });
}

async function askUntilAccepted(parameter: Parameter, facts: RunFacts, asker: Asker) {
  let question = await questionFor(parameter, facts.io.env);
  for (let refusals = 1; ; refusals++) {
    const ctx = asker.context();
    const answer: unknown = await asker.ask(question, ctx);
    ctx.signal.throwIfAborted();
    const texts = textsOf(answer, parameter, facts);
    if (!texts) return undefined;
    if (parameter.secret) asker.hide(texts.flatMap((text) => [text, ...itemsOf(text, parameter)]));
    try {
      return { texts, value: await valueOf(texts, parameter, facts) };
    } catch (error) {
      if (!(error instanceof MistakeError) || refusals === MAX_REFUSALS) throw error;
      question = { ...question, problem: await asker.reasonFor(error) };
    }
  }
}

function textsOf(answer: unknown, parameter: Parameter, { state }: RunFacts) {
  const texts = toArray(answer);
  if (answer === undefined || (!texts.length && !parameter.multiple)) return undefined;
  if (texts.every((text) => typeof text === 'string')) return texts;
  const problem = `ask must give a text, a list of texts or undefined for ${parameterName(parameter)}`;
  throw new DefinitionError(state.trail.shown.join(' '), problem);
}

async function valueOf(texts: readonly string[], parameter: Parameter, { state, io }: RunFacts) {
  const { strict } = state.trail;
  if (!isFlag(parameter)) checkCount(texts, parameter, strict);
  const value = await convertAll(parameter, texts, io.env);
  if (!isFlag(parameter)) return value;
  const isEmpty = parameter.multiple && !(value as unknown[]).length;
  if (parameter.required && isEmpty && (strict || !texts.length))
    throw new MistakeError({ kind: 'missingValue', flag: parameter });
  checkUses(parameter, value);
  return value;
}

function checkCount(texts: readonly string[], arg: NamedArg, strict: boolean): void {
  const count = arg.multiple ? countItems(arg, texts, strict) : 1;
  checkEnough(arg, count);
  if (count > arg.count.max) throw new MistakeError({ kind: 'tooManyAnswers', arg, count });
}

function setFlag(
  flag: NamedFlag,
  value: unknown,
  { state, values }: RunFacts,
  given: ReadonlySet<Parameter>,
) {
  const settings = values.settings as Map<NamedFlag, Setting>;
  const setting: Setting = { value, source: 'argv' };
  settings.set(flag, setting);
  if (!state.trail.strict) return;
  const excluded = () => displacedFlags(state, settings, given);
  // A yes to one question is no answer to another.
  const isPassed = (each: Setting, { prompt = flag.prompt }: NamedFlag) =>
    each === setting && prompt === flag.prompt;
  passOnBooleans(state.trail, settings, excluded, isPassed);
}

/** Each answer goes before the operands of the later arguments, where it would have stood on the line. */
function insertOperands(
  answered: ReadonlyMap<NamedArg, readonly string[]>,
  { state, values }: RunFacts,
) {
  const { args } = state.trail.last;
  const takers = assignOperands(state.trail.last, state);
  for (const [arg, texts] of [...answered].reverse()) {
    const at = takers.findIndex((taker) => args.indexOf(taker!) > args.indexOf(arg));
    (values.operands as string[]).splice(at < 0 ? takers.length : at, 0, ...texts);
  }
}
