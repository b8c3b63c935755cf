import type { Commander } from '../commander.js';
import type { RunOptions } from '../contracts/context.js';
import type { Env } from '../contracts/io.js';
import type { MessagesPicker } from '../contracts/messages.js';
import type { FlagPair } from '../contracts/parser.js';
import { inheritedOption } from '../define/state.js';
import { recordOf } from '../model/record.js';
import { SPEAKER, type Speaker, type Spoken, speakerIn } from '../model/speaker.js';
import { host } from '../process/host.js';

type Picked = Map<MessagesPicker, ReturnType<Speaker['catalogue']>>;

export const envOf = ({ env, parent }: RunOptions): Env => env ?? parent?.env ?? host.env;

/** The speaker of a line. The options of the commanders around its run serve where its own have none. */
export function speakerOf(
  ofLine: readonly Commander[],
  pairs: readonly FlagPair[],
  options: RunOptions & Spoken,
): Speaker {
  const { parent } = options;
  const above = recordOf(parent)?.commanders ?? [];
  // That of the same run, as `main` knows it or as it asked for a preview.
  const outer = options[SPEAKER];
  let picked: Picked | undefined;
  return {
    pairs: parent ? [...(speakerIn(parent)?.pairs ?? []), ...pairs] : pairs,
    styles: (commanders = ofLine) => inheritedOption([...above, ...commanders], 'styles'),
    catalogue(commanders = ofLine) {
      if (outer) return outer.catalogue([...above, ...commanders]);
      const option = inheritedOption([...above, ...commanders], 'messages');
      if (typeof option !== 'function') return option;
      picked ??= new Map();
      if (!picked.has(option)) picked.set(option, pick(option, envOf(options), picked));
      return picked.get(option);
    },
  };
}

/** A function that fails gives English: the user must still learn what was to be said. */
function pick(picker: MessagesPicker, env: Env, picked: Picked): ReturnType<Speaker['catalogue']> {
  try {
    const given = picker({ env });
    if (!given || !('then' in given)) return given;
    return Promise.resolve(given).then(
      (catalogue) => (picked.set(picker, catalogue), catalogue),
      () => undefined,
    );
  } catch {
    return undefined;
  }
}
