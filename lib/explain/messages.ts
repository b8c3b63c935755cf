// The wording of errors and warnings, which is loaded on demand.
import { ExitError, type Misspelling, UsageError } from '../errors.js';
import { type Env, readEnv } from '../io.js';
import { MAX_MESSAGE } from '../limits.js';
import { messageOf, printable, quote, shorten } from '../text.js';
import type { Trail } from '../route/trail.js';

/** The default report of an error: empty for a silent one. */
export async function errorText(trail: Trail, error: unknown, env: Env): Promise<string> {
  if (error instanceof UsageError) {
    const cause = shorten(error.message, MAX_MESSAGE);
    return message(trail, cause, await suggest(error.misspelling), helpHint(trail));
  }
  if (error instanceof ExitError) return error.message && message(trail, error.message);
  const withStack = /(^|[\s,])(subcommands|\*)($|[\s,])/i.test(readEnv(env, 'NODE_DEBUG') ?? '');
  const texts = withCauses(error).map(
    (each) => (withStack && (each as Error)?.stack) || messageOf(each),
  );
  return message(trail, texts.join('\n  caused by: '));
}

export async function warningText(trail: Trail, warning: string, misspelling?: Misspelling) {
  return message(trail, `warning: ${shorten(warning, MAX_MESSAGE)}`, await suggest(misspelling));
}

/** A line for each typo that was mended. */
export function typoText(trail: Trail): string {
  return trail.steps
    .filter(({ isTypo }) => isTypo)
    .map(({ typed, name }) => message(trail, `took ${quote(typed)} to mean ${quote(name)}`))
    .join('');
}

function message({ shown, parent, startedAs }: Trail, ...lines: (string | undefined)[]): string {
  // A tool that failed to load has no step yet, but it is what the user started.
  const path = (!parent && startedAs) || shown.join(' ');
  return `${printable(`${path}: ${lines.filter(Boolean).join('\n')}`)}\n`;
}

async function suggest(misspelling: Misspelling | undefined): Promise<string | undefined> {
  return misspelling && (await import('./suggest.js')).didYouMean(misspelling);
}

function helpHint({ shown, last }: Trail): string | undefined {
  const words = [...shown];
  // A raw command would get a --help that follows its name as one more word.
  const at = words.length - (last.command.raw ? 1 : 0);
  words.splice(at, 0, '--help');
  return at ? `Run "${words.join(' ')}" for usage.` : undefined;
}

function withCauses(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    if (!(link instanceof Object) || chain.size > 20) continue;
    if (link instanceof AggregateError) for (const each of link.errors) chain.add(each);
    if ('cause' in link && link.cause !== undefined) chain.add(link.cause);
  }
  return [...chain];
}
