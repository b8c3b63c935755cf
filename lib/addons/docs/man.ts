import { descriptionOf, pagesOf, ruleTexts, tablesOf } from './content.js';
import type { CommandDescription } from './description.js';
import { argument, fill, preformatted, prose, separated } from './roff.js';

/**
 * A man page for each command, by file name: `tool.1`, `tool-top3.1`.
 *
 * @param options - `date` goes in the footer; give one for reproducible output. Defaults to today.
 */
export function toManPages(
  description: CommandDescription,
  { date = new Date() }: { readonly date?: Date } = {},
): Record<string, string> {
  const names = pageNames(pagesOf(description));
  const parents = new Map(
    [...names.keys()].flatMap((page) => page.commands.map((child) => [child, page] as const)),
  );
  const pages = Array.from(names, ([command, name]) => {
    const relatives = [parents.get(command), ...command.commands];
    const related = relatives.flatMap((each) => (each && names.get(each)) ?? []);
    const source = [description.name, command.version].join(' ');
    const title = `.TH ${argument(name.toUpperCase())} 1 ${date.toISOString().slice(0, 10)} ${argument(source)}`;
    return [`${name}.1`, `${[title, ...sections(command, name, related)].join('\n')}\n`] as const;
  });
  return Object.fromEntries(pages);
}

/** Names that are safe as files, and distinct although `a b` and `a-b` are both commands. */
function pageNames(pages: readonly CommandDescription[]): Map<CommandDescription, string> {
  const names = new Map<CommandDescription, string>();
  const taken = new Set<string>();
  for (const page of pages) {
    const base = page.path.join('-').replace(/[\s/\\:*?"<>|]/g, '_');
    let name = base;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${base}-${count}`;
    taken.add(name.toLowerCase());
    names.set(page, name);
  }
  return names;
}

function sections(command: CommandDescription, name: string, related: readonly string[]): string[] {
  const section = (title: string, body: readonly string[]) =>
    body.length ? [`.SH ${argument(title.toUpperCase())}`, ...body] : [];
  const list = (items: readonly string[]) => separated(items.map(fill), '.br');
  return [
    ...section('Name', fill(`${name} - ${command.synopsis || command.path.join(' ')}`)),
    ...section(
      'Synopsis',
      separated(
        command.usage.map((form) => prose(form, '.PP')),
        '.br',
      ),
    ),
    ...section('Description', prose(descriptionOf(command), '.PP')),
    ...section('Aliases', fill(command.aliases.join(', '))),
    ...tablesOf(command).flatMap(([title, rows]) =>
      section(
        title,
        rows.flatMap(([label, text]) => ['.TP', `.B ${argument(label)}`, ...prose(text, '.IP')]),
      ),
    ),
    ...section('Rules', list(ruleTexts(command))),
    ...section('Examples', preformatted(command.examples)),
    ...section(
      'See also',
      list([related.map((each) => `${each}(1)`).join(', '), ...command.seeAlso]),
    ),
    ...section('Authors', list(command.authors)),
  ];
}
