import type { Context, Preview } from 'subcommands';
import { type Speaker, speakerIn, spokenBy } from '../../../model/speaker.js';
import { within } from '../../timeout.js';

/** With the wait for candidates, this stays within the time that a script allows. */
const DISPOSAL_MS = 1500;

/** What a line is read by. */
export interface Program extends Pick<Context, 'root' | 'startedAs' | 'env'> {
  /** That of the completion command's own run. */
  readonly speaker: Speaker | undefined;
  /** The flags' values on a line, and a `get` for keys. */
  readonly preview: (words: readonly string[]) => Promise<Preview>;
  /** Takes the secrets of the previewed lines out of a text. */
  readonly mask: (text: string) => Promise<string>;
  /** Disposes of what the keys created, and waits for that only so long. */
  readonly dispose: () => Promise<void>;
}

/** The program that the completion command runs in. A test's fakes stay in place for its lines. */
export function programOf(
  ctx: Omit<Context, 'flags' | 'args'>,
  startedAs = ctx.startedAs,
): Program {
  const { root, env, given } = ctx;
  const previews: Preview[] = [];
  const speaker = speakerIn(ctx);
  return {
    speaker,
    root,
    env,
    startedAs,
    async preview(words) {
      const { stdout, stderr } = ctx;
      const preview = await root.preview(words, {
        ...given,
        env,
        startedAs,
        stdout,
        stderr,
        atTab: true,
        ...spokenBy(speaker),
      });
      previews.push(preview);
      return preview;
    },
    async mask(text) {
      for (const preview of previews) text = await preview.mask(text);
      return text;
    },
    async dispose() {
      if (!previews.length) return;
      const disposed = Promise.all(previews.map((preview) => preview.dispose()));
      await within(DISPOSAL_MS, disposed, () => []);
    },
  };
}
