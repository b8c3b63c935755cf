import type { Command, ExplainHooks, ListedFlag, View, Writer } from 'subcommands';
import { kindOf, spellingsOf } from '../../model/parameters.js';
import { withoutColor } from '../../shared/text.js';

/** Go compares strings as UTF-8 bytes. */
const sorted = <T extends { name: string }>(items: readonly T[]) =>
  [...items].sort((a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)));

const GO_TYPES = new Map([
  ['string', 'string'],
  ['int', 'int'],
  ['bigint', 'int'],
  ['number', 'float'],
  ['duration', 'duration'],
  ['boolean', ''],
  ['count', ''],
]);

/** The help of google/subcommands, byte for byte, with remarks on what Go does not have. */
export const goLayout: ExplainHooks = {
  explain(out, view) {
    const program = view.path.join(' ');
    write(out, view, `Usage: ${program} <flags> <subcommand> <subcommand args>\n\n`);
    for (const group of view.groups) view.commander.explainGroup(out, group, view);

    const important = sorted(view.flags.filter((flag) => flag.important));
    if (important.length) {
      write(out, view, `\nTop-level flags (use "${program} flags" for a full list):\n`);
    } else if (view.flags.length) {
      write(out, view, `\nUse "${program} flags" for a list of top-level flags\n`);
    }
    for (const flag of important) {
      write(out, view, `  -${flag.name}=${defaultString(flag)}: ${flag.description ?? ''}\n`);
    }
    writeRules(out, view);
  },

  explainGroup(out, group, view) {
    write(out, view, group.name ? `Subcommands for ${group.name}:\n` : 'Subcommands:\n');
    const here = namesIn(group.name, view);
    for (const { name, aliases, synopsis, notes = [] } of group.commands) {
      // Go lists an alias only beside its command, and only when both are in one group.
      if (here.get(name)?.aliasOf) continue;
      const beside = sorted(aliases.filter((each) => here.has(each)).map((name) => ({ name })));
      const text = synopsis + (notes.length ? ` (${notes.join('; ')})` : '');
      const names = [name, ...beside.map((each) => each.name)].join(', ');
      write(out, view, `\t${names}${' '.repeat(Math.max(0, 15 - [...names].length))}  ${text}\n`);
    }
    write(out, view, '\n');
  },

  explainCommand(out, command, view) {
    if (typeof command.usage === 'string') write(out, view, command.usage);
    else {
      const forms = command.usage ?? view.usage;
      const text = (command.description ?? command.synopsis ?? '').replace(/^/gm, '\t');
      write(out, view, `${[...forms, text].join('\n')}\n`);
    }
    view.commander.explainFlags(out, view.flags, view);
    writeRules(out, view);
  },

  explainFlags(out, flags, view) {
    const spellings = flags.flatMap((flag) => spellingsOf(flag).map((name) => ({ ...flag, name })));
    for (const flag of sorted(spellings)) write(out, view, flagEntry(flag));
  },
};

function write(out: Writer, { color }: View, text: string): void {
  out.write(color ? text : withoutColor(text));
}

function writeRules(out: Writer, view: View): void {
  for (const { text } of view.rules ?? []) write(out, view, `  (${text})\n`);
}

function namesIn(groupName: string, { commander }: View): Map<string, Command> {
  const names = new Map<string, Command>();
  commander.visitCommands((group, entry) => {
    if (group.name !== groupName) return;
    for (const name of [entry.name, ...(entry.aliases ?? [])]) names.set(name, entry);
  });
  return names;
}

function flagEntry(flag: ListedFlag): string {
  const { deprecated, description = '' } = flag;
  const kind = kindOf(flag);
  // As in Go, a word in backquotes names the value.
  const backquoted = /`([^`]*)`/.exec(description);
  const value = backquoted?.[1] ?? flag.placeholder ?? GO_TYPES.get(kind) ?? 'value';
  const head = `  -${flag.name}${value && ` ${value}`}`;
  const usage = description.replace(/`([^`]*)`/, '$1').replaceAll('\n', '\n    \t');

  const text = defaultString(flag);
  const isZero = text === defaultString({ ...flag, default: undefined, defaultText: undefined });
  const isQuoted = kind === 'string' && flag.definition.options.defaultText === undefined;
  const note =
    (isZero ? '' : ` (default ${isQuoted ? goQuote(text) : text})`) +
    (deprecated ? ` (${flag.notes[0]})` : '');
  return `${head}${Buffer.byteLength(head) <= 4 ? '\t' : '\n    \t'}${usage}${note}\n`;
}

const ZEROS = new Map([
  ['boolean', 'false'],
  ['count', '0'],
  ['int', '0'],
  ['bigint', '0'],
  ['number', '0'],
  ['duration', '0s'],
]);

/** A flag's default as Go writes it; without one, the zero value of its type. */
function defaultString(flag: ListedFlag): string {
  const { default: value, defaultText, definition } = flag;
  const kind = kindOf(flag);
  const isFloat = kind === 'number' && typeof value === 'number';
  if (isFloat && definition.options.defaultText === undefined) return goFloat(value);
  return defaultText ?? ZEROS.get(kind) ?? '';
}

/** Go's shortest `%g`, which turns to an exponent sooner than JavaScript and gives it two digits. */
function goFloat(value: number): string {
  const [digits, sign, size] = value.toExponential().split(/e([+-])/);
  if (!size || Number(size) < (sign === '+' ? 6 : 5)) return String(value);
  return `${digits}e${sign}${size.padStart(2, '0')}`;
}

/** Go's `%q`. */
function goQuote(text: string): string {
  const special = new RegExp('["\\\\]|[^\\p{L}\\p{M}\\p{N}\\p{P}\\p{S} ]', 'gu');
  const escaped = text.replace(special, (character) => {
    const letter = '"\\abfnrtv'['"\\\x07\b\f\n\r\t\v'.indexOf(character)];
    if (letter) return `\\${letter}`;
    const code = character.codePointAt(0)!;
    const [prefix, size] = code < 0x80 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
    return `\\${prefix}${code.toString(16).padStart(size, '0')}`;
  });
  return `"${escaped}"`;
}
