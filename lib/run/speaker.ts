import type { Commander } from '../commander.js';
import type { Env } from '../contracts/io.js';
import type { MessagesPicker } from '../contracts/messages.js';
import { inheritedOption } from '../define/state.js';
import type { Speaker } from '../model/speaker.js';

type Picked = Map<MessagesPicker, ReturnType<Speaker['catalogue']>>;

interface Surroundings extends Pick<Speaker, 'pairs'> {
  /** The commanders of the runs around this one, whose options serve where its own have none. */
  readonly above: readonly Commander[];
  readonly ofLine: readonly Commander[];
  readonly env: Env;
}

/** An `outer` speaker is that of the same run, as `main` knows it or as it asked for a preview. */
export function speakerOf({ above, ofLine, pairs, env }: Surroundings, outer?: Speaker): Speaker {
  let picked: Picked | undefined;
  return {
    pairs,
    styles: (commanders = ofLine) => inheritedOption([...above, ...commanders], 'styles'),
    catalogue(commanders = ofLine) {
      if (outer) return outer.catalogue([...above, ...commanders]);
      const option = inheritedOption([...above, ...commanders], 'messages');
      if (typeof option !== 'function') return option;
      picked ??= new Map();
      if (!picked.has(option)) picked.set(option, pick(option, env, picked));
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
