// What is said of an unknown key: how it was probably meant, or in which section.
import { type Command, Commander, type Misspelling, type Step } from 'subcommands';
import { jsonPhrase, phrase } from '../../../english/config.js';
import type { Phrase } from '../../../shared/phrases.js';
import { kebabCase } from '../../../shared/spelling.js';
import { inJson } from '../../../shared/text.js';
import type { Names } from '../entries.js';
import { commandsByKey, flagsUnder, isSection, ownFlagsByKey } from '../keys.js';

const MAX_NAMED = 3;

/** A command that has a section in the file. */
interface Place {
  readonly command: Command;
  readonly path: readonly string[];
  readonly isRunning: boolean;
}

/** The warning, and what to suggest from. `names` are those of the key's section. */
export function unknownKey(
  { key, value, origin }: { key: string; value: unknown; origin: Phrase },
  { flags, commands }: Names,
  steps: readonly Step[],
): [Phrase, Misspelling] {
  const known = [...flags.values(), ...commands.values()].filter(isOffered);
  // The nearest name to "no-color" would be its opposite, so none is suggested.
  const negated = flags.get(/^no-(.*)/.exec(kebabCase(key))?.[1] ?? '');
  const hint =
    negated?.kind === 'boolean'
      ? phrase('setKeyToFalse', { key: inJson(negated.name) })
      : whereItBelongs(key, value, steps);
  const reason = phrase('unknownKey', { origin });
  const candidates = negated ? [] : known.map(({ name }) => name);
  return [
    hint ? jsonPhrase('reasonWithHint', { reason, hint }) : reason,
    { word: key, candidates },
  ];
}

/** Says where a key belongs, if anywhere. The sections of the running commands come before others. */
function whereItBelongs(key: string, value: unknown, steps: readonly Step[]): Phrase | undefined {
  const owners = placesOf(steps).filter(({ command }) => declares(command, key, value));
  const running = owners.filter(({ isRunning }) => isRunning);
  const named = (running.length ? running : owners).map(({ path }) =>
    path.length ? phrase('inSection', { section: inJson(path.join('.')) }) : phrase('atTopLevel'),
  );
  if (!named.length) return undefined;
  const more =
    named.length > MAX_NAMED ? [phrase('inMoreSections', { count: named.length - MAX_NAMED })] : [];
  return phrase('keyBelongs', { places: [...named.slice(0, MAX_NAMED), ...more] });
}

function declares(command: Command, key: string, value: unknown): boolean {
  const flags = ownFlagsByKey(command);
  const meanings = isSection(value)
    ? [commandsByKey(command).get(key), ...flagsUnder(key, flags)]
    : [flags.get(key)];
  return meanings.some((each) => each && isOffered(each));
}

const isOffered = ({ hidden, argvOnly }: { hidden?: boolean; argvOnly?: boolean }) =>
  !hidden && !argvOnly;

/** Every command that is not hidden. Only a running one is seen as it is once loaded. */
function placesOf(steps: readonly Step[]): Place[] {
  const places: Place[] = [{ command: steps[0]!.command, path: [], isRunning: true }];
  for (const { command: parent, path, isRunning } of places) {
    if (!(parent instanceof Commander)) continue;
    const next = isRunning ? steps[path.length + 1] : undefined;
    parent.visitCommands((_group, { name, hidden, aliasOf }) => {
      const command = name === next?.name ? next.command : parent.findCommand(name)!;
      const isSecondName = aliasOf && parent.findCommand(aliasOf.name) === aliasOf;
      if (hidden || command.hidden || command.builtin || isSecondName) return;
      places.push({ command, path: [...path, name], isRunning: name === next?.name });
    });
  }
  return places;
}
