import type { NamedFlag, SourceRequest, SourceValue } from 'subcommands';
import { originPhrase } from '../../english/core.js';
import { declaredFlag, longName, parameterName } from '../../model/parameters.js';
import { isJson } from '../../model/schemas.js';
import { SECTION } from '../../model/settings.js';
import { toArray } from '../../shared/lists.js';
import { type Phrase, foreign, phrased } from '../../shared/phrases.js';
import { camelCase } from '../../shared/spelling.js';
import { inJson } from '../../shared/text.js';
import { asJsonText } from '../json.js';
import { type Entry, entriesOf } from './entries.js';
import { type Section, commandsByKey, flagsByKey, flagsUnder, isDate, isSection } from './keys.js';
import type { ParsedSettings } from './locate.js';
import { besideFile } from './relative-paths.js';
import { badFile, loadRare, phrase, warn } from './say.js';

const MAX_WARNINGS = 10;

/** What a parser makes of a section without keys. YAML's failsafe schema gives the empty text. */
const isBlank = (value: unknown) => value === undefined || value === null || value === '';

/** How the settings in a file are read. */
export interface SettingsOptions {
  /** Resolves a relative value of a `path` flag against the file's folder, not the current one. */
  readonly relativePaths?: boolean;
  /** Top-level keys that the program reads for itself. They set no flag, and get no warning. */
  readonly ownKeys?: readonly string[];
}

export async function valuesFromFile(
  file: ParsedSettings,
  { relativePaths, ownKeys }: SettingsOptions,
  request: SourceRequest,
): Promise<SourceValue[]> {
  const { path, content } = file;
  if (isBlank(content)) return [];
  if (!isSection(content)) {
    const reason = await phrase('notKeysAndValues');
    const words = path
      ? phrase('badConfigFile', { file: foreign(path), reason })
      : phrase('loaderFailed', { reason });
    throw await badFile(words, { origin: path });
  }
  const settings = ownKeys
    ? Object.fromEntries(Object.entries(content).filter(([key]) => !ownKeys.includes(key)))
    : content;
  const values = await valuesFromSettings(settings, path, request);
  return relativePaths ? Promise.all(values.map((value) => besideFile(value, file))) : values;
}

/** Reads the sections of the commands that are running, and warns of keys that mean nothing there. */
async function valuesFromSettings(
  settings: Section,
  file: string | undefined,
  request: SourceRequest,
): Promise<SourceValue[]> {
  const { steps } = request;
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
      const origin = file
        ? originPhrase('keyInFile', { key: inJson(path), file: foreign(file) })
        : originPhrase('keyInConfig', { key: inJson(path) });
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
          ...(depth > 0 && { [SECTION]: steps.slice(1, depth + 1).map((each) => each.command) }),
        });
      } else if (key !== '$schema' && ++warnings <= MAX_WARNINGS) {
        const { unknownKey } = await loadRare();
        await warn(request, ...unknownKey({ key, value, origin }, { flags, commands }, steps));
      }
    }
  }
  const count = warnings - MAX_WARNINGS;
  if (count > 0 && file)
    await warn(request, phrase('moreUnknownKeys', { count, file: foreign(file) }));
  else if (count > 0) await warn(request, phrase('moreUnknownConfigKeys', { count }));
  // The first value wins, and a command's own section should beat the ones around it.
  return values.reverse();
}

async function textsOf(value: unknown, flag: NamedFlag, origin: Phrase, file?: string) {
  const given = flag.multiple ? itemsIn(value, flag) : [value];
  const isWhole = (item: unknown) => isJson(flag.type) && (isSection(item) || Array.isArray(item));
  const items = given.map((item) => (isWhole(item) ? asJsonText(item as object) : item));
  const fault = items.map((item) => faultOf(item, flag)).find(Boolean);
  if (!fault) return items.map(textOf);
  throw await badFile(phrase(fault, { origin }), {
    origin: file,
    parameters: [parameterName(flag)],
  });
}

/** A list of `keyValue` may be written as an object. What makes no pair stays, and is refused. */
function itemsIn(value: unknown, { type }: NamedFlag): unknown[] {
  if (!isSection(value) || type.name !== 'key=value') return Array.isArray(value) ? value : [value];
  return Object.entries(value).map(([key, item]) => {
    const isPair = !key.includes('=') && !faultOf(item, { kind: 'custom' });
    return isPair ? `${key}=${textOf(item)}` : value;
  });
}

const textOf = (item: unknown) => (isDate(item) ? item.toISOString() : String(item));

function faultOf(item: unknown, { kind, multiple }: Pick<NamedFlag, 'kind' | 'multiple'>) {
  if (Number.isInteger(item) && !Number.isSafeInteger(item) && kind !== 'number')
    return 'inexactNumber';
  if (isDate(item) || ['string', 'number', 'bigint', 'boolean'].includes(typeof item))
    return undefined;
  return multiple ? 'notListOfValues' : 'notOneValue';
}
