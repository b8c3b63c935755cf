import type { Commander, Step } from 'subcommands';
import { tabPhrase } from '../../../english/completion.js';
import { errorOf } from '../../../model/diagnosis.js';
import { within } from '../../timeout.js';
import { subcommandNames } from './commands.js';
import { completeFlag, missingFlagNames } from './flags.js';
import { type Line, endsList, greedyFlagAt, namingStep, readLine } from './line.js';
import { NOTHING, type Offer, type Typed, inWords, merge, offerOf } from './offer.js';
import type { Program } from './program.js';
import { argsAt, valuesOf } from './values.js';

const PATIENCE_SECONDS = 3;

/** Completes the last of the words that follow the program's name, or rejects when it is late. */
export async function complete(
  program: Program,
  words: readonly string[],
  ignoresCase: boolean,
): Promise<Offer> {
  const typed = { text: words.at(-1) ?? '', ignoresCase };
  const found = readLine(program, words.slice(0, -1))
    .then((line) => find(line, typed))
    .then((offer) => inWords(offer, program.speaker));
  const giveUp = () => {
    throw errorOf(Error, tabPhrase('noCandidates', { seconds: PATIENCE_SECONDS }));
  };
  return merge([await within(PATIENCE_SECONDS * 1000, found, giveUp)]);
}

async function find(line: Line, typed: Typed): Promise<Offer> {
  if (line.unknown !== undefined) return NOTHING;
  if (line.waiting) return valuesOf(line.waiting, line, typed);
  const naming = namingStep(line);
  // A raw default command reads no flags, but its commander does.
  const takesFlags =
    line.takesFlags || (naming && line.step.isDefault && line.dashesAt === undefined);
  if (takesFlags && typed.text.startsWith('-')) {
    const offer = await completeFlag(line, typed);
    const mayBeNumber = /^-[\d.]/.test(typed.text) && !offer.candidates.length && !offer.files;
    if (!mayBeNumber) return offer;
  }
  const greedy = await greedyFlagAt(line);
  if (!greedy) return completeOperand(line, naming, typed);
  const names = naming ? await subcommandNames(naming.command as Commander, typed, line) : [];
  const mayEnd = names[0] && (await endsList(names[0].value, naming!, line));
  return merge([await valuesOf(greedy, line, typed), offerOf(mayEnd ? names : [])]);
}

async function completeOperand(line: Line, naming: Step | undefined, typed: Typed): Promise<Offer> {
  const names = naming ? await subcommandNames(naming.command as Commander, typed, line) : [];
  // A word passes to one default command, but not through it to another.
  const reachesArgs = !naming || line.steps.slice(-2).includes(naming);
  const args = reachesArgs ? argsAt(line) : [];
  const values = await Promise.all(args.map((arg) => valuesOf(arg, line, typed)));
  const offer = merge([offerOf(names), ...values]);
  if (offer.candidates.length || offer.files) return offer;

  const missing = line.takesFlags && !typed.text ? missingFlagNames(line) : [];
  if (missing.length) return offerOf(missing);
  return (await takesAnyOperands(line)) ? { ...NOTHING, files: {} } : NOTHING;
}

/** Whether the command runs with operands that it does not declare. */
async function takesAnyOperands({ step: { command, isDefault }, view }: Line): Promise<boolean> {
  if (command.args || !command.run) return false;
  if (command.raw) return true;
  if (isDefault) return false;
  const { strict, names } = await view();
  return !strict && !names.length;
}
