// Runs the packed package on each runtime that the README claims, or on those that are named.
import { checkOldBun } from './addons.js';
import { checkBunExecutable, checkNodeExecutable } from './executables.js';
import { checkPnpm } from './pnpm.js';
import { checkSample } from './sample.js';
import { pack } from './steps.js';
import { checkWindows } from './windows.js';

const RUNTIMES = {
  'node@20': (tarball) => checkSample(tarball, 'node@20', 'node'),
  'node@22': (tarball) => checkSample(tarball, 'node@22', 'node'),
  'node@24': (tarball) => checkSample(tarball, 'node@24', 'node'),
  bun: (tarball) => checkSample(tarball, 'bun', 'bun'),
  'bun@1.1': checkOldBun,
  deno: (tarball) => checkSample(tarball, 'deno', 'deno', 'run', '--allow-read=.', '--allow-env'),
  pnpm: checkPnpm,
  'bun-compile': checkBunExecutable,
  'node-sea': checkNodeExecutable,
  wine: checkWindows,
};

const known = Object.keys(RUNTIMES);
const named = process.argv.slice(2);
const unknown = named.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`unknown runtime "${unknown}"\nThe runtimes are: ${known.join(', ')}`);
  process.exit(2);
}

const tarball = pack();
for (const name of named.length ? new Set(named) : known) await RUNTIMES[name](tarball);
