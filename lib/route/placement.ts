// Options that are wrong only together with what a command inherits, or what is registered in it.
import type { Command } from '../contracts/command.js';
import type { CommanderOptions } from '../contracts/options.js';
import type { FlagParser } from '../contracts/parser.js';
import type { Checks } from '../define/check.js';
import { hasGreedyFlag } from '../model/parameters.js';
import type { Trail } from '../model/trail.js';
import { toArray } from '../shared/lists.js';
import { quote } from '../shared/text.js';
import { VERSION } from './accepted.js';

/** The options of a trail's last step that are checked here. `parser` may be inherited. */
export type PlacedOptions = Pick<Command, 'flagsFirst'> &
  Pick<CommanderOptions, 'parser' | 'defaultCommand' | 'versionAlias'> &
  Partial<Record<'afterDashes' | 'unknownFlags' | 'local', boolean>>;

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
  unknownFlags: (_options, { parser, last }) =>
    last.command.raw
      ? 'a raw command reads no flags, so it needs no unknownFlags'
      : unserved(parser, 'unknownFlags'),
  local: (_options, { commander }) => !commander.run && 'a local flag needs a run of its own',
  parser: ({ parser }, { last }) =>
    !last.command.raw && hasGreedyFlag(last) && unserved(parser!, 'greedy'),
  defaultCommand: ({ defaultCommand }, { commander }) =>
    !commander.findCommand(defaultCommand!) &&
    `the default command ${quote(defaultCommand!)} is not registered`,
  versionAlias: ({ versionAlias }, { last }) =>
    toArray(versionAlias).some((name) => last.accepted.get(name) !== VERSION) &&
    'versionAlias has the name of one of its flags',
};

function unserved({ supports }: FlagParser, option: 'greedy' | 'afterDashes' | 'unknownFlags') {
  return !supports?.includes(option) && `its parser does not list "${option}" in supports`;
}
