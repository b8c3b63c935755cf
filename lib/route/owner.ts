// Whose word is it? After a commander's name, a word may be the value of one of its flags, the name
// of a subcommand, an operand of its own `run`, or the first word of its default command.
import { STATE } from '../define/state.js';
import { wrapsProgram } from '../model/operands.js';
import { hasGreedyFlag } from '../model/parameters.js';
import { handToDefault } from './default-command.js';
import { defaultTrails } from './descend.js';
import { type EndsList, namesCommand, readFlags, readToOperand } from './read.js';
import type { RouteState } from './state.js';

/** A commander's own flags, read, and who gets the words that are left. */
interface Ownership {
  readonly own: RouteState;
  /** With `default`, the trail of `own` already ends in that command. */
  readonly owner: 'subcommand' | 'commander' | 'default';
}

export async function findOwner(from: RouteState): Promise<Ownership> {
  const { commander, last } = from.trail;
  const { options, registry } = commander[STATE];
  if (commander.run && !registry.commands.size && options.onCommandNotFound === undefined) {
    return { own: from, owner: 'commander' };
  }
  const endsList = hasGreedyFlag(last) ? await endOfLists(from) : undefined;
  if (options.defaultCommand !== undefined) {
    const own = await handToDefault(from, last.accepted, endsList);
    if (own) return { own, owner: 'default' };
  }
  if (!commander.args) {
    return {
      own: readFlags(from, { stopAtOperand: true, isCommand: endsList }),
      owner: 'subcommand',
    };
  }
  const own = readToOperand(from, endsList);
  return { own, owner: own.dashesAt !== 0 && namesCommand(own) ? 'subcommand' : 'commander' };
}

/**
 * A commander's greedy flag takes words up to a command's name, and this gives the test for such a
 * name. It gives `undefined`, and the flag takes only its minimum, where the next word may be a
 * wrapped program or must be a misspelt command.
 */
async function endOfLists(from: RouteState): Promise<EndsList> {
  const { commander, last } = from.trail;
  if (wrapsProgram(last)) return undefined;
  const isSubcommand = (word: string) => commander.findCommand(word) !== undefined;
  const read = readToOperand(from, isSubcommand);
  const tookNoMore = read.operands.length === readToOperand(from).operands.length;
  if (commander.run || tookNoMore) return isSubcommand;
  const defaults = await defaultTrails(from.trail);
  if (!defaults.length) return namesCommand(read) ? isSubcommand : undefined;
  if (wrapsProgram(last, defaults.at(-1)!.last)) return undefined;
  // The commands of a default commander may follow too.
  return (word) => isSubcommand(word) || defaults.some((each) => each.commander.findCommand(word));
}
