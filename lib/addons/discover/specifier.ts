import { readFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { ignoreMissing } from '../files.js';

const ALLOWS_TS_ENDINGS =
  /^(?!\s*\/[/*]).*"(allowImportingTsExtensions|rewriteRelativeImportExtensions)"\s*:\s*true/m;

/**
 * Whether a TypeScript file is imported by its own name, as Node and Deno need it. Where `tsc` is in
 * charge and does not allow that, it goes by the name that it compiles to.
 */
export async function importsTsByName(folder: string): Promise<boolean> {
  const config = await readFile(join(folder, 'tsconfig.json'), 'utf8').catch(ignoreMissing);
  if (config !== undefined) return ALLOWS_TS_ENDINGS.test(config);
  return dirname(folder) === folder || importsTsByName(dirname(folder));
}

/** A file as an `import()` in the folder `top` names it. */
export function specifierOf(file: string, top: string, tsByName: boolean): string {
  const parts = relative(top, tsByName ? file : file.replace(/ts$/, 'js')).split(sep);
  return `./${parts.map((part) => part.replace(/[%#?\\]/g, encodeURIComponent)).join('/')}`;
}
