// What the `ask` hooks of the add-ons have in common.
import { ExitError, ExitStatus, type Question } from 'subcommands';
import { phrase } from '../english/prompts.js';
import { diagnosed } from '../model/diagnosis.js';
import { inEnglish } from '../shared/phrases.js';

/** A list is split as the flag's variable would be. People put spaces between its items, too. */
export function itemsInAnswer(
  line: string,
  { multiple, separator = ',', choices }: Question,
): string[] {
  if (!multiple || !separator) return [line];
  const items = line.split(separator).map((item) => (choices?.includes(item) ? item : item.trim()));
  return items.filter(Boolean);
}

/** What Ctrl-D throws at the question for a `parameter`. */
export function inputEnded(parameter: string): ExitError {
  const words = phrase('noAnswer', { parameter });
  return diagnosed(new ExitError(ExitStatus.Failure, inEnglish(words)), { words });
}
