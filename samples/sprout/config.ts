import { lilconfig } from 'lilconfig';
import type { LoadedConfig } from 'subcommands/config';

/** Finds `.sproutrc.json`, or the key `sprout` of a `package.json`, in a folder or above it. */
export function findConfig(folder: string): Promise<LoadedConfig | null> {
  const searchPlaces = ['.sproutrc.json', 'package.json'];
  return lilconfig('sprout', { searchPlaces }).search(folder);
}
