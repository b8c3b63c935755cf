// The words of `subcommands/config`. Each part loads with the code that says it.
import { type PhraseMaker, phraseOf } from './phrase.js';

/** The mistakes in a config or `.env` file. */
export const configEntries = {
  badConfigFile: ({ file, reason }: { file: string; reason: string }) =>
    `config file ${file}: ${reason}`,
  badEnvFile: ({ file, reason }: { file: string; reason: string }) => `env file ${file}: ${reason}`,
  loaderFailed: ({ reason }: { reason: string }) => `cannot load the config: ${reason}`,
  emptyConfigName: "the config file's name is empty",
  emptyEnvName: "the env file's name is empty",
  fileIsMissing: 'no such file',
  fileIsFolder: 'it is a folder',
  fileTooLarge: ({ max }: { max: number }) => `larger than the limit of ${max} MiB`,
  badEncoding: ({ line, encoding }: { line: number; encoding: string }) =>
    `line ${line} is not valid ${encoding} text; save the file as UTF-8`,
  codeFence: 'it starts with a Markdown code fence; remove that',
  noBreakSpace: ({ line }: { line: number }) =>
    `line ${line} has a no-break space, which may need to be a plain one`,
  notJson: ({ reason }: { reason: string }) => `not valid JSON: ${reason}`,
  notJsonAtAll: 'not valid JSON',
  notStrictJson: 'not valid JSON; look for a comment or a trailing comma',

  notKeysAndValues: 'expected keys and values at the top level',
  sectionNeedsKeys: ({ origin }: { origin: string }) =>
    `${origin} names a command, so it must hold keys and values`,
  notOneValue: ({ origin }: { origin: string }) => `${origin} must be one plain value`,
  notListOfValues: ({ origin }: { origin: string }) => `${origin} must be a list of plain values`,
  inexactNumber: ({ origin }: { origin: string }) =>
    `${origin} is too large to have been read exactly; put it in quotes`,
  separatorInFolder: ({ origin, separator }: { origin: string; separator: string }) =>
    `${origin} is split at "${separator}", which its folder's name holds`,
  renamedKey: ({ origin, key }: { origin: string; key: string }) =>
    `${origin} is now called "${key}"`,
  argvOnlyKey: ({ origin, flag }: { origin: string; flag: string }) =>
    `${origin} is ignored, since only the command line can set ${flag}`,
  unknownKey: ({ origin }: { origin: string }) => `unknown ${origin}`,
  moreUnknownKeys: ({ count, file }: { count: number; file: string }) =>
    `${count} more unknown keys in ${file}`,
  moreUnknownConfigKeys: ({ count }: { count: number }) =>
    `${count} more unknown keys in the config`,
  setKeyToFalse: ({ key }: { key: string }) => `to turn it off, set "${key}" to false`,
  keyBelongs: ({ places }: { places: readonly string[] }) => `it belongs ${places.join(' or ')}`,
  atTopLevel: 'at the top level',
  inSection: ({ section }: { section: string }) => `in section "${section}"`,
  inMoreSections: ({ count }: { count: number }) => `in one of ${count} more`,

  envSkipped: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} is skipped, since it is not NAME=value`,
  envStrayQuote: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} has a curly or unclosed quote, which stays in the value`,
  envSwallowedLine: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} has an unclosed quote, so a later NAME=value is taken as part of its value`,
  envComment: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} has a # that starts a comment; to keep it, put the value in quotes`,
  envAfterQuote: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} goes on after its closing quote, and that part is left out`,
  envInnerQuotes: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} has more quotes in it, and all up to the last is taken as the value`,
  envBackslash: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} has a backslash that other tools read differently`,
  envEscape: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} has a backslash that other tools read differently; between single quotes it is only text`,
  envDollar: ({ line, file }: { line: number; file: string }) =>
    `line ${line} of ${file} has a $ that is not expanded; if that is meant, put the value in single quotes`,
};

export const phrase: PhraseMaker<typeof configEntries> = (key, ...values) =>
  phraseOf(configEntries, key, values);

/** The mistakes in a JSON file. */
export const jsonEntries = {
  reasonAt: ({ reason, line, column }: { reason: string; line: number; column: number }) =>
    `${reason} at line ${line}, column ${column}`,
  reasonWithHint: ({ reason, hint }: { reason: string; hint: string }) => `${reason}; ${hint}`,
  jsonOpenComment: 'no closing */ for the comment',
  jsonBadString: 'a bad escape, a line break or no closing quote in the string',
  jsonNoComma: ({ closer }: { closer: string }) => `expected "," or "${closer}"`,
  jsonNoKey: 'expected a key in double quotes',
  jsonNoColon: 'expected ":"',
  jsonNoValue: 'expected a JSON value',
  jsonNoEnd: 'expected the end of the file',
  jsonTooDeep: ({ max }: { max: number }) => `nested more than ${max} deep`,
  jsonQuotesHint: 'JSON has only straight double quotes',
  jsonCommentHint: 'a comment starts with //',
  jsonNumberHint: 'a JSON number must be finite',
  jsonWordsHint: 'JSON writes true, false and null',
};

export const jsonPhrase: PhraseMaker<typeof jsonEntries> = (key, ...values) =>
  phraseOf(jsonEntries, key, values);

/** The help of the `settings` command. */
export const settingsEntries = {
  settingsSynopsis: "show each flag's value, and where it came from",
  settingsJsonFlag: 'print them as JSON',
  settingsArgument: 'the command whose flags to show',
};

export const settingsPhrase: PhraseMaker<typeof settingsEntries> = (key, ...values) =>
  phraseOf(settingsEntries, key, values);

/** What the `settings` command says in a row, where it names no variable or file. */
export const listingEntries = {
  fromCommandLine: 'command line',
  fromDefault: 'default',
  notSet: 'not set',
  badSetting: ({ origin, reason }: { origin: string; reason: string }) =>
    `${origin} is invalid: ${reason}`,
};

export const listingPhrase: PhraseMaker<typeof listingEntries> = (key, ...values) =>
  phraseOf(listingEntries, key, values);
