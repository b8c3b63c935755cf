// In `version --dry-run apply`, the user means the flag of `apply` too, if it has one of that name.
import type { NamedFlag } from '../contracts/flag.js';
import type { FlagPair } from '../contracts/parser.js';
import { declaredFlag, isStandingAlone, longName } from '../model/parameters.js';
import type { Accepted, Trail } from '../model/trail.js';
import { isBuiltinFlag } from './accepted.js';
import { partsOf, readWord } from './flag-word.js';
import type { RouteState } from './state.js';

/** Passes a boolean on to each lower flag that took over its name. Any other kind gets a warning. */
export function reachShadowingFlags(
  from: RouteState,
  flagWords: readonly string[],
  trail = from.trail,
): RouteState {
  const { parent, last } = trail;
  if (!parent) return from;
  const state = reachShadowingFlags(from, flagWords, parent);
  const given = new Set(state.pairs.map(({ flag }) => flag));
  const above = flagsAbove(trail);
  const reached = new Map<NamedFlag, FlagPair>();
  const warnings = [...state.warnings];

  // The typed words find aliases and former names, and the pairs find a flag typed by its letter.
  const typed = flagWords.filter((word) => word.startsWith('--'));
  for (const word of [...typed, ...state.pairs.map(asLongWord)]) {
    const upper = useIn(word, above)?.flag;
    const lower = useIn(word, last.accepted);
    if (!upper || !lower || !given.has(upper) || given.has(lower.flag) || isBuiltinFlag(upper))
      continue;
    if ((lower.flag.local && trail !== from.trail) || isStandingAlone(lower.flag)) continue;
    if (upper.kind === 'boolean' && lower.flag.kind === 'boolean') reached.set(lower.flag, lower);
    else warnings.push({ kind: 'shadowedFlag', word: partsOf(word).head, name: last.name });
  }
  return { ...state, pairs: [...state.pairs, ...reached.values()], warnings };
}

/** The flags whose names a trail's last step may have taken over. */
export function flagsAbove({ parent, last }: Trail): Accepted {
  // A default command has no name that its flags could follow.
  return last.isDefault ? parent!.last.accepted : parent!.inherited;
}

function asLongWord({ flag, text }: FlagPair): string {
  const name = flag.oldName ?? longName(flag);
  return name === undefined ? '' : `--${name}${text === undefined ? '' : `=${text}`}`;
}

function useIn(word: string, flags: Accepted): FlagPair | undefined {
  const read = readWord(word, flags);
  const pair = Array.isArray(read) ? read[0] : undefined;
  return pair && { ...pair, flag: declaredFlag(pair.flag) };
}
