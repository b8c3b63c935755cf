// A stage is a folder, with a numbered folder for each release and one file that lists them.
import { createHmac } from 'node:crypto';
import { readFile, readdir, rename, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { type Context, ExitError } from 'subcommands';
import { stage, store } from './flags.js';

export interface Release {
  readonly id: number;
  readonly env: Record<string, string>;
  readonly signature: string;
}

export interface State {
  readonly current?: number;
  readonly releases: readonly Release[];
}

export const stageFolder = (get: Context['get']) => join(get(store), get(stage));

export async function readState(folder: string): Promise<State> {
  try {
    return JSON.parse(await readFile(join(folder, 'state.json'), 'utf8')) as State;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return { releases: [] };
    throw error;
  }
}

export async function writeState(folder: string, state: State): Promise<void> {
  await writeFile(join(folder, 'state.tmp'), JSON.stringify(state));
  await rename(join(folder, 'state.tmp'), join(folder, 'state.json'));
}

/** The release of that number, by default the current one, and its folder. */
export async function findRelease(folder: string, id?: number) {
  const { current, releases } = await readState(folder);
  const release = releases.find((each) => each.id === (id ?? current));
  if (release) return { ...release, folder: join(folder, String(release.id)) };
  throw new ExitError(1, id === undefined ? 'nothing is deployed' : `there is no release ${id}`);
}

export async function filesIn(folder: string): Promise<string[]> {
  const items = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = items.filter((item) => item.isFile());
  return files.map(({ parentPath, name }) => relative(folder, join(parentPath, name))).sort();
}

export async function sign(folder: string, key: string): Promise<string> {
  const hmac = createHmac('sha256', key);
  for (const file of await filesIn(folder)) {
    const bytes = await readFile(join(folder, file));
    hmac.update(`${file}\0${bytes.length}\0`).update(bytes);
  }
  return hmac.digest('hex');
}
