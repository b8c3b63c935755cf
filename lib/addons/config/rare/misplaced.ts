// Finds the section in which an unknown key would have meant something.
import { type Command, Commander, type Step } from 'subcommands';
import { commandsByKey, flagsUnder, isSection, ownFlagsByKey } from '../keys.js';

const MAX_NAMED = 3;

/** A command that has a section in the file. */
interface Place {
  readonly command: Command;
  readonly path: readonly string[];
  readonly isRunning: boolean;
}

/** Says where a key belongs, if anywhere. The sections of the running commands come before others. */
export function whereItBelongs(
  key: string,
  value: unknown,
  steps: readonly Step[],
): string | undefined {
  const owners = placesOf(steps).filter(({ command }) => declares(command, key, value));
  const running = owners.filter(({ isRunning }) => isRunning);
  const named = (running.length ? running : owners).map(({ path }) =>
    path.length ? `in section ${JSON.stringify(path.join('.'))}` : 'at the top level',
  );
  if (!named.length) return undefined;
  const more = named.length > MAX_NAMED ? [`in one of ${named.length - MAX_NAMED} more`] : [];
  return `it belongs ${[...named.slice(0, MAX_NAMED), ...more].join(' or ')}`;
}

function declares(command: Command, key: string, value: unknown): boolean {
  const flags = ownFlagsByKey(command);
  const meanings = isSection(value)
    ? [commandsByKey(command).get(key), ...flagsUnder(key, flags)]
    : [flags.get(key)];
  return meanings.some((each) => each && !each.hidden);
}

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
