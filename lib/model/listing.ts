// How commands and flags are listed, alike in help, in the generated docs and in completion.
import type { Commander } from '../commander.js';
import type { CompletionContext } from '../contracts/definition.js';
import type { ListedCommand, View } from '../contracts/help.js';
import { byName } from '../shared/lists.js';
import { speakerIn, spokenBy } from './speaker.js';

/** Every name and alias that is registered in a commander, less the builtins'. Nothing is loaded. */
export function commandNames(commander: Commander): string[] {
  const names: string[] = [];
  commander.visitCommands((_group, { name, aliases = [] }) => names.push(name, ...aliases));
  return names.filter((name) => !commander.findCommand(name)!.builtin);
}

/** The commands of a view that completion offers: all but the deprecated ones. */
export function offeredCommands({ groups, commander }: View): ListedCommand[] {
  return groups
    .flatMap((group) => group.commands)
    .filter(
      ({ name, command }) => !(commander.findCommand(name)?.deprecated ?? command.deprecated),
    );
}

/** What may follow the operands of a builtin that takes the path of a command. */
export async function commandsAfter(context: CompletionContext) {
  const options = { advanced: true, ...spokenBy(speakerIn(context)) };
  const commands = offeredCommands(await context.commander.view(context.operands, options));
  return commands.map(({ name, synopsis }) => ({ value: name, description: synopsis }));
}

/** Flags under their headings. One that has a `group` goes there, whether it is inherited or not. */
export function flagSections<F extends { readonly group?: string }>(
  titles: { own: string; inherited: string },
  own: readonly F[],
  inherited: readonly F[],
  isSorted: boolean,
): { name: string; flags: F[] }[] {
  const groups = new Map<string, F[]>();
  for (const flag of [...own, ...inherited]) {
    if (!flag.group) continue;
    if (!groups.has(flag.group)) groups.set(flag.group, []);
    groups.get(flag.group)!.push(flag);
  }
  const grouped = Array.from(groups, ([name, flags]) => ({ name, flags }));
  return [
    { name: titles.own, flags: own.filter(({ group }) => !group) },
    ...(isSorted ? grouped.sort(byName) : grouped),
    { name: titles.inherited, flags: inherited.filter(({ group }) => !group) },
  ].filter(({ flags }) => flags.length);
}
