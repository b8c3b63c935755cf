import {
  Commander,
  type FlagSource,
  type NamedFlag,
  type SourceValue,
  type Step,
  UsageError,
} from 'subcommands';

type Section = Record<string, unknown>;

const MAX_WARNINGS = 10;

const isSection = (value: unknown): value is Section =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

const camelCase = (name: string) =>
  name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());

/** Reads the sections of the commands that are running, and warns of keys that mean nothing there. */
export async function valuesFromSettings(
  settings: unknown,
  file: string,
  { steps, warn }: Parameters<FlagSource>[0],
): Promise<SourceValue[]> {
  if (!isSection(settings)) {
    throw new UsageError(`config file ${file}: expected keys and values at the top level`);
  }
  const settable = new Set(steps.flatMap((step) => step.flags));
  const values: SourceValue[] = [];
  let warnings = 0;
  let sections = [{ section: settings, prefix: '' }];

  for (const [depth, step] of steps.entries()) {
    const flags = flagsByKey(step, settable);
    const commands = commandsByKey(step);
    const next = steps[depth + 1] && commands.get(steps[depth + 1]!.name);
    const entries = sections.flatMap(({ section, prefix }) =>
      Object.entries(section).map(([key, value]) => ({ key, value, path: prefix + key })),
    );
    sections = [];
    for (const { key, value, path } of entries) {
      const origin = `key ${JSON.stringify(path)} in ${file}`;
      const flag = flags.get(key);
      const command = commands.get(key);
      if (command && isSection(value)) {
        if (command === next) sections.push({ section: value, prefix: `${path}.` });
      } else if (flag ?? command) {
        if (value === null || value === undefined) continue;
        if (!flag)
          throw new UsageError(`${origin} names a command, so it must hold keys and values`);
        values.push({ flag, texts: textsOf(value, flag, origin), origin });
      } else if (key !== '$schema' && ++warnings <= MAX_WARNINGS) {
        const known = [...flags.values(), ...commands.values()].filter(({ hidden }) => !hidden);
        await warn(`unknown ${origin}`, { word: key, candidates: known.map(({ name }) => name) });
      }
    }
  }
  if (warnings > MAX_WARNINGS)
    await warn(`${warnings - MAX_WARNINGS} more unknown keys in ${file}`);
  // The first value wins, and a command's own section should beat the ones around it.
  return values.reverse();
}

function flagsByKey({ accepted }: Step, settable: ReadonlySet<NamedFlag>): Map<string, NamedFlag> {
  const spelled = [...accepted].filter(([, flag]) => settable.has(flag));
  return new Map([
    ...spelled.map(([, flag]) => [flag.key, flag] as const),
    ...spelled.map(([name, flag]) => [camelCase(name), flag] as const),
    ...spelled,
  ]);
}

function commandsByKey({ command }: Step) {
  const names: string[] = [];
  if (!(command instanceof Commander)) return new Map<string, never>();
  command.visitCommands((_group, { name, aliases = [] }) => names.push(name, ...aliases));
  const spelled = names
    .map((name) => [name, command.findCommand(name)!] as const)
    .filter(([, each]) => !each.builtin);
  return new Map([...spelled.map(([name, each]) => [camelCase(name), each] as const), ...spelled]);
}

function textsOf(value: unknown, flag: NamedFlag, origin: string): string[] {
  const items: unknown[] = flag.multiple && Array.isArray(value) ? value : [value];
  return items.map((item) => {
    if (item instanceof Date) return item.toISOString();
    if (Number.isInteger(item) && !Number.isSafeInteger(item) && flag.type.name !== 'number') {
      throw new UsageError(`${origin} is too large to have been read exactly; put it in quotes`);
    }
    if (['string', 'number', 'bigint', 'boolean'].includes(typeof item)) return String(item);
    throw new UsageError(
      `${origin} must be ${flag.multiple ? 'a list of plain values' : 'one plain value'}`,
    );
  });
}
