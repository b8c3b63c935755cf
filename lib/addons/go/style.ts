import {
  type CommanderOptions,
  type Context,
  ExitError,
  ExitStatus,
  type ExplainMethods,
  UsageError,
  exactMatcher,
} from 'subcommands';
import { goLayout } from './layout.js';
import { goParser } from './parser.js';

/** Options to spread into a Commander, for the grammar, help and statuses of google/subcommands. */
export const goStyle: Required<
  Pick<CommanderOptions, 'parser' | 'match' | 'inheritFlags' | 'onError'>
> &
  ExplainMethods = {
  parser: goParser,
  match: exactMatcher,
  inheritFlags: false,
  ...goLayout,
  onError(error, ctx) {
    if (error instanceof UsageError && asksForUnknownFlags(ctx)) {
      throw new ExitError(ExitStatus.Failure, error.message);
    }
    throw error;
  },
};

/** `flags nope` is the one mistake that Go counts as a failure. */
function asksForUnknownFlags({ commander, path, operands }: Context): boolean {
  const command = commander.findCommand(path.at(-1)!);
  return command?.name === 'flags' && Boolean(command.builtin) && operands.length === 1;
}
