// Options that are wrong only together with what a command inherits, or what is registered in it.
import type { Checks } from '../define/check.js';
import type { Command } from '../define/command.js';
import type { CommanderOptions } from '../define/options.js';
import { toArray } from '../shared/lists.js';
import { hasGreedyFlag } from '../shared/parameters.js';
import { quote } from '../shared/text.js';
import type { FlagParser } from './parser.js';
import { VERSION } from './request.js';
import type { Trail } from './trail.js';

/** The options of a trail's last step that are checked here. `parser` may be inherited. */
export type PlacedOptions = Pick<Command, 'flagsFirst'> &
  Pick<CommanderOptions, 'parser' | 'defaultCommand' | 'versionAlias'> & { afterDashes?: boolean };

export const PLACEMENT_CHECKS: Checks<PlacedOptions, Trail> = {
  flagsFirst({ flagsFirst }, { last: { command }, strict }) {
    if (flagsFirst && command.raw) return 'a raw command has no flags to put first';
    return flagsFirst && strict && !command.args && 'under strict, flagsFirst needs args';
  },
  afterDashes: ({ afterDashes, parser }, { last: { command } }) =>
    afterDashes &&
    (command.raw || command.flagsFirst
      ? 'afterDashes goes with neither raw nor flagsFirst'
      : parser && unserved(parser, 'afterDashes')),
  parser: ({ parser }, { last }) =>
    !last.command.raw && hasGreedyFlag(last) && unserved(parser!, 'greedy'),
  defaultCommand: ({ defaultCommand }, { commander }) =>
    !commander.findCommand(defaultCommand!) &&
    `the default command ${quote(defaultCommand!)} is not registered`,
  versionAlias: ({ versionAlias }, { last }) =>
    toArray(versionAlias).some((name) => last.accepted.get(name) !== VERSION) &&
    'versionAlias has the name of one of its flags',
};

function unserved({ supports }: FlagParser, option: 'greedy' | 'afterDashes') {
  return !supports?.includes(option) && `its parser does not list "${option}" in supports`;
}
