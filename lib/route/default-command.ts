import { loadCommand } from '../define/load.js';
import { STATE } from '../define/state.js';
import { DefinitionError } from '../errors.js';
import { HELP, VERSION } from './asking.js';
import { descend } from './descend.js';
import { areOwnFlags, notingDashes, parserOf, readFlags } from './read.js';
import type { Routed } from './route.js';
import type { Trail } from './trail.js';

/** Hands a commander's words to its default command, unless they are for another or for itself. */
export async function toDefault(from: Routed, name: string): Promise<Routed | undefined> {
  const { trail, operands: words } = from;
  const count = from.dashesAt === undefined ? wordsBeforeForeignFlag(trail, words) : undefined;
  const own =
    count === undefined
      ? notingDashes(from, readFlags(from, true))
      : {
          ...readFlags({ ...from, operands: words.slice(0, count) }, true),
          operands: words.slice(count),
        };
  if (own.pairs.some(({ flag }) => flag === HELP || flag === VERSION)) return undefined;

  const { commander } = trail;
  const command = commander.findCommand(name)!;
  const [first] = own.operands;
  if (first !== undefined && count === undefined) {
    if (commander.findCommand(first)) return undefined;
    const { args, raw } = await loadCommand(command);
    if (!raw && !Object.keys(args ?? {}).length) return undefined;
    if (commander[STATE].options.onCommandNotFound !== undefined) {
      const problem = 'onCommandNotFound cannot run, since the default command takes operands';
      throw new DefinitionError(trail.shown.join(' '), problem);
    }
  }
  return { ...own, trail: await descend(trail, name, { command, isDefault: true }) };
}

/** How many words precede the first flag that the commander cannot read, if there is one. */
function wordsBeforeForeignFlag(trail: Trail, words: readonly string[]): number | undefined {
  const { accepted } = trail.last;
  if (!parserOf(trail).parse(words, accepted, { stopAtOperand: true }).refusal) return undefined;
  // A refusal does not say where its word stands, so the parser is asked one use at a time.
  const longest = [...accepted.values()].reduce((most, { takes }) => Math.max(most, takes.min), 1);
  let start = 0;
  for (let end = 1; end <= words.length && end - start <= longest + 1; end++) {
    if (areOwnFlags(trail, words.slice(start, end))) start = end;
  }
  return start;
}
