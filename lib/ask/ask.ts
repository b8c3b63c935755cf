// Asks for each value that is missing, and takes the answers as if they had been typed on the line.
import type { NamedArg } from '../contracts/arg.js';
import { DefinitionError } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import { inheritedOption } from '../define/state.js';
import { MistakeError } from '../model/mistake.js';
import { assignOperands } from '../model/operands.js';
import { type Parameter, isFlag, itemsOf, parameterName } from '../model/parameters.js';
import type { Setting } from '../model/settings.js';
import type * as Report from '../report/index.js';
import { passOnBooleans } from '../resolve/booleans.js';
import { checkRequired } from '../resolve/check.js';
import { checkUses, convertAll } from '../resolve/convert.js';
import { checkEnough, countItems } from '../resolve/operands.js';
import { type Places, forgetSourceValues } from '../resolve/places.js';
import { checkRules, displacedFlags } from '../resolve/rules.js';
import { unanswered } from '../resolve/unanswered.js';
import { quietContext } from '../run/quiet-context.js';
import type { Run } from '../run/run.js';
import { toArray } from '../shared/lists.js';
import { isReadBySource } from './plan.js';
import { questionFor } from './question.js';
import { inTurn } from './turns.js';

const MAX_REFUSALS = 5;

/** Loads the words for a refused answer or a warning. */
type LoadReport = () => Promise<typeof Report>;

/** Puts the answers into the run's values, and then holds those to `required` and the rules. */
export async function askAll(places: Places, loadReport: LoadReport): Promise<void> {
  const { run } = places;
  const operands = new Map<NamedArg, readonly string[]>();
  const asked = new Set<Parameter>();
  for (let parameter; (parameter = nextQuestion(run, asked));) {
    asked.add(parameter);
    const question = parameter;
    const answer = await inTurn(run, (turn) => askUntilAccepted(question, run, turn, loadReport));
    if (!answer) continue;
    if (isFlag(parameter)) setFlag(parameter, answer.value, run);
    else {
      run.args[parameter.key] = answer.value;
      operands.set(parameter, answer.texts);
      if (answer.texts.length) run.answered.add(parameter);
    }
    if (isReadBySource(parameter, places)) await readSourcesAgain(places, loadReport);
    run.guardSecrets();
  }
  if (operands.size) insertOperands(operands, run);

  checkRequired(run);
  checkRules(run);
  const arg = unanswered(run).find(
    (each): each is NamedArg => !isFlag(each) && !each.optional && !operands.has(each),
  );
  if (arg) throw new MistakeError({ kind: 'tooFewOperands', arg, count: 0 });
}

function nextQuestion(run: Run, asked: ReadonlySet<Parameter>): Parameter | undefined {
  const excluded = displacedFlags(run);
  return unanswered(run).find((each) => !asked.has(each) && !excluded.has(each));
}

/** After an answer such as that to --config. Only the sources that asked for the flag are called. */
async function readSourcesAgain(places: Places, loadReport: LoadReport): Promise<void> {
  const { run } = places;
  const { faults, settings } = run;
  forgetSourceValues(places);
  await places.readSources();
  for (const { flag } of faults.list) if (flag) settings.delete(flag);
  run.guardSecrets();
  if (run.doubts.length) await (await loadReport()).tellDoubts(run);
  if (faults.list.length) throw faults.list[0]!.error;
}

async function askUntilAccepted(
  parameter: Parameter,
  run: Run,
  turn: object,
  loadReport: LoadReport,
) {
  const ask = inheritedOption(run.commanders, 'ask')!;
  let question = await questionFor(parameter, run.env);
  for (let refusals = 1; ; refusals++) {
    const ctx = Object.assign(quietContext(run, 'ask'), turn);
    const answer: unknown = await ask(question, ctx);
    ctx.signal.throwIfAborted();
    const texts = textsOf(answer, parameter, run);
    if (!texts) return undefined;
    if (parameter.secret) {
      run.otherSecrets.push(...texts.flatMap((text) => [text, ...itemsOf(text, parameter)]));
      run.guardSecrets();
    }
    try {
      return { texts, value: await valueOf(texts, parameter, run) };
    } catch (error) {
      if (!(error instanceof MistakeError) || refusals === MAX_REFUSALS) throw error;
      question = { ...question, problem: await (await loadReport()).reasonFor(error, run) };
    }
  }
}

function textsOf(answer: unknown, parameter: Parameter, { trail }: Run) {
  const texts = toArray(answer);
  if (answer === undefined || (!texts.length && !parameter.multiple)) return undefined;
  if (texts.every((text) => typeof text === 'string')) return texts;
  const problem = `ask must give a text, a list of texts or undefined for ${parameterName(parameter)}`;
  throw new DefinitionError(trail.shown.join(' '), problem);
}

async function valueOf(texts: readonly string[], parameter: Parameter, { trail, env }: Run) {
  const { strict } = trail;
  if (!isFlag(parameter)) checkCount(texts, parameter, strict);
  const value = await convertAll(parameter, texts, env);
  if (!isFlag(parameter)) return value;
  const isEmpty = parameter.multiple && !(value as unknown[]).length;
  if (parameter.required && isEmpty && (strict || !texts.length))
    throw new MistakeError({ kind: 'missingValue', flag: parameter });
  return checkUses(parameter, value);
}

function checkCount(texts: readonly string[], arg: NamedArg, strict: boolean): void {
  const count = arg.multiple ? countItems(arg, texts, strict) : 1;
  checkEnough(arg, count);
  if (count > arg.count.max) throw new MistakeError({ kind: 'tooManyAnswers', arg, count });
}

function setFlag(flag: NamedFlag, value: unknown, run: Run): void {
  const setting: Setting = { value, source: 'argv', isAnswer: true };
  run.settings.set(flag, setting);
  if (!run.trail.strict) return;
  // A yes to one question is no answer to another.
  const isPassed = (each: Setting, { prompt = flag.prompt }: NamedFlag) =>
    each === setting && prompt === flag.prompt;
  passOnBooleans(run, isPassed);
}

/** Each answer goes before the operands of the later arguments, where it would have stood on the line. */
function insertOperands(
  answered: ReadonlyMap<NamedArg, readonly string[]>,
  { state, operands }: Run,
) {
  const { args } = state.trail.last;
  const takers = assignOperands(state.trail.last, state);
  for (const [arg, texts] of [...answered].reverse()) {
    const at = takers.findIndex((taker) => args.indexOf(taker!) > args.indexOf(arg));
    operands.splice(at < 0 ? takers.length : at, 0, ...texts);
  }
}
