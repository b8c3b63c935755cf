// Runs Windows programs under Wine, in a prefix that lasts as long as this process.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './steps.js';

const prefix = join(scratch, 'wine-prefix');
const wineEnv = {
  PATH: process.env.PATH,
  HOME: scratch,
  // Wine decodes the names of files by the locale.
  LC_ALL: 'C.UTF-8',
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  // Otherwise a new prefix offers to download .NET and a browser engine.
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
};

/** A path as Windows programs see it. */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** Makes the prefix, and gives the version of Wine. */
export function startWine() {
  const version = spawnSync('wine', ['--version'], { env: wineEnv, encoding: 'utf8' });
  if (version.status !== 0) {
    throw new Error('The Windows checks need Wine on PATH. On Debian: apt install wine wine64');
  }
  // Node refuses to start on the older Windows that Wine claims to be.
  const { status, output } = wine(['winecfg', '-v', 'win10']);
  if (status !== 0) throw new Error(`Wine cannot make its prefix:\n${output}`);
  return /[\d.]+/.exec(version.stdout)[0];
}

/** Ends the server of this prefix, which would outlive its folder. */
export function stopWine() {
  spawnSync('wineserver', ['--kill'], { env: wineEnv });
}

/** Gives the status, and stdout followed by stderr. Node there cannot open a Unix pipe. */
export function wine(argv, { cwd, env, input = '' } = {}) {
  const files = ['stdin', 'stdout', 'stderr'].map((name) => join(scratch, `wine-${name}`));
  writeFileSync(files[0], input);
  const stdio = files.map((file, index) => openSync(file, index ? 'w' : 'r'));
  const { status } = spawnSync('wine', argv, {
    cwd,
    env: { ...wineEnv, ...env },
    stdio,
    timeout: 120_000,
  });
  stdio.forEach(closeSync);
  return { status, output: readFileSync(files[1], 'utf8') + readFileSync(files[2], 'utf8') };
}
