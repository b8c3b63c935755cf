// Writes and removes a script, and never touches a file that is anything else.
import { ignoreMissing } from '../../files.js';
import { nodeModule } from '../../process.js';
import { fishQuote } from '../script/fish.js';
import { posixQuote } from '../script/parts.js';
import { powershellQuote } from '../script/powershell.js';

// How the script of any release begins and ends, whether or not its marks were filtered out.
const START = /^(#compdef |# Completion for |_complete_|function _complete_)/;
const END = /\n(complete .* _complete_.*|fi|\})\n(#END\n)?$/;

/** Whose file is at a path, if there is one. A script with lines of the user's around it is the user's. */
export async function ownerOf(path: string, program: string) {
  const { lstat, readFile } = nodeModule('node:fs/promises');
  // A path that cannot be looked at cannot be written either, and that error says more.
  if (!(await lstat(path).catch(() => undefined))) return undefined;
  const text = (await readFile(path, 'utf8').catch(() => '')).replaceAll('\r\n', '\n');
  const goesOnAfterMark = /\n#END\n./s.test(text);
  const isScript =
    START.test(text) && END.test(text) && !goesOnAfterMark && text.includes('--ask=');
  const asksProgram = [posixQuote, fishQuote, powershellQuote].some((quote) =>
    [`program=${quote(program)}`, `program ${quote(program)}`, `$program, ${quote(program)}`].some(
      (use) => text.includes(use),
    ),
  );
  return isScript && asksProgram ? 'program' : 'other';
}

/** The old file stays whole unless the new one has been written. A link to it stays a link. */
export async function replace(path: string, text: string): Promise<void> {
  const { mkdir, realpath, rename, writeFile } = nodeModule('node:fs/promises');
  const nodePath = nodeModule('node:path');
  const file = (await realpath(path).catch(ignoreMissing)) ?? path;
  await mkdir(nodePath.dirname(file), { recursive: true });
  const draft = nodePath.join(nodePath.dirname(file), `.${Math.random().toString(36).slice(2)}`);
  try {
    await writeFile(draft, text, { flag: 'wx' });
    await rename(draft, file);
  } finally {
    await remove(draft);
  }
}

export const remove = (path: string) => nodeModule('node:fs/promises').rm(path, { force: true });
