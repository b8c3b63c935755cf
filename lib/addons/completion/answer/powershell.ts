import type { Env } from 'subcommands';
import { expandHome } from '../../files.js';
import type { Offer } from './offer.js';
import { findFiles } from './powershell-files.js';
import { isPlain, readPowerShellLine, spell } from './powershell-line.js';
import { type Shell, markedReply } from './reply.js';

/** The makings of a `CompletionResult`. */
interface Result {
  /** The whole word, unquoted. */
  readonly word: string;
  readonly label: string;
  /** After a `ProviderContainer`, the line editor leaves the cursor inside the closing quote. */
  readonly type: 'ParameterValue' | 'ProviderItem' | 'ProviderContainer';
  readonly tip: string;
}

const decode = (field: string) => Buffer.from(field, 'base64').toString();
const encode = (text: string) => Buffer.from(text).toString('base64');

/** PowerShell neither matches, sorts nor quotes what it is given, so all that is done here. */
export const powershell: Shell = {
  async answer(pieces, complete, env) {
    const { words, kept, joint } = readPowerShellLine(pieces.map(decode));
    const typed = words.at(-1) ?? '';
    const offer = await complete(words, true);
    const { prefix, candidates, files } = offer;
    const takesAnyFile = files && files.kind !== 'directory' && !files.extensions?.length;
    // PowerShell's own file names serve there, with their wildcards.
    if (takesAnyFile && !prefix && !kept && !candidates.length) return markedReply(['files']);

    const results = [...candidateResults(offer, typed), ...(await fileResults(offer, typed, env))];
    return markedReply(
      results.flatMap(({ word, label, type, tip }) => {
        if (!word.startsWith(kept)) return [];
        // Between quotes, a `~` would stay a `~`.
        const text = spell(
          kept || isPlain(word) ? word.slice(kept.length) : expandHome(word, env),
          joint,
        );
        return text ? [`result ${[text, label, type, tip].map(encode).join(' ')}`] : [];
      }),
    );
  },
};

/** Another case counts only when no candidate has the one typed, as `-v` is not `-V`. */
function candidateResults({ prefix, candidates, isOrdered }: Offer, typed: string): Result[] {
  const results = candidates.map(({ value, description }): Result => ({
    word: prefix + value,
    label: value,
    type: 'ParameterValue',
    // PowerShell refuses an empty one.
    tip: description || value,
  }));
  if (!isOrdered) results.sort((a, b) => (a.word < b.word ? -1 : 1));
  const exact = results.filter(({ word }) => word.startsWith(typed));
  return exact.length ? exact : results;
}

async function fileResults({ prefix, files }: Offer, typed: string, env: Env): Promise<Result[]> {
  if (!files) return [];
  const found = await findFiles(expandHome(typed.slice(prefix.length), env), files);
  return found.map(({ path, name, isFolder }) => ({
    // A file named `-f` must not pass for a flag.
    word: prefix + (!prefix && path.startsWith('-') ? `./${path}` : path),
    label: name,
    type: isFolder ? 'ProviderContainer' : 'ProviderItem',
    tip: path,
  }));
}
