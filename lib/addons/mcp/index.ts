/**
 * A server for AI agents.
 *
 * @module subcommands/mcp
 */
import { type Command, defineCommand, flag } from 'subcommands';
import { mcpPhrase } from '../../english/tools.js';
import { phrased } from '../../shared/phrases.js';

/**
 * The `mcp` builtin, to register: it serves the commands of `defineTool` to an AI agent, on stdin and
 * stdout. It needs the package `@modelcontextprotocol/server`, which is loaded only then.
 *
 * @example
 * ```ts
 * import { Commander } from 'subcommands';
 * import { mcpCommand } from 'subcommands/mcp';
 *
 * export const tool = new Commander({ name: 'tool', version: '1.0.0' }).register(mcpCommand());
 * ```
 */
export function mcpCommand(): Command {
  return defineCommand({
    name: 'mcp',
    ...phrased({ synopsis: mcpPhrase('mcpSynopsis') }),
    builtin: true,
    // A typo of another command must not start a server that waits for input.
    exact: true,
    flags: { readOnly: flag.boolean(phrased({ description: mcpPhrase('mcpReadOnlyFlag') })) },
    args: {},
    run: async (ctx) => (await import('./serve/index.js')).serve(ctx, ctx.flags.readOnly),
  });
}
