import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { pipeline } from 'node:stream/promises';
import { arg, defineCommand, flag } from 'subcommands';
import { writable } from 'subcommands/streams';
import { findRelease, stageFolder } from './releases.js';

export const exec = defineCommand({
  name: 'exec',
  synopsis: "run a program in a release's folder, with its variables",
  examples: 'ship exec --stage live grep -v debug log.txt',
  flagsFirst: true,
  flags: { release: flag.int({ alias: 'r', min: 1, defaultText: 'the current one' }) },
  args: { program: arg.string(), word: arg.string({ multiple: true, optional: true }) },
  async run({ flags, args, env, get, signal, stdout, stderr }) {
    const release = await findRelease(stageFolder(get), flags.release);
    const child = spawn(args.program, args.word, {
      cwd: release.folder,
      // The key is ours, and none of the child's business.
      env: { ...env, ...release.env, SHIP_KEY: undefined },
      stdio: ['inherit', 'pipe', 'pipe'],
      signal,
    });
    await Promise.all([
      once(child, 'close'),
      pipeline(child.stdout, writable(stdout)),
      pipeline(child.stderr, writable(stderr)),
    ]);
    return child.exitCode ?? 128 + constants.signals[child.signalCode!];
  },
});
