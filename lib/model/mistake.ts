import type { NamedArg } from '../contracts/arg.js';
import type { NamedRule } from '../contracts/command.js';
import type { NamedFlag } from '../contracts/flag.js';
import type { Refusal } from '../contracts/parser.js';
import type { SourceValue } from '../contracts/source.js';
import { brand } from '../shared/brand.js';
import type { Parameter } from './parameters.js';
import type { Settings } from './settings.js';
import type { NoMatch, Trail } from './trail.js';

/** The command at which a mistake was made, and the words that it was given. */
export interface Place {
  readonly trail: Trail;
  /** The words that the last step was given, before it read any. Hints correct them. */
  readonly words: readonly string[];
}

/** What a user got wrong. A stage only finds it, and `report/` puts it into words. */
export type Mistake =
  | ({ kind: 'refusedWord'; refusal: Refusal } & Place)
  | ({ kind: 'unknownCommand'; word: string; at: number; noMatch: NoMatch } & Place)
  | ({ kind: 'commandAsOperand'; at: number; commander: Trail; names: string[] } & Place)
  | { kind: 'noSubcommands'; trail: Trail; word: string }
  | { kind: 'localFlag'; trail: Trail; flag: NamedFlag; word: string }
  | { kind: 'versionWithOperands' }
  | { kind: 'missingValue'; flag: NamedFlag }
  | { kind: 'valueOfNegation'; flag: NamedFlag }
  | { kind: 'invalidValue'; parameter: Parameter; text: string; from?: SourceValue; cause: unknown }
  | { kind: 'unevenList'; flag: NamedFlag; count: number; from?: SourceValue }
  | { kind: 'missingFlags'; flags: readonly NamedFlag[] }
  | { kind: 'brokenRule'; rule: NamedRule; given: readonly Parameter[]; settings: Settings }
  | { kind: 'tooFewOperands'; arg: NamedArg; count: number }
  | { kind: 'tooManyAnswers'; arg: NamedArg; count: number }
  | { kind: 'extraOperand'; word: string; index: number; list?: NamedArg | undefined };

/** What may be a mistake, but does not stop a run. */
export type Warning =
  | { kind: 'nearMiss'; word: string; names: readonly string[] }
  | { kind: 'shadowedFlag'; word: string; name: string }
  | { kind: 'attachedLetters'; head: string; flag: NamedFlag; text: string }
  | { kind: 'formerName'; flag: NamedFlag; name: string };

/** Carries a mistake out of a stage. It becomes a `UsageError` before any author's code sees it. */
export class MistakeError extends Error {
  // What loads on demand has its own copy of the class.
  static {
    brand(this, 'MistakeError');
  }

  constructor(readonly mistake: Mistake) {
    super(mistake.kind);
  }
}

/** What stopped a stage. It is an object because `undefined` can be thrown too. */
export interface Thrown {
  readonly error: unknown;
}
