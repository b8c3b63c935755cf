import {
  type Args,
  type Command,
  type Context,
  type Converted,
  DefinitionError,
  type ExitStatus,
  type Flags,
  type NamedFlag,
  type None,
  type StandardSchema,
} from 'subcommands';
import { resultPhrase } from '../../english/tools.js';
import { CALL, type Called } from '../../model/call.js';
import { errorOf } from '../../model/diagnosis.js';
import { spellingsOf } from '../../model/parameters.js';
import { recordOf } from '../../model/record.js';
import { validated } from '../../model/schemas.js';
import { present } from '../../shared/lists.js';
import { foreign } from '../../shared/phrases.js';
import { CONTROL, jsonText } from '../../shared/text.js';
import { type Caller, TOOL, type ToolCommand } from './spec.js';
import type { SchemaInput, ToolDefinition } from './types.js';

type AnyTool = ToolDefinition<Flags, Args, string, unknown, unknown> & { output?: StandardSchema };

const EFFECTS = ['reads', 'changes', 'destroys'];

/**
 * Describes a command that gives data. A person gets it through `format`, a script as JSON, and an
 * agent from `listTools` or `mcpCommand`.
 *
 * @example
 * ```ts
 * import { arg } from 'subcommands';
 * import { defineTool } from 'subcommands/tools';
 *
 * export const length = defineTool({
 *   name: 'length',
 *   synopsis: 'measure a word',
 *   effect: 'reads',
 *   args: { word: arg.string() },
 *   run: ({ args }) => ({ letters: args.word.length }),
 *   format: ({ letters }) => `${letters} letters`,
 * });
 * ```
 */
export function defineTool<
  F extends Flags = None,
  A extends Args = None,
  K extends string = string,
  Result extends object = never,
>(
  tool: ToolDefinition<F, A, K, Result, Result> & { readonly output?: undefined },
): Command<NoInfer<F>, NoInfer<A>>;
/** The same with an `output` schema: `run` gives its input type, and `format` gets its output type. */
export function defineTool<
  S extends StandardSchema,
  F extends Flags = None,
  A extends Args = None,
  K extends string = string,
>(
  tool: ToolDefinition<F, A, K, NoInfer<SchemaInput<S>>, Converted<S>> & {
    /** Checks the result. What it gives is the result, so a field that it strips is not shown. */
    readonly output: S;
  },
): Command<NoInfer<F>, NoInfer<A>>;
export function defineTool(given: object): ToolCommand {
  const tool = given as AnyTool;
  const { effect, output, format, ...command } = tool;
  const problems = problemsOf(tool);
  if (problems.length) throw new DefinitionError(tool.name, problems);
  const spec = { effect, output };

  async function run(ctx: Context & Called): Promise<ExitStatus | void> {
    const call = ctx[CALL] as Partial<Caller> | undefined;
    const caller = call?.spec === spec ? (call as Caller) : undefined;
    caller?.onStart(ctx);
    const returned = await tool.run(ctx);
    if (typeof returned !== 'object' || returned === null) {
      const isFailure = typeof returned === 'number' && returned !== 0;
      if (output && !isFailure) throw errorOf(Error, resultPhrase('noResult'));
      return returned as ExitStatus | void;
    }
    const result = output ? await validated(output, returned).catch(refuseResult) : returned;
    if (caller) return caller.onResult(jsonText(result));
    const asJson = wantsJson(ctx);
    const text = format && !asJson ? format(result, ctx) : printableJson(result, asJson ? 0 : 2);
    // An empty list prints no blank line.
    if (text) ctx.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
  }

  return { ...command, exact: tool.exact ?? effect !== 'reads', run, [TOOL]: spec };
}

function problemsOf({ effect, run, output, flags = {}, args = {} }: AnyTool): string[] {
  return present([
    !EFFECTS.includes(effect) && 'effect must be reads, changes or destroys',
    typeof run !== 'function' && 'a tool needs a run',
    output !== undefined && !('~standard' in Object(output)) && 'output must be a Standard Schema',
    ...Object.entries(args).flatMap(([key, arg]) => [
      Boolean(arg?.options?.secret) && `argument "${key}" is secret, so no call could give it`,
      Object.hasOwn(flags, key) && `"${key}" is the key of both a flag and an argument`,
    ]),
  ]);
}

function refuseResult({ message }: Error): never {
  throw errorOf(Error, resultPhrase('badResult', { reason: foreign(message) }));
}

/** Whether a boolean `--json` is on: of this line, or of the commanders of a run around it. */
function wantsJson(ctx: Context): boolean {
  const record = recordOf(ctx);
  if (!record) return ctx.flags.json === true;
  const isOn = (flag: NamedFlag) =>
    flag.kind === 'boolean' && spellingsOf(flag).includes('json') && ctx.get(flag.definition);
  return [...record.trail.flags, ...record.settings().keys()].some(isOn);
}

/** JSON leaves some characters as they are that a terminal would obey. */
function printableJson(value: unknown, indent: number): string {
  const escaped = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return jsonText(value, indent).replace(new RegExp(CONTROL, 'g'), (control) =>
    control === '\n' ? control : escaped(control),
  );
}
