/**
 * Commands that give data.
 *
 * @module subcommands/tools
 */
import type { Commander } from 'subcommands';
import type { Tool } from './types.js';

export { defineTool } from './define.js';
export type {
  CallOptions,
  CallResult,
  Effect,
  SchemaInput,
  Tool,
  ToolDefinition,
} from './types.js';

/**
 * Every command of `defineTool` that help could list, with its schemas and a way to call it. It loads
 * the lazy commands.
 *
 * @example
 * ```ts
 * import { Commander } from 'subcommands';
 * import { defineTool, listTools } from 'subcommands/tools';
 *
 * const now = defineTool({ name: 'now', synopsis: 'tell the time', effect: 'reads', run: () => [Date.now()] });
 * const [tool] = await listTools(new Commander({ name: 'clock' }).register(now));
 * console.log((await tool!.call({})).result);
 * ```
 */
export async function listTools(commander: Commander): Promise<Tool[]> {
  return (await import('./list/index.js')).toolsOf(commander);
}
