// Finds the tools of a program. It is loaded only when they are asked for.
import { type Commander, DefinitionError, type View } from 'subcommands';
import type { Parameter } from '../../../model/parameters.js';
import { membersOf } from '../../../model/rules.js';
import { jsonSchemaOf } from '../../../model/schemas.js';
import { ENGLISH, spokenBy } from '../../../model/speaker.js';
import { present } from '../../../shared/lists.js';
import { withoutColor } from '../../../shared/text.js';
import { TOOL, type ToolCommand } from '../spec.js';
import type { Tool } from '../types.js';
import { callTool } from './call.js';
import { inputSchemaOf, inputsOf } from './inputs.js';

const MAX_NAME = 64;

/** A command that help lists, and the way to it. */
interface Found {
  readonly names: readonly string[];
  readonly view: View;
  readonly isAlias: boolean;
  /** Whether a commander on the way has sources. */
  readonly hasSources: boolean;
}

export async function toolsOf(root: Commander): Promise<Tool[]> {
  const all = await findTools(root, { names: [], isAlias: false, hasSources: false });
  const registered = new Set(all.filter(({ isAlias }) => !isAlias).map(({ view }) => view.command));
  const paths = new Map<string, string>();
  return all
    .filter(({ view, isAlias }) => !isAlias || !registered.has(view.command))
    .map((found) => {
      const tool = toolOf(root, found);
      const [path, other] = [found.view.path.join(' '), paths.get(tool.name)];
      if (other)
        throw new DefinitionError(
          path,
          `its tool's name "${tool.name}" is also that of "${other}"`,
        );
      if (tool.name.length > MAX_NAME)
        throw new DefinitionError(path, `its tool's name is longer than ${MAX_NAME} characters`);
      paths.set(tool.name, path);
      return tool;
    });
}

async function findTools(root: Commander, way: Omit<Found, 'view'>): Promise<Found[]> {
  const view = await root.view(way.names, { advanced: true, ...spokenBy(ENGLISH) });
  const { command, commander, options } = view;
  if (way.names.length && command.hidden) return [];
  if (command !== commander) return TOOL in command ? [{ ...way, view }] : [];
  const hasSources = way.hasSources || Boolean(options.sources?.length);
  const aliases = new Set<string>();
  commander.visitCommands((_group, { name, aliasOf }) => aliasOf && aliases.add(name));
  const found: Found[][] = [];
  for (const { name } of view.groups.flatMap(({ commands }) => commands)) {
    const isAlias = way.isAlias || aliases.has(name);
    found.push(await findTools(root, { names: [...way.names, name], isAlias, hasSources }));
  }
  return found.flat();
}

function toolOf(root: Commander, { names, view, hasSources }: Found): Tool {
  const command: ToolCommand = view.command;
  const spec = command[TOOL]!;
  const inputs = inputsOf(view, hasSources);
  const isInput = (member: Parameter) => inputs.has(member.key);
  const rules = view.rules.filter((rule) => membersOf(rule).some(isInput)).map(({ text }) => text);
  const paragraphs = present([command.synopsis, command.description, rules.join('\n')]);
  return {
    name: names.join('_').replace(/[^a-zA-Z\d-]/gu, '_'),
    description: withoutColor(paragraphs.join('\n\n')),
    inputSchema: inputSchemaOf(inputs),
    outputSchema: jsonSchemaOf(spec.output, 'output'),
    effect: spec.effect,
    call: (input = {}, options = {}) => callTool({ root, names, spec, inputs }, input, options),
  };
}
