// What may be shown of a value that a type refused, and of the type's reason.
import { phrase } from '../english/report.js';
import type { Mistake } from '../model/mistake.js';
import { wordsOf } from '../model/thrown.js';
import { MASK, conceal } from '../shared/masking.js';
import { type Text, composed, inEnglish } from '../shared/phrases.js';
import { type Line, show } from './echo.js';

type InvalidValue = Extract<Mistake, { kind: 'invalidValue' }>;

export function shownReason(mistake: InvalidValue, line: Line) {
  const { parameter, text, from } = mistake;
  // A variable or a file names its flag, so its text cannot have slid there from another place.
  const word = show(text, parameter, from ? { ...line, argv: [], nearMisses: [] } : line);
  const isHidden = word === MASK && text !== MASK;
  const reason = isHidden ? reasonWithout(mistake, line.secrets) : masked(mistake, line.secrets);
  return { word, isHidden, reason: composed([reason], ([all]) => all!.replaceAll('\n', '\\n')) };
}

/** Only an author's converter may repeat a text. The reasons of the built-in types never do. */
function masked({ parameter, cause }: InvalidValue, secrets: readonly string[]): Text {
  const reason = wordsOf(cause);
  if (parameter.kind !== 'custom') return reason;
  const english = conceal(inEnglish(reason), secrets);
  return typeof reason === 'string' ? english : { ...reason, english };
}

/** Why a value that is not shown was refused, unless that would give a part of it away. */
function reasonWithout(mistake: InvalidValue, secrets: readonly string[]): Text {
  const { parameter, text } = mistake;
  if (parameter.kind === 'choice' && parameter.secret) return phrase('notSecretChoice');
  const reason = masked(mistake, [text, ...secrets]);
  if (parameter.kind !== 'custom') return reason;
  const parts = new Set(partsOfFour(text));
  const showsPart = partsOfFour(inEnglish(reason)).some((part) => parts.has(part));
  return showsPart ? phrase('reasonNotShown') : reason;
}

function partsOfFour(text: string): string[] {
  const folded = text.toLowerCase();
  return Array.from({ length: folded.length - 3 }, (_, at) => folded.slice(at, at + 4));
}
