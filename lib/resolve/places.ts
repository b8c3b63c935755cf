// The values that argv did not give: from variables, config files and other sources.
import type { Misspelling } from '../contracts/errors.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Env } from '../contracts/io.js';
import type { Step } from '../contracts/route.js';
import type { FlagSource, SourceValue, ValueSource } from '../contracts/source.js';
import { STATE } from '../define/state.js';
import { originPhrase } from '../english/core.js';
import { type Setting, type Settings, expanded, isOff, isSameValue } from '../model/settings.js';
import { flagsToRead } from '../model/trail.js';
import { bareFormOf, currentVariable, variablesOf } from '../model/variables.js';
import type { Run } from '../run/run.js';
import { readersOf, settingOf } from '../run/values.js';
import { PHRASES, type Text } from '../shared/phrases.js';
import { passOnBooleans } from './booleans.js';
import { checkUses, convertAll } from './convert.js';
import { displacedFlags } from './rules.js';

/** Tells the user of something doubtful in a variable or a source. */
export type Warn = (warning: Text, misspelling?: Misspelling) => Promise<void>;

/** What a run takes from its parent. `inner/` has the order of these steps. */
export interface Inheritance {
  keepTyped(): void;
  keepVariables(): void;
  keepSections(): void;
  /** Gives a flag the parent's value ahead of its turn, if a source is about to ask for it. */
  keepForSource(flag: NamedFlag): void;
  /** Whether the sources must be gone through again, since they have outdated a value that was kept. */
  startsOver(): boolean;
  keepRest(): void;
}

/** One call of a source: what it gave, and the flags that it asked for. */
interface Reading {
  readonly values: readonly SourceValue[];
  readonly basis: Settings;
}

/** Reads the places below the line. It keeps what each source gave, since an answer may change a flag. */
export class Places {
  /** By the place of each source in the order of reading. */
  readonly readings: Reading[] = [];
  /** Values that have been converted already. The same texts are not converted twice. */
  readonly converted = new Map<NamedFlag, Setting>();
  inheritance: Inheritance | undefined;

  constructor(
    readonly run: Run,
    readonly warn: Warn,
  ) {}

  async readVariables(): Promise<void> {
    const { trail, env } = this.run;
    const variables = flagsToRead(trail).flatMap((flag) => variablesOf(flag, env, trail.strict));
    for (const given of variables) {
      const name = currentVariable(given);
      if (name) await this.warn(originPhrase('nowCalled', { old: given.origin, name }));
    }
    await this.#add(variables, 'env');
  }

  /** A source that has been read is read again only if a flag that it asked for has changed. */
  async readSources(): Promise<void> {
    const { run, readings, inheritance } = this;
    do {
      inheritance?.keepSections();
      for (const [at, { source, steps }] of sourcesOf(run).entries()) {
        if (run.faults.areFinal) return;
        if (!this.#isCurrent(readings[at])) readings[at] = await this.#read(source, steps);
        await this.#add(readings[at]!.values, 'config', readings[at]!.basis);
      }
    } while (inheritance?.startsOver());
    if (run.trail.strict) passOnBooleans(run, ({ from }) => from !== undefined);
    inheritance?.keepRest();
  }

  #isCurrent(reading: Reading | undefined): boolean {
    const isSame = ([flag, seen]: [NamedFlag, Setting]) =>
      isSameValue(seen, this.#settingForSource(flag));
    return reading !== undefined && [...reading.basis].every(isSame);
  }

  #settingForSource(flag: NamedFlag): Setting {
    this.inheritance?.keepForSource(flag);
    return settingOf(flag, this.run);
  }

  async #read(source: FlagSource, steps: readonly Step[]): Promise<Reading> {
    const { run } = this;
    const basis = new Map<NamedFlag, Setting>();
    const readers = readersOf(
      run,
      run.trail.steps.length - 1,
      (key) => run.keys.getGiven(key, 'a source'),
      (flag) => basis.has(flag) || basis.set(flag, this.#settingForSource(flag)),
    );
    const warn = Object.assign(this.warn.bind(undefined), { [PHRASES]: this.warn });
    const request = { ...readers, env: run.env, warn, isAtTab: run.preview?.atTab, steps };
    try {
      return { values: (await source(request)) ?? [], basis };
    } catch (error) {
      run.faults.add({ error });
      return { values: [], basis };
    }
  }

  /** Sets each flag that is neither set nor displaced by a rule. */
  async #add(values: readonly SourceValue[], source: ValueSource, basis?: Settings) {
    const { run } = this;
    const { settings, faults } = run;
    let displaced: ReadonlySet<unknown> | undefined;
    for (const [at, from] of values.entries()) {
      const { flag, section } = from;
      if (faults.areFinal) return;
      if (!displaced || section !== values[at - 1]!.section) displaced = displacedFlags(run);
      // A displaced flag may still be turned off, so then its text is converted first.
      const isNegated = bareFormOf(from) === 'negated';
      const mayBeOff = flag.kind === 'boolean' || isNegated;
      if (flag.argvOnly || settings.has(flag) || (displaced.has(flag) && !mayBeOff)) continue;
      const earlier = this.converted.get(flag);
      const value =
        earlier?.from && textsOf(earlier.from) === textsOf(from)
          ? earlier.value
          : await valueOf(from, run.env).catch((error: unknown) =>
              faults.add({ error, flag, source, from }),
            );
      const setting = { value, source, from, isNegated, basis };
      if (!displaced.has(flag) || isOff(setting)) settings.set(flag, setting);
    }
  }
}

const textsOf = ({ texts, isList = false }: SourceValue) => JSON.stringify([texts, isList]);

/** The sources of a run, each with the steps that it serves. The innermost commander's come first. */
function sourcesOf({ trail: { steps, commanders, last }, sources }: Run) {
  if (last.command.builtin) return [];
  const lists = sources ? [sources] : commanders.map((each) => each[STATE].options.sources);
  const starts = [...lists.keys()].filter((depth) => lists[depth]);
  // Each commander's sources serve it and what is below, down to one that has its own.
  const byCommander = starts.map((start, at) =>
    lists[start]!.map((source) => ({ source, steps: steps.slice(start, starts[at + 1]) })),
  );
  return byCommander.reverse().flat();
}

async function valueOf(given: SourceValue, env: Env): Promise<unknown> {
  const { flag, texts } = given;
  const bareForm = bareFormOf(given);
  if (bareForm) {
    const value = expanded(flag, flag[bareForm], env);
    return flag.multiple && bareForm === 'implicit' ? [value] : value;
  }
  return checkUses(flag, await convertAll(flag, texts, env, given), given);
}

/** Takes back what the sources gave, so that they can be gone through again. */
export function forgetSourceValues({ run, converted }: Places): void {
  run.otherSecrets.push(...run.secrets());
  for (const [flag, setting] of run.settings) {
    if (setting.source === 'config' || (setting.source === 'default' && !flag.local))
      run.settings.delete(flag);
    if (setting.from?.flag === flag && !run.faults.of(flag)) converted.set(flag, setting);
  }
}
