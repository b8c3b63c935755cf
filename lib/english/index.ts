// Every sentence that the library says to a program's user is in this folder. Each part is loaded with
// the code that says it. Users translate these keys and values, so none can ever change.
import { completionEntries, installEntries, scriptEntries, tabEntries } from './completion.js';
import { configEntries, jsonEntries, listingEntries, settingsEntries } from './config.js';
import { builtinEntries, originEntries, parserEntries, runEntries, typeEntries } from './core.js';
import { helpEntries } from './help.js';
import { multicallEntries } from './multicall.js';
import { promptEntries } from './prompts.js';
import { hintEntries, mistakeEntries, refusalEntries } from './report.js';
import { ruleEntries } from './rules.js';
import { callEntries, mcpEntries, peerEntries, resultEntries } from './tools.js';
import { valueEntries } from './values.js';

export const english = {
  ...builtinEntries,
  ...callEntries,
  ...completionEntries,
  ...configEntries,
  ...helpEntries,
  ...hintEntries,
  ...installEntries,
  ...jsonEntries,
  ...listingEntries,
  ...mcpEntries,
  ...mistakeEntries,
  ...multicallEntries,
  ...originEntries,
  ...parserEntries,
  ...peerEntries,
  ...promptEntries,
  ...refusalEntries,
  ...resultEntries,
  ...ruleEntries,
  ...runEntries,
  ...scriptEntries,
  ...settingsEntries,
  ...tabEntries,
  ...typeEntries,
  ...valueEntries,
};

/** The keys that came after the first catalogues were written. Those must still count as whole. */
// prettier-ignore
export const LATER_KEYS = [
  'badResult', 'endedWithStatus', 'envSwallowedLine', 'inputNotObject', 'itemWouldBeTrimmed',
  'itemWouldSplit', 'keyInConfig', 'mcpReadOnlyFlag', 'mcpSynopsis', 'missingPackage',
  'moreUnknownConfigKeys', 'noChoiceLabel', 'noLabel', 'noResult', 'notJsonObject', 'notOnPath',
  'quoteInPath', 'unknownInputKey', 'wrongInputType', 'wrongItemType', 'yesLabel',
] as const;
