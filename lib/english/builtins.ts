// The texts of the flags and commands that the core supplies.
import { phrasesOf } from '../shared/phrases.js';

export const builtinEntries = {
  helpFlag: 'show help',
  versionFlag: 'show the version',
  helpSynopsis: 'explain the program or one command',
  flagsSynopsis: 'list the flags of the program or one command',
  commandsSynopsis: 'list the names of the commands',
  advancedFlag: 'also list the advanced items',
  commandArgument: 'a command, or the path to a nested one',
};

export const phrase = phrasesOf(builtinEntries);
