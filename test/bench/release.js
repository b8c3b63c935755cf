import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The commit that a start is compared with. Change it at each release. */
export const LAST_RELEASE = '95a4945';

const root = join(import.meta.dirname, '../..');
const modules = join(root, 'node_modules');

function archiveOf(commit) {
  const git = spawnSync('git', ['archive', commit], { cwd: root, maxBuffer: Infinity });
  if (git.status === 0) return git.stdout;
  throw new Error(
    `The benchmark builds the last release from commit ${commit}, which git could not read: ` +
      `${git.error?.message ?? String(git.stderr).trim()}\n` +
      'Run it in a clone with the whole history. In a shallow one, run "git fetch --unshallow".',
  );
}

/** The folder of the last release, which is built on first use, with the tools installed now. */
export function buildLastRelease() {
  const cached = join(modules, '.cache/last-release', LAST_RELEASE);
  if (existsSync(cached)) return cached;

  const archive = archiveOf(LAST_RELEASE);
  console.error(`Building the last release, ${LAST_RELEASE}`);
  // Not in the cache itself: build tools treat the files under node_modules differently.
  const cwd = mkdtempSync(join(tmpdir(), 'subcommands-release-'));
  try {
    execFileSync('tar', ['-xf', '-'], { cwd, input: archive });
    symlinkSync(modules, join(cwd, 'node_modules'), 'junction');
    execSync('npm run --silent build', { cwd, stdio: 'inherit' });
    rmSync(join(cwd, 'node_modules'));
    // Renamed last, so that an interrupted copy is never taken for a whole one.
    cpSync(cwd, `${cached}.partial`, { recursive: true });
    renameSync(`${cached}.partial`, cached);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return cached;
}
