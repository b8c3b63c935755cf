// What a run loads only when it needs it. Nothing else in the core imports a value from `ask/`,
// `inner/`, `help/`, `report/` or `guess/`. Each entry is built as a file with its own copy of the helpers that it
// shares with the core, so those may hold no state, and nothing of them may be compared by identity.
import type * as Asking from './ask/index.js';
import type { Commander } from './commander.js';
import type { HandMade } from './contracts/compatible.js';
import { DefinitionError } from './contracts/errors.js';
import type { ExplainHooks, ExplainMethods, View } from './contracts/help.js';
import type { FuzzyOptions, Matcher } from './contracts/matcher.js';
import { DEFAULT_HOOKS } from './define/state.js';
import type * as Help from './help/index.js';
import type * as Inner from './inner/index.js';
import type * as Report from './report/index.js';

let help: Promise<typeof Help> | undefined;
let report: Promise<typeof Report> | undefined;
let defaultHooks: ExplainHooks | undefined;

/** Loads what answers a question: help, the version and the builtins. */
export function loadHelp(): Promise<typeof Help> {
  return (help ??= import('./help/index.js').then((loaded) => {
    defaultHooks = loaded.layout;
    return loaded;
  }));
}

/** Loads what meets a mistake: guessing, and the wording of errors and warnings. */
export function loadReport(): Promise<typeof Report> {
  return (report ??= import('./report/index.js'));
}

/** Loads what gives a run the values of its parent. */
export function loadInner(): Promise<typeof Inner> {
  return import('./inner/index.js');
}

/** Loads what asks for missing values. */
export function loadAsking(): Promise<typeof Asking> {
  return import('./ask/index.js');
}

/** The hooks of a commander that was given none: its parent's in each view, or the default ones. */
export function inheritedHooks(commander: Commander): ExplainMethods {
  function above(view: HandMade<View>): ExplainMethods {
    const { commanders, [DEFAULT_HOOKS]: ofView } = view as View & {
      [DEFAULT_HOOKS]?: ExplainHooks;
    };
    const hooks = commanders[commanders.indexOf(commander) - 1] ?? ofView ?? defaultHooks;
    if (hooks) return hooks;
    throw new DefinitionError(commander.name, 'await view() first, which loads help');
  }
  return {
    explain: (out, view) => above(view).explain(out, view),
    explainGroup: (out, group, view) => above(view).explainGroup(out, group, view),
    explainCommand: (out, command, view) => above(view).explainCommand(out, command, view),
    explainFlags: (out, flags, view) => above(view).explainFlags(out, flags, view),
  };
}

/** Tries the name in another case, then a prefix, a prefix in another case, and a safe typo. */
export function fuzzyMatcher(options?: FuzzyOptions): Matcher {
  const match: Matcher = async (word, candidates) =>
    (await loadReport()).matchCandidates(word, candidates, options);
  return Object.assign(match, { careful: options?.careful });
}

/** Runs a command only by its exact name or alias. Errors still suggest near names. */
export const exactMatcher: Matcher = () => [];
