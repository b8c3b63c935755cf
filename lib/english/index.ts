// Every sentence that the library says to a program's user is in this folder. Each part is loaded with
// the code that says it. Users translate these keys and values, so none can ever change.
import { builtinEntries } from './builtins.js';
import { completionEntries } from './completion.js';
import { configEntries } from './config.js';
import { helpEntries } from './help.js';
import { hintEntries } from './hints.js';
import { installEntries } from './install.js';
import { jsonEntries } from './json.js';
import { listingEntries } from './listing.js';
import { mistakeEntries } from './mistakes.js';
import { multicallEntries } from './multicall.js';
import { originEntries } from './origins.js';
import { parserEntries } from './parser.js';
import { promptEntries } from './prompts.js';
import { ruleEntries } from './rules.js';
import { runEntries } from './run.js';
import { scriptEntries } from './script.js';
import { settingsEntries } from './settings.js';
import { tabEntries } from './tab.js';
import { typeEntries } from './types.js';
import { valueEntries } from './values.js';

export const english = {
  ...builtinEntries,
  ...completionEntries,
  ...configEntries,
  ...helpEntries,
  ...hintEntries,
  ...installEntries,
  ...jsonEntries,
  ...listingEntries,
  ...mistakeEntries,
  ...multicallEntries,
  ...originEntries,
  ...parserEntries,
  ...promptEntries,
  ...ruleEntries,
  ...runEntries,
  ...scriptEntries,
  ...settingsEntries,
  ...tabEntries,
  ...typeEntries,
  ...valueEntries,
};
