import { ExitError, type Misspelling, UsageError } from '../errors.js';
import { readEnv } from '../io.js';
import { MAX_MESSAGE } from '../limits.js';
import { messageOf, printable, shorten } from '../text.js';
import { type Run, writerOf } from './run.js';
import type { Trail } from './trail.js';

/** The default report of an error. */
export async function report(run: Run, error: unknown): Promise<void> {
  const { mistake } = run;
  const trail = mistake && mistake.error === error ? mistake.trail : run.trail;
  if (error instanceof UsageError) {
    const cause = shorten(error.message, MAX_MESSAGE);
    say(run, trail, [cause, await suggest(error.misspelling), helpHint(trail)]);
  } else if (!(error instanceof ExitError)) {
    const withStack = /(^|[\s,])(subcommands|\*)($|[\s,])/i.test(
      readEnv(run.env, 'NODE_DEBUG') ?? '',
    );
    const lines = withCauses(error).map(
      (each) => (withStack && (each as Error)?.stack) || messageOf(each),
    );
    say(run, trail, [lines.join('\n  caused by: ')]);
  } else if (error.message) say(run, trail, [error.message]);
}

export async function warn(run: Run, message: string, misspelling?: Misspelling): Promise<void> {
  say(run, run.trail, [`warning: ${shorten(message, MAX_MESSAGE)}`, await suggest(misspelling)]);
}

export function say(run: Run, { shown }: Trail, lines: (string | undefined)[]): void {
  const text = `${shown.join(' ')}: ${lines.filter(Boolean).join('\n')}`;
  writerOf(run, 'stderr').write(`${printable(text)}\n`);
}

async function suggest(misspelling: Misspelling | undefined): Promise<string | undefined> {
  return misspelling && (await import('../match/suggest.js')).didYouMean(misspelling);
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
