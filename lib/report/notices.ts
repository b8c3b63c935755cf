// Warnings, and all else that a user is told before a command runs.
import type { Command } from '../contracts/command.js';
import type { Misspelling } from '../contracts/errors.js';
import { originPhrase } from '../english/core.js';
import { phrase } from '../english/report.js';
import type { Mistake, Warning } from '../model/mistake.js';
import { takesVerbatim } from '../model/operands.js';
import { longName } from '../model/parameters.js';
import type { Settings } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import type { Run } from '../run/run.js';
import { toArray } from '../shared/lists.js';
import { type Text, composed } from '../shared/phrases.js';
import { dashed } from '../shared/spelling.js';
import { inLine, shorten, withoutColor } from '../shared/text.js';
import { type Line, lineOf, show } from './echo.js';
import { diagnose, withOrigin } from './mistakes.js';
import { MAX_MESSAGE, output, pathOf } from './output.js';
import { didYouMean, suggestionsFor } from './suggest.js';
import { namedCommands } from './tree.js';

export function warningText(run: Run, warning: Text, misspelling?: Misspelling) {
  const message = composed([warning], ([all]) => shorten(all!, MAX_MESSAGE));
  const suggestion = misspelling && didYouMean(suggestionsFor(misspelling));
  return output(run, 'warning', pathOf(run.trail), phrase('warning', { message }), suggestion);
}

/** For `tool nonsense --help`, which gets the overview. */
export async function unknownCommandWarning(mistake: Mistake, run: Run): Promise<string> {
  const { words, misspelling } = await diagnose(mistake, run);
  return warningText(run, words, misspelling);
}

/** The guesses, the warnings of the line, and what is deprecated. */
export async function noticeText(run: Run): Promise<string> {
  const { trail, warnings } = run.state;
  const warn = (warning: Text) => warningText(run, warning);
  const guesses = trail.steps
    .filter(({ isAnnounced }) => isAnnounced)
    .map(({ typed, name }) =>
      phrase('guessedCommand', { word: inLine(typed), command: inLine(name) }),
    )
    .map((guess) => output(run, 'warning', trail.shown, guess));
  const renamed = trail.steps
    .filter(({ isFormer }) => isFormer)
    .map(({ typed, name }) =>
      phrase('renamedCommand', { word: inLine(typed), command: inLine(name) }),
    );
  const doubts = warnings.length ? describeWarnings(warnings, lineOf(run)) : [];
  return [
    ...(await Promise.all(guesses)),
    ...new Set(await Promise.all([...renamed, ...doubts].map(warn))),
    ...(await Promise.all(deprecations(trail, run.settings).map(warn))),
  ].join('');
}

function describeWarnings(warnings: readonly Warning[], line: Line): Text[] {
  const named = namedCommands(line);
  return warnings.map((warning) => describeWarning(warning, line, named));
}

function describeWarning(warning: Warning, line: Line, named: Command[]): Text {
  switch (warning.kind) {
    case 'formerName': {
      const { name, flag } = warning;
      const negation = toArray(flag.formerly).includes(name) ? '' : 'no-';
      const current = dashed(negation + (longName(flag) ?? flag.name));
      return originPhrase('nowCalled', { old: dashed(name), name: current });
    }
    case 'shadowedFlag':
      return phrase('shadowedFlag', { command: inLine(warning.name), flag: warning.word });
    case 'attachedLetters': {
      const { head, flag, text } = warning;
      const shown = show(text, flag, line, named);
      const values = { word: inLine(head + shown), flag: head, value: inLine(shown) };
      const message = phrase('attachedLetters', values);
      // A verbatim list would get the `--` too.
      return takesVerbatim(line.trail.last) ? message : phrase('orPassOn', { message });
    }
    case 'nearMiss': {
      const word = inLine(show(warning.word, 'typo', line, named));
      return phrase('nearMiss', { word, commands: warning.names.map(inLine) });
    }
  }
}

/** One for each deprecated command on the trail, and each deprecated flag that was given. */
function deprecations({ steps }: Trail, settings: Settings): Text[] {
  const adviceOf = (deprecated: unknown) =>
    deprecated === true ? '' : withoutColor(String(deprecated));
  const commands = steps
    .filter(({ deprecated }) => deprecated)
    .map(({ name, deprecated }) =>
      phrase('deprecatedCommand', { command: inLine(name), advice: adviceOf(deprecated) }),
    );
  const flags = [...settings]
    .filter(([{ deprecated }, { source }]) => deprecated && source !== 'default')
    .map(([flag, { from }]) =>
      phrase('deprecatedFlag', { flag: withOrigin(flag, from), advice: adviceOf(flag.deprecated) }),
    );
  return [...commands, ...flags];
}
