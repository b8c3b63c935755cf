import { loadCommand } from '../define/entry.js';
import { STATE } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import { hasOddDash } from '../shared/spelling.js';
import { descend } from './descend.js';
import type { Accepted } from './flag-word.js';
import type { ParsedWords } from './parser.js';
import { isWhole, notingDashes, parserOf, readFlags } from './read.js';
import { HELP, VERSION } from './request.js';
import type { RouteState } from './route.js';

/** Hands a commander's words to its default command, unless they are for another or for itself. */
export async function toDefault(from: RouteState, name: string): Promise<RouteState | undefined> {
  const { trail } = from;
  const { commander, last } = trail;
  const command = commander.findCommand(name)!;
  const { own, endsAtFlag } = readOwn(from, last.accepted);
  if (own.pairs.some(({ flag }) => flag === HELP || flag === VERSION)) return undefined;

  const [first] = own.operands;
  if (first !== undefined && !endsAtFlag && !hasOddDash(first)) {
    if (commander.findCommand(first)) return undefined;
    const { args, raw } = await loadCommand(command);
    if (!raw && !Object.keys(args ?? {}).length) return undefined;
    if (commander[STATE].options.onCommandNotFound !== undefined) {
      const problem = 'onCommandNotFound cannot run, since the default command takes operands';
      throw new DefinitionError(trail.shown.join(' '), problem);
    }
  }

  // Only now are its flags known, and a word such as -open may turn out to be one of them.
  const next = await descend(trail, name, { command, isDefault: true });
  return { ...readOwn(from, new Map([...next.last.accepted, ...last.accepted])).own, trail: next };
}

/** Reads up to the first word that is not the commander's own, knowing the `accepted` flags. */
function readOwn(given: RouteState, accepted: Accepted): { own: RouteState; endsAtFlag: boolean } {
  const { trail, operands: words } = given;
  const from = { ...given, trail: { ...trail, last: { ...trail.last, accepted } } };
  const ownFlags = new Set(trail.last.accepted.values());
  const parse = (some: readonly string[]) =>
    parserOf(trail).parse(some, accepted, { stopAtOperand: true });
  const isOwn = ({ refusal, pairs }: ParsedWords) =>
    !refusal && pairs.every(({ flag }) => ownFlags.has(flag));
  if (from.dashesAt !== undefined || isOwn(parse(words))) {
    return { own: notingDashes(from, readFlags(from, true)), endsAtFlag: false };
  }

  // A parser does not say where a word stands, so it is asked one use at a time.
  const longest = [...ownFlags].reduce((most, { takes }) => Math.max(most, takes.min), 1);
  let count = 0;
  for (let end = 1; end <= words.length && end - count <= longest + 1; end++) {
    const use = parse(words.slice(count, end));
    if (isOwn(use) && isWhole(use)) count = end;
  }
  const own = readFlags({ ...from, operands: words.slice(0, count) }, true);
  return { own: { ...own, operands: words.slice(count) }, endsAtFlag: true };
}
