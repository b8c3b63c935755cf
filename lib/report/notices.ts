// Warnings, and all else that a user is told before a command runs.
import type { Command } from '../contracts/command.js';
import type { Misspelling } from '../contracts/errors.js';
import type { WarningReport } from '../contracts/report.js';
import type { Step } from '../contracts/route.js';
import { originPhrase } from '../english/core.js';
import { phrase } from '../english/report.js';
import type { Mistake, Warning } from '../model/mistake.js';
import { takesVerbatim } from '../model/operands.js';
import { longName } from '../model/parameters.js';
import type { Settings } from '../model/settings.js';
import { sayFor } from '../model/speaker.js';
import type { Trail } from '../model/trail.js';
import { quietContext } from '../run/quiet-context.js';
import type { Run } from '../run/run.js';
import { toArray } from '../shared/lists.js';
import { conceal } from '../shared/masking.js';
import { type Text, composed } from '../shared/phrases.js';
import { dashed } from '../shared/spelling.js';
import { inLine, printable, shorten, withoutColor } from '../shared/text.js';
import { type Line, lineOf, show } from './echo.js';
import { diagnose, withOrigin } from './mistakes.js';
import { MAX_MESSAGE, inLines, masked, output, pathOf } from './output.js';
import { didYouMean, suggestionsFor } from './suggest.js';
import { namedCommands } from './tree.js';

/** The warnings of the variables and sources. */
export async function tellDoubts(run: Run): Promise<void> {
  const secrets = run.secrets();
  const warnings = run.doubts.splice(0).map(([warning, misspelling]) =>
    warningOf(
      'doubtfulSource',
      masked(warning, (text) => conceal(text, secrets)),
      run,
      misspelling,
    ),
  );
  await tell(await Promise.all(warnings), run);
}

/** For `tool nonsense --help`, which gets the overview. */
export async function tellUnknownCommand(mistake: Mistake, run: Run): Promise<void> {
  const { words, misspelling } = await diagnose(mistake, run);
  await tell([await warningOf('doubtfulLine', words, run, misspelling)], run);
}

/** The guesses, the warnings of the line, and what is deprecated, after any of the sources. */
export async function tellNotices(run: Run): Promise<void> {
  await tellDoubts(run);
  const { trail, warnings } = run.state;
  const named = ({ typed, name }: Step) => ({ word: inLine(typed), command: inLine(name) });
  const guesses = trail.steps
    .filter(({ isAnnounced }) => isAnnounced)
    .map((step) => phrase('guessedCommand', named(step)))
    .map((guess) => reportOf('guessedCommand', guess, guess, trail.shown, run));
  const renamed = trail.steps
    .filter(({ isFormer }) => isFormer)
    .map((step) => warningOf('deprecated', phrase('renamedCommand', named(step)), run));
  const doubts = (warnings.length ? describeWarnings(warnings, lineOf(run)) : []).map((words, at) =>
    warningOf(warnings[at]!.kind === 'formerName' ? 'deprecated' : 'doubtfulLine', words, run),
  );
  const deprecated = deprecations(trail, run.settings).map((words) =>
    warningOf('deprecated', words, run),
  );
  const all = await Promise.all([...guesses, ...renamed, ...doubts, ...deprecated]);
  await tell([...new Map(all.map((each) => [each.text, each])).values()], run);
}

async function tell(warnings: readonly WarningReport[], run: Run): Promise<void> {
  const onWarning = run.handler('onWarning');
  if (onWarning) for (const each of warnings) await onWarning(each, quietContext(run, 'onWarning'));
  else if (warnings.length) return run.stderr.write(warnings.map(({ text }) => text).join(''));
}

function warningOf(code: string, words: Text, run: Run, misspelling?: Misspelling) {
  const message = composed([words], ([all]) => shorten(all!, MAX_MESSAGE));
  const suggestion = misspelling && didYouMean(suggestionsFor(misspelling));
  const printed = inLines([phrase('warning', { message }), suggestion]);
  return reportOf(code, inLines([message, suggestion]), printed, pathOf(run.trail), run);
}

async function reportOf(
  code: string,
  message: Text,
  printed: Text,
  path: readonly string[],
  run: Run,
): Promise<WarningReport> {
  const text = await output(run, 'warning', path, printed);
  return { code, message: printable((await sayFor(run.speaker, [message]))(message)), text };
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
