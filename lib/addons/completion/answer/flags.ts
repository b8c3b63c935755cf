import type { NamedFlag } from 'subcommands';
import { tabPhrase } from '../../../english/completion.js';
import { withSchemaFacts } from '../../../model/schemas.js';
import { type Text, phraseBehind } from '../../../shared/phrases.js';
import { dashed } from '../../../shared/spelling.js';
import { isOpen, missingFlags } from './flag-use.js';
import { FILLER, type Line, namingStep } from './line.js';
import {
  type Candidate,
  NOTHING,
  type Offer,
  type Typed,
  candidate,
  nameOrAliases,
  offerOf,
} from './offer.js';
import { valuesOf } from './values.js';

/** Completes a word that starts with a dash: a flag's name, a cluster, or a value in the word. */
export async function completeFlag(line: Line, typed: Typed): Promise<Offer> {
  const { text } = typed;
  const equals = text.indexOf('=');
  if (equals >= 0) {
    const prefix = text.slice(0, equals + 1);
    const named = acceptedAt(line).get(prefix.replace(/^--?|=$/g, ''));
    return named ? valueAfter(prefix, named, line, typed) : completeCluster(line, typed);
  }
  const hasOneDash = /^-[^-]/.test(text);
  if (hasOneDash && text.length === 2 && acceptedAt(line).has(text.charAt(1))) {
    return completeCluster(line, typed);
  }
  const names = await flagNames(line, typed, hasOneDash ? '-' : '--');
  return names.length || !hasOneDash ? offerOf(names) : completeCluster(line, typed);
}

/** The flags without which the line would be refused, each by its first spelling. */
export function missingFlagNames(line: Line): Candidate[] {
  const missing = missingFlags(line);
  return openFlags(line)
    .filter(([flag]) => missing.has(flag))
    .map(([flag, [name = '']]) => candidate(dashed(name), descriptionOf(flag)));
}

const descriptionOf = (flag: NamedFlag) => phraseBehind(withSchemaFacts(flag), 'description');
const negated = (description?: Text) =>
  description && tabPhrase('negatedCandidate', { description });

/** Before a default command has any word, its commander's flags can be given too. */
function acceptedAt(line: Line): ReadonlyMap<string, NamedFlag> {
  const ofLastStep = line.takesFlags ? line.step.accepted : [];
  return new Map([...ofLastStep, ...(namingStep(line)?.accepted ?? [])]);
}

function openFlags(line: Line): [flag: NamedFlag, spellings: string[]][] {
  const spellings = new Map<NamedFlag, string[]>();
  for (const [name, flag] of acceptedAt(line)) {
    spellings.set(flag, [...(spellings.get(flag) ?? []), name]);
  }
  return [...spellings].filter(([flag]) => isOpen(flag, line));
}

async function flagNames(line: Line, typed: Typed, longDashes: string): Promise<Candidate[]> {
  const accepted = acceptedAt(line);
  const names: Candidate[] = [];
  const negations: Candidate[] = [];
  for (const [flag, spellings] of openFlags(line)) {
    const description = flag.standsFor ? negated(flag.description) : descriptionOf(flag);
    const long = spellings.filter((name) => name.length > 1);
    const letters = typed.text === '-' ? spellings.filter((name) => name.length === 1) : [];
    const spelled = long.map((name) => longDashes + name);
    for (const value of [...nameOrAliases(spelled, typed), ...letters.map((name) => `-${name}`)]) {
      names.push(candidate(value, description));
    }

    if (!wantsNegation(flag, typed)) continue;
    const forms = long
      .filter((name) => !name.startsWith('no-') && !accepted.has(`no-${name}`))
      .map((name) => `--no-${name}`);
    for (const value of nameOrAliases(forms, typed)) {
      const isUnderstood = (await usesIn(value, line)).length > 0;
      if (isUnderstood) negations.push(candidate(value, negated(description)));
    }
  }
  return [...names, ...negations];
}

/** Negations would double the list, so they come when they are useful or have been begun. */
function wantsNegation(flag: NamedFlag, { text }: Typed): boolean {
  const isUseful = flag.optional || (flag.default && !flag.secret);
  return flag.kind === 'boolean' && Boolean(isUseful || /^--no/i.test(text));
}

/** Completes single letters as they stand, or the value that is attached to the last of them. */
async function completeCluster(line: Line, typed: Typed): Promise<Offer> {
  const { text } = typed;
  const uses = await usesIn(text, line);
  const last = uses.at(-1);
  if (!last || text.startsWith('--')) return NOTHING;
  if (last.text !== undefined && text.endsWith(last.text)) {
    return valueAfter(text.slice(0, text.length - last.text.length), last.flag, line, typed);
  }
  // Each routing makes its own objects of a command's flags.
  const open = new Set(openFlags(line).map(([flag]) => flag.definition));
  const areOpen = uses.every(({ flag }) => open.has(flag.definition));
  return areOpen ? offerOf([candidate(text, descriptionOf(last.flag))]) : NOTHING;
}

/** The flags that the parser finds in one more word. A text is one that the word itself holds. */
async function usesIn(word: string, line: Line) {
  // A last letter that lacks its values would give no pair.
  const needed = acceptedAt(line).get(word.slice(-1))?.takes.min ?? 0;
  const { pairs } = await line.routeWith(word, ...Array<string>(needed).fill(FILLER));
  return pairs
    .slice(line.pairs.length)
    .map(({ flag, text }) => ({ flag, text: text === FILLER ? undefined : text }));
}

async function valueAfter(prefix: string, flag: NamedFlag, line: Line, typed: Typed) {
  const offer = await valuesOf(flag, line, { ...typed, text: typed.text.slice(prefix.length) });
  return { ...offer, prefix: prefix + offer.prefix };
}
