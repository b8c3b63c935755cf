import type { CommandGroup } from '../contracts/command.js';
import type { ExplainHooks, ListedCommand, ListedFlag, View } from '../contracts/help.js';
import type { Writer } from '../contracts/io.js';
import { deprecation, groupTitle, phrase } from '../english/help.js';
import { flagSections } from '../model/listing.js';
import { type Many, present, toArray } from '../shared/lists.js';
import type { Text } from '../shared/phrases.js';
import { styled } from '../shared/terminal.js';
import { displayWidth } from '../shared/width.js';
import { lookOf, paintArguments, paintHeading, paintUsage } from './look.js';
import { type Row, indent, table, textColumn } from './table.js';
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
    writeSection(out, phrase('authorsTitle'), listOf(commander.authors, view), view);
    writeHints(out, view, [
      groups.length > 0 &&
        phrase('runForDetails', { line: `${path.join(' ')} <subcommand> --help` }),
      omitsFlags && hasFlagsCommand && phrase('runForFlags', { line: `${path.join(' ')} flags` }),
    ]);
  },

  explainGroup(out, group, view) {
    const rows = commandRows(group);
    // A hook may have added rows that the view does not know of.
    const least = view.groups.includes(group) ? 0 : textColumn(rows, view);
    const column = Math.max(least, commandColumn(view));
    writeSection(out, groupTitle(group.name), table(rows, 'command', view, column), view);
  },

  explainCommand(out, _command, view) {
    writeIntroduction(out, view);
    writeArguments(out, view);
    const readsFlags = view.command.run && !view.command.raw;
    writeAllFlags(
      out,
      phrase('flagsTitle'),
      view.flags,
      readsFlags ? view.inheritedFlags : [],
      view,
    );
    writeRules(out, view);
    writeReferences(out, view);
    if (view.command.run) writeHints(out, view, []);
  },

  explainFlags(out, flags, view) {
    if (flags.length) out.write(table(flagRows(flags, view), 'flag', view));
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
  const title = titled(phrase('usageTitle'), view);
  const column = displayWidth(title) + 1;
  const forms = usage.flatMap((form) =>
    wrap(form, width - column - 2, color).map(
      (line, at) => (at ? '  ' : '') + paintUsage(line, view),
    ),
  );
  if (forms.length) {
    out.write(`${paintHeading(title, view)} ${indent(forms, column).trimStart()}`);
    writeProse(out, command.synopsis, view);
  } else out.write(indent(wrap(command.synopsis ?? command.name, width, color), 0));
  writeProse(out, deprecation('deprecatedPage', deprecated), view);
  writeProse(out, command.description, view);
  writeSection(out, phrase('aliasesTitle'), listOf(aliases.join(', '), view), view);
}

function writeArguments(out: Writer, view: View): void {
  const explained = view.args.some(({ description, notes }) => description || notes.length);
  if (explained)
    writeSection(out, phrase('argumentsTitle'), table(view.args, 'argument', view), view);
}

function writeReferences(out: Writer, view: View): void {
  const { command, envVars } = view;
  if (command.run ?? view.groups.length) {
    writeSection(out, phrase('environmentTitle'), table(envVars, 'flag', view), view);
  }
  // Never wrapped, so that an example can be copied.
  const examples = [command, view.defaultView?.command]
    .flatMap((each) => toArray(each?.examples))
    .flatMap((example) => lines(example, view.color));
  writeSection(out, phrase('examplesTitle'), indent(examples, 2), view);
  writeSection(out, phrase('seeAlsoTitle'), listOf(command.seeAlso, view), view);
}

/** Writes all the flags, unless some were marked important. True if any is left out. */
function writeOverviewFlags(out: Writer, view: View): boolean {
  const { flags, inheritedFlags, advanced, defaultView, helpFlag } = view;
  const isBrief = !advanced && flags.some((flag) => flag.important);
  const isShown = (flag: ListedFlag) => !isBrief || flag.important || flag.required;
  const above = new Set([...flags, ...inheritedFlags].map(({ definition }) => definition));
  const below = defaultView ? [...defaultView.flags, ...defaultView.inheritedFlags] : [];
  const byDefault = below.filter(({ definition }) => !above.has(definition));
  writeAllFlags(
    out,
    phrase('defaultFlagsTitle', { command: defaultView?.path.at(-1) ?? '' }),
    byDefault,
    [],
    view,
  );
  const local = view.groups.length ? flags.filter((flag) => flag.local) : [];
  writeAllFlags(out, phrase('localFlagsTitle'), local, [], view);
  const passedOn = flags.filter((flag) => isShown(flag) && !local.includes(flag));
  // Those that have a `group` stand under that, and `--help` alone is not worth the name.
  const hasImportant = isBrief && passedOn.some(({ group }) => !group);
  const title = phrase(hasImportant ? 'importantFlagsTitle' : 'flagsTitle');
  writeAllFlags(out, title, passedOn.concat(helpFlag ?? []), inheritedFlags.filter(isShown), view);
  return ![...flags, ...inheritedFlags].every((flag) => isShown(flag) || flag.local);
}

function writeAllFlags(
  out: Writer,
  title: Text,
  own: readonly ListedFlag[],
  inherited: readonly ListedFlag[],
  view: View,
): void {
  const { say } = lookOf(view);
  const titles = { own: say(title), inherited: say(phrase('inheritedFlagsTitle')) };
  for (const { name, flags } of flagSections(
    titles,
    own,
    inherited,
    view.options?.sort !== false,
  )) {
    out.write(heading(name, view));
    view.commander.explainFlags(out, flags, view);
  }
}

function writeRules(out: Writer, view: View): void {
  const texts = view.rules?.map(({ text }) => text);
  writeSection(out, phrase('rulesTitle'), paintArguments(listOf(texts, view), view), view);
}

function writeHints(out: Writer, view: View, hints: (Text | false)[]): void {
  const more = view.advancedHelp && phrase('runForAdvanced', { line: view.advancedHelp });
  const text = present([...hints, more])
    .map(lookOf(view).say)
    .join('\n');
  if (text) out.write(paintArguments(paragraph(text, view), view));
}

function writeProse(out: Writer, text: Text | undefined, view: View): void {
  if (text) out.write(paragraph(lookOf(view).say(text), view));
}

const paragraph = (text: string, { width, color }: View) =>
  `\n${indent(wrap(text, width, color), 0)}`;

function writeSection(out: Writer, title: Text, body: string, view: View): void {
  if (body) out.write(heading(title, view) + body);
}

const heading = (title: Text, view: View) => `\n${paintHeading(titled(title, view), view)}\n`;

function titled(title: Text, view: View): string {
  const { say } = lookOf(view);
  return styled(say(phrase('heading', { title: styled(say(title), view.color) })), view.color);
}

function listOf(items: Many<string> | undefined, { width, color }: View): string {
  return toArray(items)
    .map((item) => indent(wrap(item, width - 2, color), 2))
    .join('');
}
