import { readFile } from 'node:fs/promises';
import { parseJson } from '../json.js';

/** The fields of a package.json or tsconfig.json that matter here. `parseJson` gives `true` as text. */
export interface Settings {
  readonly type?: string;
  readonly exports?: unknown;
  readonly tsconfig?: string;
  readonly extends?: string | readonly string[];
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export async function readSettings(path: string): Promise<Settings> {
  try {
    return parseJson(await readFile(path, 'utf8')) ?? {};
  } catch (cause) {
    throw new Error(`cannot read ${path}`, { cause });
  }
}
