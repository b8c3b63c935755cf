// What the scripts read. Users save them, so a form that was released must stay.
import type { Env } from 'subcommands';
import { CONTROL } from '../../../shared/text.js';
import { BEGIN, END } from '../shells.js';
import type { Offer } from './offer.js';

/** Completes the last of the words that follow the program's name. */
export type Complete = (words: readonly string[], ignoresCase: boolean) => Promise<Offer>;

type Answer = (question: readonly string[], complete: Complete, env: Env) => Promise<string>;

/** How to reply to what one shell's script asks. */
export interface Shell {
  readonly answer: Answer;
  /** Only for a shell that once had a script without marks, since users may have saved it. */
  readonly answerUnmarked?: Answer;
}

/** Each line starts with a word that says what it is, so no candidate can pass for a mark. */
export function markedReply(lines: readonly string[]): string {
  return `\n${[BEGIN, ...lines, END].join('\n')}\n`;
}

/** The lines that ask for file names. `lead` precedes the name in the text that is replaced. */
export function fileLines({ files }: Offer, lead: string): string[] {
  if (!files || CONTROL.test(lead)) return [];
  const endings = files.extensions?.filter((ending) => !CONTROL.test(ending)) ?? [];
  return [
    files.kind === 'directory' ? 'files folders' : 'files all',
    `lead ${lead}`,
    ...endings.map((ending) => `ending ${ending}`),
  ];
}

/** The reply to a script of the first release: either candidates or any file's name, and no end mark. */
export function unmarkedReply({ files, prefix }: Offer, lines: readonly string[]): string {
  const body = files && !lines.length ? [`:files:${prefix}`] : [':words:', ...lines];
  return `\n${body.join('\n')}\n`;
}
