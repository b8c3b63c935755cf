import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { buildLastRelease } from './release.js';

const here = import.meta.dirname;
const root = join(here, '../..');
const folderOf = (name) => join(here, 'node_modules', name);

function copyPackage(from, name) {
  rmSync(folderOf(name), { recursive: true, force: true });
  const filter = (path) => path !== join(from, 'dist/samples');
  for (const part of ['dist', 'package.json', 'LICENSE', 'README.md', 'docs']) {
    cpSync(join(from, part), join(folderOf(name), part), { recursive: true, filter });
  }
}

/** Puts this build, the last release and an empty package beside the peers, to be found alike. */
export function installLocalPackages() {
  copyPackage(root, 'subcommands');
  copyPackage(buildLastRelease(), 'last-release');
  mkdirSync(folderOf('empty'), { recursive: true });
  const manifest = { name: 'empty', type: 'module', exports: './index.js' };
  writeFileSync(join(folderOf('empty'), 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folderOf('empty'), 'index.js'), 'export {};\n');
}

/** The bytes of a package and all that it depends on. */
export function installedSize(name) {
  const folders = new Set([folderOf(name)]);
  let bytes = 0;
  for (const folder of folders) {
    for (const file of readdirSync(folder, { recursive: true })) {
      const stats = statSync(join(folder, file));
      if (stats.isFile() && !file.startsWith('node_modules')) bytes += stats.size;
    }
    const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    for (const dependency of Object.keys(dependencies)) {
      const nested = join(folder, 'node_modules', dependency);
      folders.add(existsSync(nested) ? nested : folderOf(dependency));
    }
  }
  return bytes;
}
