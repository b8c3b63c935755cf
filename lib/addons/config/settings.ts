import type { NamedFlag, SourceRequest, SourceValue } from 'subcommands';
import { phrase as originPhrase } from '../../english/origins.js';
import { toArray } from '../../shared/lists.js';
import { declaredFlag, longName, parameterName } from '../../shared/parameters.js';
import { type Phrase, phrased } from '../../shared/phrases.js';
import { camelCase } from '../../shared/spelling.js';
import { inJson } from '../../shared/text.js';
import { type Entry, entriesOf } from './entries.js';
import { commandsByKey, flagsByKey, flagsUnder, isDate, isSection } from './keys.js';
import { badFile, loadRare, phrase, warn } from './say.js';

const MAX_WARNINGS = 10;

/** What a parser makes of a section without keys. YAML's failsafe schema gives the empty text. */
export const isBlank = (value: unknown) => value === undefined || value === null || value === '';

/** Reads the sections of the commands that are running, and warns of keys that mean nothing there. */
export async function valuesFromSettings(
  settings: unknown,
  file: string,
  request: SourceRequest,
): Promise<SourceValue[]> {
  const { steps } = request;
  if (!isSection(settings)) {
    const reason = await phrase('notKeysAndValues');
    throw await badFile(phrase('badConfigFile', { file, reason }), { origin: file });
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
      const origin = originPhrase('keyInFile', { key: inJson(path), file });
      const warnOfRename = (name: string) =>
        warn(request, phrase('renamedKey', { origin, key: inJson(name) }));
      const flag = flags.get(key);
      const command = commands.get(key) ?? (formerSections.includes(key) ? next : undefined);
      if (!flag && isBlank(value) && (command ?? flagsUnder(key, flags).length)) continue;
      if (command && isSection(value)) {
        if (command !== next) continue;
        if (formerSections.includes(key)) await warnOfRename(below!.name);
        sections.push({ section: value, prefix: `${path}.` });
      } else if (flag ?? command) {
        if (value === null || value === undefined) continue;
        if (!flag) throw await badFile(phrase('sectionNeedsKeys', { origin }), { origin: file });
        const declared = declaredFlag(flag);
        if (declared.argvOnly) {
          await warn(request, phrase('argvOnlyKey', { origin, flag: parameterName(declared) }));
          continue;
        }
        if (flag.standsFor?.isFormer) await warnOfRename(longName(declared) ?? declared.name);
        values.push({
          flag: declared,
          texts: await textsOf(value, declared, origin, file),
          ...(Array.isArray(value) && { isList: true }),
          ...phrased({ origin }),
          file,
          key: path,
          section,
        });
      } else if (key !== '$schema' && ++warnings <= MAX_WARNINGS) {
        const { unknownKey } = await loadRare();
        await warn(request, ...unknownKey({ key, value, origin }, { flags, commands }, steps));
      }
    }
  }
  if (warnings > MAX_WARNINGS)
    await warn(request, phrase('moreUnknownKeys', { count: warnings - MAX_WARNINGS, file }));
  // The first value wins, and a command's own section should beat the ones around it.
  return values.reverse();
}

async function textsOf(value: unknown, flag: NamedFlag, origin: Phrase, file: string) {
  const items: unknown[] = flag.multiple && Array.isArray(value) ? value : [value];
  const fault = items.map((item) => faultOf(item, flag)).find(Boolean);
  if (!fault) return items.map((item) => (isDate(item) ? item.toISOString() : String(item)));
  throw await badFile(phrase(fault, { origin }), {
    origin: file,
    parameters: [parameterName(flag)],
  });
}

function faultOf(item: unknown, { kind, multiple }: NamedFlag) {
  if (Number.isInteger(item) && !Number.isSafeInteger(item) && kind !== 'number')
    return 'inexactNumber';
  if (isDate(item) || ['string', 'number', 'bigint', 'boolean'].includes(typeof item))
    return undefined;
  return multiple ? 'notListOfValues' : 'notOneValue';
}
