import type { CommandGroup } from '../define/registry.js';
import type { Writer } from '../io.js';
import { LOCAL_TITLE, deprecationSentence, flagSections, groupTitle } from '../shared/listing.js';
import { type Many, present, toArray } from '../shared/lists.js';
import type { ExplainHooks } from './hooks.js';
import { type Row, bold, indent, table, textColumn } from './table.js';
import { styled } from './terminal.js';
import type { ListedCommand, ListedFlag, View } from './view.js';
import { lines, wrap } from './wrap.js';

/**
 * The default help. Every section after the first starts with a blank line. A view that was made by
 * hand may lack `options` and `rules`.
 */
export const layout: ExplainHooks = {
  explain(out, view) {
    const { commander, groups, path } = view;
    // A line that names no command is for the default one, so its page is a part of this.
    const page = view.defaultView ?? view;
    writeIntroduction(out, view);
    if (page !== view) writeProse(out, page.command.description, view);
    writeArguments(out, page);
    for (const group of groups) if (group.commands.length) commander.explainGroup(out, group, view);

    const hasFlagsCommand = Boolean(commander.findCommand('flags')?.builtin);
    const omitsFlags = writeOverviewFlags(out, view);
    writeRules(out, page);
    writeReferences(out, view);
    writeSection(out, 'Authors', listOf(commander.authors, view), view);
    writeHints(out, view, [
      groups.length > 0 && `Run "${path.join(' ')} <subcommand> --help" for details.`,
      omitsFlags && hasFlagsCommand && `Run "${path.join(' ')} flags" for all the flags.`,
    ]);
  },

  explainGroup(out, group, view) {
    const rows = commandRows(group);
    // A hook may have added rows that the view does not know of.
    const least = view.groups.includes(group) ? 0 : textColumn(rows, view);
    const column = Math.max(least, commandColumn(view));
    writeSection(out, groupTitle(group.name), table(rows, view, column), view);
  },

  explainCommand(out, _command, view) {
    writeIntroduction(out, view);
    writeArguments(out, view);
    const readsFlags = view.command.run && !view.command.raw;
    writeAllFlags(out, 'Flags', view.flags, readsFlags ? view.inheritedFlags : [], view);
    writeRules(out, view);
    writeReferences(out, view);
    if (view.command.run) writeHints(out, view, []);
  },

  explainFlags(out, flags, view) {
    if (flags.length) out.write(table(flagRows(flags, view), view));
  },
};

/** When some flags have a letter and there is room, the long names line up. */
function flagRows(flags: readonly Row[], { width }: View): readonly Row[] {
  if (width < 60 || flags.every(({ label }) => label.startsWith('--'))) return flags;
  return flags.map((flag) => ({ ...flag, label: flag.label.replace(/^--/, '    --') }));
}

function commandRows({ commands }: CommandGroup<ListedCommand>): Row[] {
  return commands.map(({ name, aliases, synopsis, notes = [] }) => ({
    label: [name].concat(aliases).join(', '),
    description: synopsis,
    notes,
  }));
}

// Every group shares one column. It is cached, since working it out for each group is quadratic.
const columns = new WeakMap<View, number>();

function commandColumn(view: View): number {
  if (!columns.has(view)) columns.set(view, textColumn(view.groups.flatMap(commandRows), view));
  return columns.get(view)!;
}

function writeIntroduction(out: Writer, view: View): void {
  const { command, usage, aliases, deprecated, width, color } = view;
  const title = 'Usage: ';
  const forms = usage.flatMap((form) =>
    wrap(form, width - title.length - 2, color).map((line, index) => (index ? `  ${line}` : line)),
  );
  if (forms.length) {
    out.write(`${bold(title.trim(), view)} ${indent(forms, title.length).trimStart()}`);
    writeProse(out, command.synopsis, view);
  } else out.write(indent(wrap(command.synopsis ?? command.name, width, color), 0));
  if (deprecated) writeProse(out, deprecationSentence(deprecated), view);
  writeProse(out, command.description, view);
  writeSection(out, 'Aliases', listOf(aliases.join(', '), view), view);
}

function writeArguments(out: Writer, view: View): void {
  const explained = view.args.some(({ description, notes }) => description || notes.length);
  if (explained) writeSection(out, 'Arguments', table(view.args, view), view);
}

function writeReferences(out: Writer, view: View): void {
  const { command, envVars } = view;
  if (command.run ?? view.groups.length) {
    writeSection(out, 'Environment', table(envVars, view), view);
  }
  // Never wrapped, so that an example can be copied.
  const examples = [command, view.defaultView?.command]
    .flatMap((each) => toArray(each?.examples))
    .flatMap((example) => lines(example, view.color));
  writeSection(out, 'Examples', indent(examples, 2), view);
  writeSection(out, 'See also', listOf(command.seeAlso, view), view);
}

/** Writes all the flags, unless some were marked important. True if any is left out. */
function writeOverviewFlags(out: Writer, view: View): boolean {
  const { flags, inheritedFlags, advanced, defaultView, helpFlag } = view;
  const isBrief = !advanced && flags.some((flag) => flag.important);
  const isShown = (flag: ListedFlag) => !isBrief || flag.important || flag.required;
  const above = new Set([...flags, ...inheritedFlags].map(({ definition }) => definition));
  const below = defaultView ? [...defaultView.flags, ...defaultView.inheritedFlags] : [];
  const byDefault = below.filter(({ definition }) => !above.has(definition));
  writeAllFlags(out, `Flags of ${defaultView?.path.at(-1)}`, byDefault, [], view);
  const local = view.groups.length ? flags.filter((flag) => flag.local) : [];
  writeAllFlags(out, LOCAL_TITLE, local, [], view);
  const passedOn = flags.filter((flag) => isShown(flag) && !local.includes(flag));
  const title = isBrief ? 'Important flags' : 'Flags';
  writeAllFlags(out, title, passedOn.concat(helpFlag ?? []), inheritedFlags.filter(isShown), view);
  return ![...flags, ...inheritedFlags].every((flag) => isShown(flag) || flag.local);
}

function writeAllFlags(
  out: Writer,
  title: string,
  own: readonly ListedFlag[],
  inherited: readonly ListedFlag[],
  view: View,
): void {
  for (const { name, flags } of flagSections(title, own, inherited, view.options?.sort !== false)) {
    out.write(heading(name, view));
    view.commander.explainFlags(out, flags, view);
  }
}

function writeRules(out: Writer, view: View): void {
  const texts = view.rules?.map(({ text }) => text);
  writeSection(out, 'Rules', listOf(texts, view), view);
}

function writeHints(out: Writer, view: View, hints: (string | false)[]): void {
  const more = view.advancedHelp && `Run "${view.advancedHelp}" for the advanced items too.`;
  writeProse(out, present([...hints, more]).join('\n'), view);
}

function writeProse(out: Writer, text: string | undefined, { width, color }: View): void {
  if (text) out.write(`\n${indent(wrap(text, width, color), 0)}`);
}

function writeSection(out: Writer, title: string, body: string, view: View): void {
  if (body) out.write(heading(title, view) + body);
}

const heading = (title: string, view: View) => `\n${bold(`${styled(title, view.color)}:`, view)}\n`;

function listOf(items: Many<string> | undefined, { width, color }: View): string {
  return toArray(items)
    .map((item) => indent(wrap(item, width - 2, color), 2))
    .join('');
}
