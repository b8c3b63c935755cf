import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ExitError, key } from 'subcommands';
import { root } from './flags.js';

/** Keeps two runs from changing one root at once. It is gone after Ctrl-C too. */
export const lock = key('lock', {
  create({ get }) {
    const file = join(get(root), '.sprout.lock');
    if (existsSync(file)) throw new ExitError(1, `another run holds ${file}`);
    writeFileSync(file, `${process.pid}\n`, { flag: 'wx' });
    return file;
  },
  cleanup: (file) => rmSync(file, { force: true }),
});
