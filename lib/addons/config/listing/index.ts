// The body of the `settings` command, loaded only when that runs.
import type { Context, FlagReading, ListedFlag, Preview, View } from 'subcommands';
import { listingPhrase } from '../../../english/config.js';
import { longName, valueText } from '../../../model/parameters.js';
import { recordOf } from '../../../model/record.js';
import { ENGLISH, sayFor, speakerIn, spokenBy } from '../../../model/speaker.js';
import { MASK } from '../../../shared/masking.js';
import { type Say, phraseBehind } from '../../../shared/phrases.js';
import { dashed } from '../../../shared/spelling.js';
import { escapeControls } from '../../../shared/text.js';
import { displayWidth } from '../../../shared/width.js';
import { storedItem } from '../../stored.js';

interface Row extends Omit<FlagReading, 'flag'> {
  readonly flag: string;
}

export async function printSettings(
  ctx: Omit<Context, 'flags' | 'args'>,
  asJson: boolean,
): Promise<void> {
  const { root, path, operands, stdout } = ctx;
  const speaker = speakerIn(ctx);
  const view = await root.view([...path.slice(1, -1), ...operands], {
    advanced: true,
    ...spokenBy(ENGLISH),
  });
  const preview = await root.preview(view.path.slice(1), {
    parent: ctx,
    onWarning: recordOf(ctx)?.onWarning,
    ...spokenBy(speaker),
  });
  const readings = await preview.explain!();
  const rows: Row[] = [];
  for (const listed of flagsOf(view)) {
    const reading = readings.findLast(
      ({ flag }) => flag.definition === listed.definition && flag.key === listed.key,
    );
    if (reading) rows.push(await rowOf(listed, reading, preview));
  }
  if (asJson) {
    const list = rows.map(({ flag, value, source, from, problem }) => ({
      flag,
      value,
      source,
      origin: from?.origin,
      problem,
    }));
    return stdout.write(`${JSON.stringify(list, null, 2)}\n`);
  }
  stdout.write(table(rows, await sayFor(speaker)));
}

/** A line that names no command is for the default one, so its flags count too. */
function flagsOf({ flags, inheritedFlags, defaultView }: View): ListedFlag[] {
  const own = [...flags, ...inheritedFlags];
  const known = new Set(own.map(({ definition }) => definition));
  const below = defaultView ? flagsOf(defaultView) : [];
  return [...below.filter(({ definition }) => !known.has(definition)), ...own];
}

async function rowOf(listed: ListedFlag, reading: FlagReading, { mask }: Preview): Promise<Row> {
  const { flag, value } = reading;
  const row = { ...reading, flag: dashed(longName(listed) ?? listed.name) };
  if (value === undefined) return row;
  const isList = flag.multiple && Array.isArray(value);
  if (flag.secret) return isList && !value.length ? row : { ...row, value: MASK };
  async function shown(item: unknown) {
    // `redact` is written for the type's texts, so it would miss the secret in an object's fields.
    const hasNoText = item instanceof Object && storedItem(item, flag) === undefined;
    if (flag.type.redact && hasNoText) return MASK;
    const plain =
      item === flag.negated && item !== Object(item)
        ? item
        : (storedItem(item, flag) ?? valueText(item, flag.type));
    return typeof plain === 'string' ? await mask(flag.type.redact?.(plain) ?? plain) : plain;
  }
  return { ...row, value: await (isList ? Promise.all(value.map(shown)) : shown(value)) };
}

function table(rows: readonly Row[], say: Say): string {
  const cells = rows.map((row) =>
    [row.flag, cellText(row.value), say(placeOf(row))].map(escapeControls),
  );
  const widest = (column: number) =>
    cells.reduce((most, each) => Math.max(most, displayWidth(each[column]!)), 0);
  // One long value must not push every row's place off the screen.
  const widths = [widest(0), Math.min(widest(1), 30), 0];
  const padded = (text: string, at: number) =>
    text + ' '.repeat(Math.max(0, widths[at]! - displayWidth(text)));
  return cells.map((each) => `${each.map(padded).join('  ')}\n`).join('');
}

/** Quotes show where a text is empty, or has white space that could be missed. */
function cellText(value: unknown): string {
  if (value === undefined) return '';
  return typeof value === 'string' && !/^$|^\s|\s$|\t/.test(value) ? value : JSON.stringify(value);
}

function placeOf({ value, source, from, problem }: Row) {
  const unset = listingPhrase(value === undefined ? 'notSet' : 'fromDefault');
  const given = from ? phraseBehind(from, 'origin') : listingPhrase('fromCommandLine');
  const origin = source === 'default' ? unset : given;
  return problem === undefined ? origin : listingPhrase('badSetting', { origin, reason: problem });
}
