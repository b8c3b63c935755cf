// The headings, notes and closing lines of help.
import { type PhraseMaker, phraseOf } from './phrase.js';

export const helpEntries = {
  /** Puts the colon on each title, an author's own too. */
  heading: ({ title }: { title: string }) => `${title}:`,
  usageTitle: 'Usage',
  aliasesTitle: 'Aliases',
  argumentsTitle: 'Arguments',
  subcommandsTitle: 'Subcommands',
  groupTitle: ({ group }: { group: string }) => `Subcommands for ${group}`,
  flagsTitle: 'Flags',
  importantFlagsTitle: 'Important flags',
  inheritedFlagsTitle: 'Inherited flags',
  localFlagsTitle: 'Flags without a subcommand',
  defaultFlagsTitle: ({ command }: { command: string }) => `Flags of ${command}`,
  rulesTitle: 'Rules',
  environmentTitle: 'Environment',
  examplesTitle: 'Examples',
  seeAlsoTitle: 'See also',
  authorsTitle: 'Authors',

  deprecatedPage: ({ advice }: { advice: string }) =>
    advice ? `Deprecated: ${advice}` : 'Deprecated.',
  unavailableSynopsis: ({ reason }: { reason: string }) => `(unavailable: ${reason})`,
  runForDetails: ({ line }: { line: string }) => `Run "${line}" for details.`,
  runForFlags: ({ line }: { line: string }) => `Run "${line}" for all the flags.`,
  runForAdvanced: ({ line }: { line: string }) => `Run "${line}" for the advanced items too.`,

  defaultCommandNote: 'default',
  deprecatedNote: ({ advice }: { advice: string }) =>
    advice ? `deprecated: ${advice}` : 'deprecated',
  requiredNote: 'required',
  promptNote: 'asked for if not given',
  argvOnlyNote: 'command line only',
  repeatableNote: 'repeatable',
  choicesNote: ({ choices }: { choices: readonly string[] }) => `one of: ${choices.join(', ')}`,
  minNote: ({ min }: { min: string }) => `min: ${min}`,
  maxNote: ({ max }: { max: string }) => `max: ${max}`,
  separatorNote: ({ separator }: { separator: string }) => `split at "${separator}"`,
  trimmedNote: ({ separator }: { separator: string }) => `split at "${separator}" and trimmed`,
  defaultNote: ({ value }: { value: string }) => `default: ${value}`,
  implicitNote: ({ value }: { value: string }) => `no value means ${value}`,
  variablesNote: ({ variables }: { variables: readonly string[] }) =>
    `env: ${variables.join(', ')}`,
  atLeastNote: ({ min }: { min: number }) => `at least ${min} values`,
  atMostNote: ({ max }: { max: number }) => `at most ${max} value${max > 1 ? 's' : ''}`,
  atLeastEachNote: ({ min }: { min: number }) => `at least ${min} values each time`,
  atMostEachNote: ({ max }: { max: number }) =>
    `at most ${max} value${max > 1 ? 's' : ''} each time`,
  unknownFlagsNote: 'also takes unknown flags',
  verbatimNote: 'also takes unknown flags and --',
};

export const phrase: PhraseMaker<typeof helpEntries> = (key, ...values) =>
  phraseOf(helpEntries, key, values);

export const groupTitle = (group: string) =>
  group ? phrase('groupTitle', { group }) : phrase('subcommandsTitle');

/** The note or the sentence for what is `deprecated`, with any advice. */
export function deprecation(
  key: 'deprecatedNote' | 'deprecatedPage',
  deprecated?: boolean | string,
) {
  return deprecated ? phrase(key, { advice: deprecated === true ? '' : deprecated }) : undefined;
}
