// The report of an error: its words, the default output, and its facts for a script.
import type { UsageError } from '../contracts/errors.js';
import type { Env } from '../contracts/io.js';
import type { FullReport } from '../contracts/report.js';
import { PROGRESS } from '../define/entry.js';
import { phrase } from '../english/report.js';
import { diagnosisOf } from '../model/diagnosis.js';
import { sayFor } from '../model/speaker.js';
import {
  causesOf,
  isExitError,
  isPromptInterrupted,
  isUsageError,
  wordsOf,
} from '../model/thrown.js';
import type { Trail } from '../model/trail.js';
import { readEnv } from '../model/variables.js';
import type { Run } from '../run/run.js';
import { conceal } from '../shared/masking.js';
import { type Text, composed } from '../shared/phrases.js';
import { inLine, printable, shorten } from '../shared/text.js';
import { MAX_MESSAGE, type Mask, inLines, masked, output, pathOf, typedPath } from './output.js';
import { didYouMean, suggestionsFor } from './suggest.js';
import { descendantsOf } from './tree.js';

/** What is to be said of an error. */
interface Account {
  readonly words: Text;
  readonly hint?: Text | undefined;
  readonly path?: readonly string[] | undefined;
  readonly word?: string | undefined;
  readonly suggestions?: readonly string[];
}

export async function errorReport(error: unknown, run: Run): Promise<Omit<FullReport, 'status'>> {
  const secrets = run.secrets();
  const mask: Mask = (text) => conceal(text, secrets);
  const account = accountOf(error, mask, run);
  const { words, hint, path = pathOf(run.trail), suggestions = [] } = account;
  const message = (await sayFor(run.speaker, [words]))(words);
  const isSilent = (!message && !hint) || isPromptInterrupted(error);
  const { code, parameters = [], word = account.word, origin, text } = diagnosisOf(error);
  return {
    message: printable(message),
    text: text ?? (isSilent ? '' : await output(run, 'error', path, message, hint)),
    code: code ?? ownCode(error, mask),
    parameters,
    ...(word !== undefined && { word }),
    ...(origin !== undefined && { origin: mask(origin) }),
    suggestions,
  };
}

function ownCode(error: unknown, mask: Mask): string {
  const { code } = Object(error) as { code?: unknown };
  // A code that the program chose must stay whole, although a short secret may be a part of it.
  const isChosen = isUsageError(error) || isExitError(error);
  if (typeof code === 'string') return isChosen ? code : mask(code);
  return isUsageError(error) ? 'usage' : 'failure';
}

function accountOf(error: unknown, mask: Mask, { trail, env }: Run): Account {
  if (isUsageError(error)) return usageAccount(error, mask, trail);
  if (isExitError(error)) return { words: masked(diagnosisOf(error).words ?? error.message, mask) };
  return failureAccount(error, mask, env);
}

function usageAccount(error: UsageError, mask: Mask, trail: Trail): Account {
  const { misspelling, commandPath } = error;
  const cause = masked(diagnosisOf(error).words ?? error.message, mask);
  const word = misspelling && mask(misspelling.word);
  const isSecret = word === '***' && word !== misspelling?.word;
  const suggestions = misspelling && !isSecret ? suggestionsFor(misspelling) : [];
  const shortened = composed([cause], ([all]) => shorten(all!, MAX_MESSAGE));
  const hint = commandPath
    ? helpHint(commandPath)
    : helpHint(typedPath(trail), trail.last.command.raw && !trail.last.isDefault);
  const words = inLines([shortened, didYouMean(suggestions)]);
  return { words, hint, path: commandPath, word, suggestions };
}

function helpHint(path: readonly string[], isRaw = false): Text | undefined {
  // A raw command would get a --help that follows its name as one more word.
  const at = path.length - (isRaw ? 1 : 0);
  return at
    ? phrase('runForUsage', { line: path.toSpliced(at, 0, '--help').join(' ') })
    : undefined;
}

/** What an error and its causes say, and a hint if one of them looks like a bug. */
function failureAccount(error: unknown, mask: Mask, env: Env): Account {
  if (error === undefined || error === null || error === '') return { words: phrase('noReason') };
  const withStack = /(^|[\s,])(subcommands|\*)($|[\s,])/i.test(readEnv(env, 'NODE_DEBUG') ?? '');
  const chain = causesOf(error) as (Partial<Error> | undefined)[];
  const texts = chain.map((each, at) => {
    const reason = masked((withStack && each?.stack) || wordsOf(each), mask);
    return at ? phrase('causedBy', { reason }) : reason;
  });
  const isBug = chain.some((each) => each?.name === 'TypeError' || each?.name === 'ReferenceError');
  return {
    words: composed(texts, (said) => said.join('\n  ')),
    hint:
      isBug && !withStack
        ? phrase('setForStack', { setting: 'NODE_DEBUG=subcommands' })
        : undefined,
  };
}

/** Why the process is ending although its run is not over. */
export function stallText(run: Run): Promise<string> {
  const root = run.trail.commander;
  const stuck = descendantsOf(root).find(
    ({ entry }) => entry[PROGRESS]?.loading && !entry[PROGRESS].loaded,
  );
  const words = stuck
    ? phrase('neverLoaded', { command: inLine(stuck.path.join(' ')) })
    : phrase('neverFinished');
  return output(run, 'error', [root.name], words);
}
