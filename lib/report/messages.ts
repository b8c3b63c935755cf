// What a run writes on stderr.
import { isExitError, isPromptInterrupted, isUsageError } from '../brand.js';
import type { Commander } from '../commander.js';
import type { Command } from '../define/command.js';
import { PROGRESS } from '../define/entry.js';
import type { Misspelling } from '../errors.js';
import type { Env } from '../io.js';
import type { Warning } from '../mistake.js';
import type { Settings } from '../resolve/settings.js';
import type { Trail } from '../route/trail.js';
import { type ErrorReport, causesOf } from '../run/handle.js';
import { listed, present, toArray } from '../shared/lists.js';
import { conceal } from '../shared/masking.js';
import { takesVerbatim } from '../shared/operands.js';
import { longName } from '../shared/parameters.js';
import { dashed } from '../shared/spelling.js';
import {
  foreignSpanOf,
  messageOf,
  printable,
  quote,
  shorten,
  withoutColor,
} from '../shared/text.js';
import { readEnv } from '../shared/variables.js';
import { type Line, type RunFacts, lineOf, show } from './echo.js';
import { didYouMean } from './suggest.js';
import { descendantsOf, namedCommands } from './tree.js';

/** The longest usage error or warning that is printed whole. */
const MAX_MESSAGE = 2000;

/** An error in words, and the default report of it. */
export function errorReport(error: unknown, facts: RunFacts): ErrorReport {
  const { trail } = facts.state;
  const { secrets } = lineOf(facts);
  const report = (path: readonly string[], words: string, hint?: string) => ({
    message: printable(words),
    text: words || hint ? message(path, words, hint) : '',
  });
  if (isExitError(error)) return report(pathOf(trail), conceal(error.message, secrets));
  if (isPromptInterrupted(error))
    return { ...report([], conceal(error.message, secrets)), text: '' };
  if (!isUsageError(error)) return report(pathOf(trail), ...thrownText(error, secrets, facts.env));

  const { misspelling, commandPath } = error;
  const [start, end] = foreignSpanOf(error);
  const text = error.message;
  const masked = text.slice(0, start) + conceal(text.slice(start, end), secrets) + text.slice(end);
  const cause = shorten(masked, MAX_MESSAGE);
  const isSecret = misspelling && secrets.includes(misspelling.word);
  const suggestion = misspelling && !isSecret ? didYouMean(misspelling) : undefined;
  const hint = commandPath
    ? helpHint(commandPath)
    : helpHint(typedPath(trail), trail.last.command.raw && !trail.last.isDefault);
  return report(commandPath ?? pathOf(trail), present([cause, suggestion]).join('\n'), hint);
}

export function maskSecrets(text: string, facts: RunFacts): string {
  return conceal(text, lineOf(facts).secrets);
}

/** What an error and its causes say, and a hint if one of them looks like a bug. */
function thrownText(error: unknown, secrets: readonly string[], env: Env): [string, string?] {
  if (error === undefined || error === null || error === '') return ['failed, and gave no reason'];
  const withStack = /(^|[\s,])(subcommands|\*)($|[\s,])/i.test(readEnv(env, 'NODE_DEBUG') ?? '');
  const chain = causesOf(error) as (Partial<Error> | undefined)[];
  const texts = chain.map((each) =>
    conceal((withStack && each?.stack) || messageOf(each), secrets),
  );
  const isBug = chain.some((each) => each?.name === 'TypeError' || each?.name === 'ReferenceError');
  const hint = isBug && !withStack ? 'Set NODE_DEBUG=subcommands to see the stack.' : undefined;
  return [texts.join('\n  caused by: '), hint];
}

export function warningText(trail: Trail, warning: string, misspelling?: Misspelling): string {
  const suggestion = misspelling && didYouMean(misspelling);
  return message(pathOf(trail), `warning: ${shorten(warning, MAX_MESSAGE)}`, suggestion);
}

/** What a user is told before a command runs. */
export function noticeText(facts: RunFacts): string {
  const { trail, warnings } = facts.state;
  const { settings } = facts.values;
  const isDeprecated = [...trail.steps, ...trail.flags].some(({ deprecated }) => deprecated);
  const renamed = trail.steps.filter(({ isFormer }) => isFormer);
  const texts = [
    ...renamed.map(({ typed, name }) => `${quote(typed)} is now called ${quote(name)}`),
    ...(warnings.length ? describeWarnings(warnings, lineOf(facts)) : []),
  ].map((text) => warningText(trail, text));
  return (
    guessText(trail) +
    [...new Set(texts)].join('') +
    (isDeprecated ? deprecationText(trail, settings) : '')
  );
}

function describeWarnings(warnings: readonly Warning[], line: Line): string[] {
  const named = namedCommands(line);
  return warnings.map((warning) => describeWarning(warning, line, named));
}

function describeWarning(warning: Warning, line: Line, named: Command[]): string {
  if (warning.kind === 'formerName') {
    const { name, flag } = warning;
    const negation = toArray(flag.formerly).includes(name) ? '' : 'no-';
    return `${dashed(name)} is now called ${dashed(negation + (longName(flag) ?? flag.name))}`;
  }
  if (warning.kind === 'shadowedFlag') {
    const [flag, name] = [warning.word, quote(warning.name)];
    return `${name} has a ${flag} of its own, which is not set. To set it, write ${flag} after ${name}.`;
  }
  if (warning.kind === 'attachedLetters') {
    const { head, flag, text } = warning;
    const shown = show(text, flag, line, named);
    // A verbatim list would get the `--` too.
    const canPassOn = !takesVerbatim(line.trail.last);
    const fix = `If that is meant, write ${head} and its value as two words.`;
    const other = canPassOn ? ' To pass the word on, put -- before it.' : '';
    return `took ${quote(head + shown)} as ${head} with the value ${quote(shown)}. ${fix}${other}`;
  }
  const word = quote(show(warning.word, 'typo', line, named));
  return `took ${word} as an operand. Did you mean the command ${listed(warning.names.map(quote), 'or')}?`;
}

/** A line for each guess that the user should know of. */
function guessText(trail: Trail): string {
  return trail.steps
    .filter(({ isAnnounced }) => isAnnounced)
    .map(({ typed, name }) => message(trail.shown, `took ${quote(typed)} to mean ${quote(name)}`))
    .join('');
}

/** A line for each deprecated command on the trail, and each deprecated flag that was given. */
function deprecationText(trail: Trail, settings: Settings): string {
  const given = [...settings].filter(([, { source }]) => source !== 'default');
  const flags = given.map(([{ name, deprecated }, { origin }]) => ({
    what: dashed(name) + (origin === undefined ? '' : ` (from ${origin})`),
    deprecated,
  }));
  const commands = trail.steps.map(({ name, deprecated }) => ({ what: quote(name), deprecated }));
  return [...commands, ...flags]
    .filter(({ deprecated }) => deprecated)
    .map(({ what, deprecated }) => {
      const advice = deprecated === true ? '' : `: ${withoutColor(String(deprecated))}`;
      return warningText(trail, `${what} is deprecated${advice}`);
    })
    .join('');
}

/** The path that a message starts with. The user typed no default command's name. */
export function typedPath({ shown, parent, last }: Trail): readonly string[] {
  return last.isDefault ? typedPath(parent!) : shown;
}

/** The same, or `startedAs` for a multicall tool that failed to load and so has no step. */
function pathOf(trail: Trail): readonly string[] {
  return !trail.parent && trail.startedAs ? [trail.startedAs] : typedPath(trail);
}

function message(path: readonly string[], ...lines: (string | undefined)[]): string {
  return `${printable(`${path.join(' ')}: ${lines.filter(Boolean).join('\n')}`)}\n`;
}

function helpHint(path: readonly string[], isRaw = false): string | undefined {
  // A raw command would get a --help that follows its name as one more word.
  const at = path.length - (isRaw ? 1 : 0);
  return at ? `Run "${path.toSpliced(at, 0, '--help').join(' ')}" for usage.` : undefined;
}

/** Why the process is ending although its run is not over. */
export function stallText(root: Commander): string {
  const stuck = descendantsOf(root).find(
    ({ entry }) => entry[PROGRESS]?.loading && !entry[PROGRESS].loaded,
  );
  const lines = stuck
    ? [
        `the command ${quote(stuck.path.join(' '))} never finished loading`,
        'Its module probably imports the file that awaits main(), so that each waits for the other.',
        'Move what they share, such as a flag, to a module of its own.',
      ]
    : [
        'the run never finished: it waits for something that can no longer happen',
        'A prompt does that when its input is closed.',
      ];
  return printable(`${root.name}: ${lines.join('\n')}\n`);
}
