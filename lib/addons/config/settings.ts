import { type FlagSource, type NamedFlag, type SourceValue, UsageError } from 'subcommands';
import { toArray } from '../../shared/lists.js';
import { declaredFlag, longName } from '../../shared/parameters.js';
import { camelCase, kebabCase } from '../../shared/spelling.js';
import { inOwnWords } from '../../shared/text.js';
import { type Entry, entriesOf } from './entries.js';
import { commandsByKey, flagsByKey, flagsUnder, isDate, isSection } from './keys.js';

const MAX_WARNINGS = 10;

/** What a parser makes of a section without keys. YAML's failsafe schema gives the empty text. */
export const isBlank = (value: unknown) => value === undefined || value === null || value === '';

/** Reads the sections of the commands that are running, and warns of keys that mean nothing there. */
export async function valuesFromSettings(
  settings: unknown,
  file: string,
  { steps, warn }: Parameters<FlagSource>[0],
): Promise<SourceValue[]> {
  if (!isSection(settings)) {
    throw refusal(`config file ${file}: expected keys and values at the top level`);
  }
  const settable = new Set(steps.flatMap((step) => step.flags));
  const values: SourceValue[] = [];
  let warnings = 0;
  let sections = [{ section: settings, prefix: '' }];

  for (const [depth, step] of steps.entries()) {
    const flags = flagsByKey(step, settable);
    const commands = commandsByKey(step.command);
    const below = steps[depth + 1];
    const next = below && commands.get(below.name);
    const formerSections = toArray(below?.formerly).flatMap((name) => [name, camelCase(name)]);
    const isFormer = ([key]: Entry) =>
      formerSections.includes(key) || flags.get(key)?.standsFor?.isFormer;
    const entries = sections.flatMap(({ section, prefix }) => {
      const all = entriesOf(section, { flags, commands });
      // A later entry wins, so those under a former name go first.
      const ordered = [...all.filter(isFormer), ...all.filter((entry) => !isFormer(entry))];
      return ordered.map(([key, value]) => ({ key, value, path: prefix + key, section: prefix }));
    });
    sections = [];
    for (const { key, value, path, section } of entries) {
      const origin = `key ${JSON.stringify(path)} in ${file}`;
      const flag = flags.get(key);
      const command = commands.get(key) ?? (formerSections.includes(key) ? next : undefined);
      if (!flag && isBlank(value) && (command ?? flagsUnder(key, flags).length)) continue;
      if (command && isSection(value)) {
        if (command !== next) continue;
        if (formerSections.includes(key)) await warn(renamedKey(origin, below!.name));
        sections.push({ section: value, prefix: `${path}.` });
      } else if (flag ?? command) {
        if (value === null || value === undefined) continue;
        if (!flag) throw refusal(`${origin} names a command, so it must hold keys and values`);
        const declared = declaredFlag(flag);
        if (flag.standsFor?.isFormer)
          await warn(renamedKey(origin, longName(declared) ?? declared.name));
        values.push({
          flag: declared,
          texts: textsOf(value, flag, origin),
          ...(Array.isArray(value) && { isList: true }),
          origin,
          section,
        });
      } else if (key !== '$schema' && ++warnings <= MAX_WARNINGS) {
        const known = [...flags.values(), ...commands.values()].filter(({ hidden }) => !hidden);
        // The nearest name to "no-color" would be its opposite, so none is suggested.
        const negated = flags.get(/^no-(.*)/.exec(kebabCase(key))?.[1] ?? '');
        const hint =
          negated?.kind === 'boolean'
            ? `to turn it off, set ${JSON.stringify(negated.name)} to false`
            : (await import('./rare/index.js')).whereItBelongs(key, value, steps);
        const candidates = negated ? [] : known.map(({ name }) => name);
        await warn(`unknown ${origin}${hint ? `; ${hint}` : ''}`, { word: key, candidates });
      }
    }
  }
  if (warnings > MAX_WARNINGS)
    await warn(`${warnings - MAX_WARNINGS} more unknown keys in ${file}`);
  // The first value wins, and a command's own section should beat the ones around it.
  return values.reverse();
}

const renamedKey = (origin: string, name: string) =>
  `${origin} is now called ${JSON.stringify(name)}`;

const refusal = (message: string) => inOwnWords(new UsageError(message));

function textsOf(value: unknown, flag: NamedFlag, origin: string): string[] {
  const items: unknown[] = flag.multiple && Array.isArray(value) ? value : [value];
  return items.map((item) => {
    if (isDate(item)) return item.toISOString();
    if (Number.isInteger(item) && !Number.isSafeInteger(item) && flag.kind !== 'number') {
      throw refusal(`${origin} is too large to have been read exactly; put it in quotes`);
    }
    if (['string', 'number', 'bigint', 'boolean'].includes(typeof item)) return String(item);
    throw refusal(
      `${origin} must be ${flag.multiple ? 'a list of plain values' : 'one plain value'}`,
    );
  });
}
