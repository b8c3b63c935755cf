// Chooses clack's widget for a question. It is loaded at the first one.
import type * as Clack from '@clack/prompts';
import type { Question, Reader, UncheckedContext } from 'subcommands';
import { phrase } from '../../../english/prompts.js';
import { peerPhrase } from '../../../english/tools.js';
import { errorOf } from '../../../model/diagnosis.js';
import { sayFor, speakerIn, terminalOf } from '../../../model/speaker.js';
import type { Say, Text } from '../../../shared/phrases.js';
import { styled } from '../../../shared/terminal.js';
import { printable } from '../../../shared/text.js';
import { itemsInAnswer } from '../../answers.js';
import { textStream } from '../../node-streams.js';
import { type Answer, type WidgetStreams, converse } from './converse.js';

/** The last text that was typed on each input, to be edited if it is refused. */
const lastTyped = new WeakMap<Reader, string>();

export async function ask(question: Question, ctx: UncheckedContext) {
  const clack = await loadClack();
  const say = await sayFor(speakerIn(ctx));
  const { stdin, stderr, env } = ctx;
  const { problem, required, defaultAnswer } = question;
  const { color } = terminalOf(stderr, env, speakerIn(ctx)?.pairs ?? []);
  const message = styled(question.prompt, color);
  const complain = (text: Text) =>
    clack.log.error(printable(say(text)), { output: textStream(stderr) });
  if (problem === undefined) lastTyped.delete(stdin);
  else complain(phrase('answerRefused', { reason: problem }));

  for (;;) {
    const { answer, isUntouched } = await converse(question, ctx, (io) =>
      show(clack, question, { ...io, message }, say, lastTyped.get(stdin)),
    );
    // As in `linePrompts`, Enter alone leaves the default, which counts as given for no rule.
    if (isUntouched && defaultAnswer && problem === undefined) return undefined;
    if (typeof answer === 'boolean') return String(answer);
    const texts = Array.isArray(answer) ? answer : textsIn(answer ?? '', question, stdin);
    if (texts.length) return texts;
    if (!required) return Array.isArray(answer) && !isUntouched ? [] : undefined;
    complain(phrase('answerRequired'));
  }
}

async function loadClack() {
  try {
    return await import('@clack/prompts');
  } catch (cause) {
    throw errorOf(Error, peerPhrase('missingPackage', { name: '@clack/prompts' }), { cause });
  }
}

function textsIn(line: string, question: Question, stdin: Reader): string[] {
  const { kind, secret, choices } = question;
  if (!secret) lastTyped.set(stdin, line);
  if (!line.trim()) return [];
  // A string arrives as it was typed.
  const isVerbatim = choices ?? (kind === 'string' || kind === 'custom');
  return itemsInAnswer(isVerbatim ? line : line.trim(), question);
}

function show(
  clack: typeof Clack,
  question: Question,
  common: WidgetStreams & { message: string },
  say: Say,
  initialValue?: string,
): Promise<Answer | symbol> {
  const { kind, choices, secret, multiple, required, defaultText, defaultAnswer = [] } = question;
  const [byDefault] = defaultAnswer;
  if (secret) return clack.password(common);
  if (kind === 'boolean') {
    const [active, inactive] = [say(phrase('yesLabel')), say(phrase('noLabel'))];
    return clack.confirm({ ...common, active, inactive, initialValue: byDefault === 'true' });
  }
  if (!choices)
    return clack.text({
      ...common,
      initialValue,
      placeholder: defaultText && printable(defaultText),
    });
  const options = choices.map((value) => ({ value, label: printable(value) }));
  if (multiple)
    return clack.multiselect({
      ...common,
      options,
      required: false,
      initialValues: [...defaultAnswer],
    });
  const none =
    required || byDefault !== undefined ? [] : [{ value: '', label: say(phrase('noChoiceLabel')) }];
  return clack.select({ ...common, options: [...none, ...options], initialValue: byDefault });
}
