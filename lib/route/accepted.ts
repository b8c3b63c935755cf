// Which flags a command accepts after its name, under which spellings, and which it passes on.
import type { NamedFlag } from '../contracts/flag.js';
import type { Step } from '../contracts/route.js';
import { flag } from '../define/builders.js';
import { avoidingNames, nameFlag } from '../define/declare.js';
import { builtinPhrase } from '../english/core.js';
import { spellingsOf, unlistedNamesOf } from '../model/parameters.js';
import type { Accepted } from '../model/trail.js';
import { type Many, toArray } from '../shared/lists.js';
import { phrased } from '../shared/phrases.js';
import { kebabCase } from '../shared/spelling.js';

// Counts, because a count needs no value and has no --no- form.
export const HELP = nameFlag(
  'help',
  flag.count({ alias: 'h', ...phrased({ description: builtinPhrase('helpFlag') }) }),
);
export const VERSION = nameFlag(
  'version',
  flag.count(phrased({ description: builtinPhrase('versionFlag') })),
);

export const isBuiltinFlag = (flag: NamedFlag) => flag === HELP || flag === VERSION;

/** A declared flag as one run knows it, after the `steps` above its command. */
export function flagInRun(
  declared: NamedFlag,
  steps: readonly Step[],
  envPrefixes: readonly string[],
): NamedFlag {
  // A commander from a plugin's older copy of the package knew less of its flags.
  const known = declared.kind ? declared : nameFlag(declared.key, declared.definition);
  const flag = avoidingNames(known, (name) => isDeclaredAbove(name, steps));
  const { name, oldName, definition } = flag;
  // One definition under one name is one flag, however many commands on the path declare it.
  for (const { accepted } of steps) {
    const upper = accepted.get(name);
    if (upper?.definition === definition && upper.name === name && !upper.local) return upper;
  }
  if (flag.argvOnly) return { ...flag, env: undefined };
  if (!envPrefixes.length || flag.env) return flag;
  const [env, ...formerEnv] = variableNames(envPrefixes, name, unlistedNamesOf(flag));
  return { ...flag, env, formerEnv, oldEnv: oldName && variableName(envPrefixes[0]!, oldName) };
}

const isDeclaredAbove = (name: string, steps: readonly Step[]) =>
  steps.some(({ accepted }) => accepted.has(name) && !accepted.get(name)!.oldName);

/** Each prefix with a name and with its former ones. The current variable comes first. */
export function variableNames(prefixes: readonly string[], name: string, formerly?: Many<string>) {
  const names = [name, ...toArray(formerly)];
  return [
    ...new Set(prefixes.flatMap((prefix) => names.map((each) => variableName(prefix, each)))),
  ];
}

/** `SHIP` and `dry-run` as `SHIP_DRY_RUN`. */
function variableName(prefix: string, name: string): string {
  const words = kebabCase(name).split(/[^\w\x80-\uffff]+/);
  return `${prefix.replace(/_$/, '')}_${words.join('_').toUpperCase()}`;
}

/** The `inherited` flags by spelling, with a command's `own` in place of any that share one. */
export function acceptFlags(
  inherited: Accepted,
  own: readonly NamedFlag[],
): Map<string, NamedFlag> {
  const accepted = new Map(inherited);
  own.forEach((flag) => {
    spellingsOf(flag).forEach((name) => {
      accepted.set(name, flag);
      // The negated form of an inherited flag goes with its name.
      if (accepted.get(`no-${name}`)?.standsFor) accepted.delete(`no-${name}`);
    });
    if ((flag.formerly ?? flag.oldName) || flag.negated !== undefined)
      addOtherForms(accepted, flag);
  });
  return accepted;
}

/** Each former name and `negated` form is a flag of its own, so that any parser can read it. */
function addOtherForms(accepted: Map<string, NamedFlag>, flag: NamedFlag): void {
  const unlistedNames = unlistedNamesOf(flag);
  const add = (typed: readonly string[], { isNegated }: { isNegated: boolean }) => {
    const names = typed.map((name) => (isNegated ? `no-${name}` : name));
    const [name, ...aliases] = names as [string];
    // A negated form stands alone, as --version does.
    const like = isNegated ? { ...VERSION, description: flag.description } : flag;
    const isUnlisted = unlistedNames.includes(typed[0]!);
    const standsFor = { flag, isFormer: isUnlisted && typed[0] !== flag.oldName, isNegated };
    const form = {
      ...like,
      key: name,
      name,
      aliases,
      hidden: isUnlisted || flag.hidden,
      standsFor,
    };
    for (const each of names) accepted.set(each, form);
  };
  for (const name of unlistedNames) add([name], { isNegated: false });
  if (flag.negated === undefined) return;
  add(spellingsOf(flag), { isNegated: true });
  for (const name of unlistedNames) add([name], { isNegated: true });
}
