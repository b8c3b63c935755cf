// In a run inside a run, a commander's flag takes the first of these that has a value:
//
// 1. the new line
// 2. what was typed or answered in the parent (`keepTyped`)
// 3. the new run's variables, and then the parent's (`keepVariables`)
// 4. the parent's config sections that are not on the new run's path (`keepSections`)
// 5. the new run's sources
// 6. the parent's other values (`keepRest`)
//
// A value from a source is dropped once the new run changes a flag that the source asked for.
import type { Command } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { ValueSource } from '../contracts/source.js';
import { recordOf } from '../model/record.js';
import { type Setting, isOff, isSameValue, isSet, sectionOf } from '../model/settings.js';
import { passOnBooleans } from '../resolve/booleans.js';
import { type Inheritance, type Places, forgetSourceValues } from '../resolve/places.js';
import { displacedFlags } from '../resolve/rules.js';
import { offerOf } from './parent.js';

export function inherit(places: Places): Inheritance {
  const { run } = places;
  const { trail, settings } = run;
  const { own, outer, all } = offerOf(trail, run.parent!);
  const offered = new Set([...own.values(), ...outer.values()]);
  const dropped = new Set<Setting>();
  // A converter may open a file, or look for one in a folder that the command has left.
  own.forEach((setting, flag) => places.converted.set(flag, setting));

  /** Takes over the wanted values, for the flags that are neither set nor displaced by a rule. */
  function keep(isWanted: (setting: Setting, flag: NamedFlag) => boolean): void {
    const displaced = displacedFlags(run);
    for (const [flag, setting] of own) {
      const isFree = !settings.has(flag) && (!displaced.has(flag) || isOff(setting));
      if (isFree && isWanted(setting, flag) && !isOutdated(setting)) settings.set(flag, setting);
    }
  }

  function isOutdated(setting: Setting): boolean {
    const basis = [...(setting.basis ?? [])];
    return dropped.has(setting) || basis.some(([flag, seen]) => hasChanged(flag, seen));
  }

  /** Whether the new run has another value than a source of the parent's has `seen`. */
  function hasChanged(asked: NamedFlag, seen: Setting): boolean {
    const isAlike = (flag: NamedFlag) =>
      flag.definition === asked.definition || flag.name === asked.name;
    const flag = trail.flags.findLast((each) => isAlike(each) && isSet(settings.get(each)));
    if (flag) return !isSameValue(seen, settings.get(flag)!);
    const inherited = trail.flags.find((each) => isAlike(each) && own.has(each));
    return isSet(seen) && (isOutdated(seen) || displacedFlags(run).has(inherited!));
  }

  /** Whether the new run's own sources would not find this value, however well they look. */
  function isOutOfReach({ from, basis }: Setting): boolean {
    const isOnPath = (command: Command) => trail.steps.some((step) => step.command === command);
    if (!sectionOf(from).every(isOnPath)) return true;
    // A command's own --config is not handed on, so the new run would read another file.
    return [...(basis ?? [])].some(([flag, seen]) => isSet(seen) && !isHandedOn(flag));
  }

  const isHandedOn = ({ definition }: NamedFlag) =>
    [...all.keys()].some((flag) => flag.definition === definition);

  /** Whether a source of the parent's saw this flag's value. One of the new run's must see it too. */
  const wasSeen = ({ definition }: NamedFlag) =>
    [...offered].some(({ basis = [] }) =>
      [...basis].some(([flag, seen]) => flag.definition === definition && isSet(seen)),
    );

  function passOn(sources: readonly ValueSource[]): void {
    if (!trail.strict && !recordOf(run.parent)?.trail.strict) return;
    const isPassed = (setting: Setting, { prompt }: NamedFlag) =>
      offered.has(setting) &&
      sources.includes(setting.source) &&
      !isOutdated(setting) &&
      // A yes to one question is no answer to another.
      !(setting.isAnswer && prompt !== undefined);
    passOnBooleans(run, isPassed, outer);
  }

  return {
    keepTyped() {
      keep(({ source }) => source === 'argv');
      passOn(['argv']);
    },
    keepVariables: () => keep(({ source }) => source === 'env'),
    keepSections: () => keep((setting) => setting.source === 'config' && isOutOfReach(setting)),
    keepForSource(asked) {
      keep((setting, flag) => flag === asked && isSet(setting) && wasSeen(flag));
    },
    startsOver() {
      const outdated = [...settings.values()].filter(
        (each) => offered.has(each) && isOutdated(each),
      );
      for (const setting of outdated) dropped.add(setting);
      if (outdated.length) forgetSourceValues(places);
      return outdated.length > 0;
    },
    keepRest() {
      keep(isSet);
      passOn(['env', 'config']);
      // With the parent's defaults among its settings, the new run does not ask for them again.
      keep(() => true);
    },
  };
}
