import type { NamedArg, NamedFlag, Parameter } from './define/declare.js';
import type { NamedRule } from './define/rules.js';
import type { Settings } from './resolve/settings.js';
import type { NoMatch } from './route/guess.js';
import type { Refusal } from './route/parser.js';
import type { Trail } from './route/trail.js';

/** What a user got wrong. The stages only find it; its wording is loaded on demand. */
export type Mistake =
  | { kind: 'refusedWord'; trail: Trail; refusal: Refusal }
  | { kind: 'unknownCommand'; trail: Trail; word: string; noMatch: NoMatch }
  | { kind: 'noSubcommands'; trail: Trail; word: string }
  | { kind: 'versionWithOperands' }
  | { kind: 'missingValue'; flag: NamedFlag }
  | { kind: 'invalidValue'; parameter: Parameter; text: string; origin?: string; cause: unknown }
  | { kind: 'unevenList'; flag: NamedFlag; count: number; origin: string }
  | { kind: 'missingFlags'; flags: readonly NamedFlag[] }
  | { kind: 'brokenRule'; rule: NamedRule; given: readonly NamedFlag[]; settings: Settings }
  | { kind: 'tooFewOperands'; arg: NamedArg; count: number }
  | { kind: 'extraOperand'; word: string; args: readonly NamedArg[] };

/** Carries a mistake out of a stage. It becomes a `UsageError` before any author's code sees it. */
export class MistakeError extends Error {
  constructor(readonly mistake: Mistake) {
    super(mistake.kind);
  }
}

/** What stopped a stage. It is an object because `undefined` can be thrown too. */
export interface Thrown {
  readonly error: unknown;
}
