// The mistakes in a JSON file.
import { phrasesOf } from '../shared/phrases.js';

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

export const phrase = phrasesOf(jsonEntries);
