// What is said of a word that a parser refused.
import type { Refusal } from '../contracts/parser.js';
import { phrase } from '../english/report.js';
import { canNegate, declaredFlag, negatesFlag, parameterName } from '../model/parameters.js';
import type { Trail } from '../model/trail.js';
import { MASK } from '../shared/masking.js';
import { type Text, mapValues, phraseBehind } from '../shared/phrases.js';
import { dashed } from '../shared/spelling.js';
import { inLine, quote } from '../shared/text.js';
import { type Line, show } from './echo.js';
import * as hints from './hints.js';
import type { Finding } from './mistakes.js';
import { typedPath } from './output.js';
import { suggestionsFor } from './suggest.js';

export function refusedWord(refusal: Refusal, line: Line): Finding {
  const { trail } = line;
  const { suggest = false, value, mend, flag } = refusal;
  const filled = (text: string) =>
    value
      ? text.replaceAll('<value>', () => hints.asTyped(value.text, value.flag ?? 'stray', line))
      : text;
  const hint = mend && inEachValue(phraseBehind(refusal, 'mend'), filled);
  const word = value
    ? filled(refusal.word)
    : show(refusal.word, suggest ? 'unknown flag' : 'flag', line);
  const isWhole = !word.endsWith(MASK);
  // The cause may name a letter of the word.
  const cause =
    suggest && !isWhole ? phrase('unknownFlag', { word: inLine(word) }) : causeOf(refusal, word);
  const facts = {
    code: refusal.code ?? (suggest ? 'unknownFlag' : 'usage'),
    parameters: flag ? [parameterName(declaredFlag(flag))] : [],
    word,
    commandPath: typedPath(trail),
  };
  if (!suggest) return { ...facts, lines: [cause, hint] };

  const misspelling = isWhole ? { word, candidates: flagCandidates(word, trail) } : undefined;
  const hasNearFlag = misspelling !== undefined && suggestionsFor(misspelling).length > 0;
  const fix =
    hint ??
    hints.attachedValue(word, line) ??
    hints.lackingNegation(word, trail) ??
    hints.flagOfAncestor(word, line) ??
    hints.flagOfDescendant(word, line, hasNearFlag);
  if (fix) return { ...facts, lines: [cause, fix] };
  return { ...facts, lines: [cause, hints.dashedOperand(word, line, hasNearFlag)], misspelling };
}

/** The cause with the word as it may be shown. An author's parser gives only the start of that sentence. */
function causeOf(refusal: Refusal, word: string): Text {
  const cause = phraseBehind(refusal, 'cause');
  if (typeof cause === 'string') return `${cause} ${quote(word)}`;
  return { ...cause, values: { ...cause.values, word: inLine(word) } };
}

function inEachValue(text: Text, change: (value: string) => string): Text {
  if (typeof text === 'string') return change(text);
  return { ...text, values: mapValues(text, (each) => inEachValue(each, change)) };
}

/** The flags that may be suggested for a word. None of them means its opposite. */
function flagCandidates(word: string, trail: Trail): string[] {
  const shown = [...trail.last.accepted].filter(([, flag]) => !flag.hidden);
  const isNegative =
    /^-+no[-A-Z]/.test(word) || negatesFlag(word.replace(/^-+/, ''), trail.last.accepted);
  return shown.flatMap(([name, flag]) => {
    // Help shows no such form of a letter, as `--no-c`.
    if (name.startsWith('no-')) return /^-+no/.test(word) && name.length > 4 ? `--${name}` : [];
    if (!isNegative) return dashed(name);
    return name.length > 1 && canNegate(flag, trail) ? `--no-${name}` : [];
  });
}
