/**
 * Questions in plain lines.
 *
 * @module subcommands/prompts
 */
import type { Ask, Flag, Question, UncheckedContext } from 'subcommands';
import { phrase } from '../../english/prompts.js';
import { sayFor, speakerIn, terminalOf } from '../../model/speaker.js';
import { readEnv } from '../../model/variables.js';
import type { Text } from '../../shared/phrases.js';
import { styled } from '../../shared/terminal.js';
import { inputEnded, itemsInAnswer } from '../answers.js';
import { interrupt } from '../interrupt.js';
import { readLine } from './line.js';

/** The options of `linePrompts`. */
export interface LinePromptOptions {
  /** A boolean flag such as `--no-input`. While it is on, nothing is asked, and the defaults apply. */
  readonly unless?: Flag<boolean | undefined>;
}

/**
 * An `ask` hook that writes each question on stderr and reads a line for it.
 *
 * @example
 * ```ts
 * import { Commander, flag } from 'subcommands';
 * import { linePrompts } from 'subcommands/prompts';
 *
 * const noInput = flag.boolean({ description: 'ask nothing' });
 *
 * export const tool = new Commander({
 *   flags: { noInput, port: flag.int({ default: 3000, prompt: 'Which port?' }) },
 *   ask: linePrompts({ unless: noInput }),
 * });
 * ```
 */
export function linePrompts({ unless }: LinePromptOptions = {}): Ask {
  return (question, ctx) => (unless && ctx.get(unless) ? undefined : ask(question, ctx));
}

async function ask(question: Question, ctx: UncheckedContext) {
  const { prompt, name, kind, choices = [], required, secret, problem } = question;
  const { stdin, stderr, env, signal } = ctx;
  const speaker = speakerIn(ctx);
  const say = await sayFor(speaker);
  const { color } = terminalOf(stderr, env, speaker?.pairs ?? []);
  const write = (text: Text) => stderr.write(`${styled(say(text), color)}\n`);

  const isNumbered = mayNumber(choices);
  const markAt = (at: number) => (isNumbered ? `${at + 1})` : '-');
  if (problem === undefined) choices.forEach((choice, at) => write(`  ${markAt(at)} ${choice}`));
  else
    write(
      kind === 'boolean' ? phrase('answerYesOrNo') : phrase('answerRefused', { reason: problem }),
    );
  const reading = {
    prompt: styled(say(phrase('question', { prompt, hint: hintOf(question) })), color),
    screen: stderr,
    isHidden: secret,
    canEdit: readEnv(env, 'TERM') !== 'dumb',
    signal,
  };
  for (;;) {
    const line = await readLine(stdin, reading);
    if (line === 'interrupted') return interrupt(stdin);
    if (line === 'ended') throw inputEnded(name);
    if (line.text.trim()) return answerIn(line.text, question);
    if (!required) return undefined;
    write(phrase('answerRequired'));
  }
}

function hintOf({ kind, defaultText = '', defaultAnswer }: Question): string {
  if (kind !== 'boolean') return defaultText;
  if (!defaultAnswer) return 'y/n';
  return defaultAnswer[0] === 'true' ? 'Y/n' : 'y/N';
}

const answerIn = (line: string, question: Question) =>
  itemsInAnswer(line, question).map((item) => textFor(item, question));

/** In the menu "1) 2, 2) 4", the answer 2 could mean either. */
const mayNumber = (choices: readonly string[]) =>
  choices.every((choice, at) => Number(choice) === at + 1 || !choices[Number(choice) - 1]);

/** A string arrives as it was typed. A choice may be given by its number. */
function textFor(typed: string, { kind, choices }: Question): string {
  if (choices?.includes(typed) || (!choices && (kind === 'string' || kind === 'custom')))
    return typed;
  const text = typed.trim();
  if (kind === 'boolean') return text.replace(/^y$/i, 'true').replace(/^n$/i, 'false');
  const numbered = choices && mayNumber(choices) && /^\d+$/.test(text) && choices[Number(text) - 1];
  return numbered || text;
}
