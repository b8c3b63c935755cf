import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Commander, type Loaded, UsageError, lazy } from 'subcommands';
import type { LoadedConfig } from 'subcommands/config';

/** A command for each of `"plugins": { "readme": "./readme.js" }`. A module loads when its command runs. */
export function loadPlugins(found: LoadedConfig | null): Commander {
  const add = new Commander({ name: 'add', synopsis: 'run a plugin' });
  if (!found) return add;
  // From the config's folder, so that a project's own packages are found.
  const { resolve } = createRequire(found.filepath);
  for (const [name, specifier] of pluginsIn(found)) {
    const load = (): Promise<Loaded> => import(pathToFileURL(resolve(specifier)).href);
    add.register(lazy({ name, synopsis: `from ${specifier}`, load }));
  }
  return add;
}

function pluginsIn({ config, filepath }: LoadedConfig): [name: string, specifier: string][] {
  const plugins = config instanceof Object && 'plugins' in config ? config.plugins : {};
  const wrong = () =>
    new UsageError(`"plugins" in ${filepath} must map names to modules`, { code: 'badFile' });
  if (!(plugins instanceof Object) || Array.isArray(plugins)) throw wrong();
  return Object.entries(plugins).map(([name, specifier]: [string, unknown]) => {
    if (typeof specifier !== 'string') throw wrong();
    return [name, specifier];
  });
}
