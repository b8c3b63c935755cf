// The help of the `settings` command.
import { phrasesOf } from '../shared/phrases.js';

export const settingsEntries = {
  settingsSynopsis: "show each flag's value, and where it came from",
  settingsJsonFlag: 'print them as JSON',
  settingsArgument: 'the command whose flags to show',
};

export const phrase = phrasesOf(settingsEntries);
