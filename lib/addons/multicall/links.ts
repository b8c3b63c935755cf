import { mkdir, open, symlink, unlink } from 'node:fs/promises';
import { dirname } from 'node:path';

/** A file that starts the program under a tool's name. */
export interface Link {
  readonly path: string;
  readonly target: string;
  /** The text of a wrapper. Without it, the link is a symlink. */
  readonly script?: string;
}

/** The links that are missing, and the other files that stand in the way. */
export interface Plan {
  readonly links: Link[];
  readonly conflicts: string[];
}

/** Makes all the links, or none. */
export async function createLinks(links: readonly Link[]): Promise<void> {
  const made: string[] = [];
  try {
    for (const { path, target, script } of links) {
      await mkdir(dirname(path), { recursive: true });
      if (script === undefined) {
        await symlink(target, path);
        made.push(path);
      } else {
        const file = await open(path, 'wx');
        made.push(path);
        await file.writeFile(script).finally(() => file.close());
      }
    }
  } catch (error) {
    await Promise.allSettled(made.map((path) => unlink(path)));
    throw error;
  }
}
