import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

export const scratch = mkdtempSync(join(tmpdir(), 'subcommands-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Gives a command's stdout, and throws if it fails. */
export const run = (cwd, program, ...argv) =>
  execFileSync(program, argv, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Packs the package, which builds it, and gives the tarball's path. */
export function pack() {
  const name = run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  return join(scratch, name);
}

/** A git repository of the source as it stands, committed or not. */
export function repository() {
  const folder = join(scratch, 'repository');
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'test',
  );
  return folder;
}

/** A new project that has installed these packages, and holds the built samples. */
export function consumer(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  run(folder, 'npm', 'install', ...packages);
  cpSync(join(root, 'dist/samples'), join(folder, 'samples'), { recursive: true });
  return folder;
}

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The names of the package's entries that hold code. */
export const entries = Object.keys(exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => subpath.replace('.', 'subcommands'));
