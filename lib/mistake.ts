import { brand } from './brand.js';
import type { NamedArg, NamedFlag } from './define/declare.js';
import type { NamedRule } from './define/rules.js';
import type { NoMatch } from './guess/guess.js';
import type { Settings } from './resolve/settings.js';
import type { SourceValue } from './resolve/sources.js';
import type { Refusal } from './route/parser.js';
import type { RouteState } from './route/route.js';
import type { Trail } from './route/trail.js';
import type { Parameter } from './shared/parameters.js';

/** The command at which a mistake was made, and the words that it was given. */
export type Place = Pick<RouteState, 'trail' | 'words'>;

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
