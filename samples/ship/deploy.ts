import { cp, mkdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { arg, defineCommand, flag } from 'subcommands';
import { keyValue, path } from 'subcommands/values';
import { key, stage } from './flags.js';
import { filesIn, readState, sign, stageFolder, writeState } from './releases.js';

export const deploy = defineCommand({
  name: 'deploy',
  formerly: 'push',
  synopsis: 'copy a folder into a new, signed release',
  examples: 'SHIP_KEY=k ship deploy . --stage live --set PORT=80 MODE=fast --skip .git,tmp',
  flags: {
    key,
    set: flag.custom(keyValue, {
      multiple: true,
      greedy: true,
      description: 'variables for the commands that run in it',
    }),
    skip: flag.string({
      multiple: true,
      separator: ',',
      placeholder: 'name',
      description: 'leave out files and folders of this name',
    }),
    dryRun: flag.boolean({ alias: 'n', description: 'only list the files' }),
  },
  args: { folder: arg.custom(path({ kind: 'directory', mustExist: true })) },
  async run({ flags, args, get, stdout }) {
    const isKept = (file: string) => !file.split(sep).some((name) => flags.skip.includes(name));
    const files = (await filesIn(args.folder)).filter(isKept);
    if (flags.dryRun) return stdout.write(files.map((file) => `${file}\n`).join(''));

    const folder = stageFolder(get);
    const { releases } = await readState(folder);
    const id = releases.length + 1;
    const target = join(folder, String(id));
    await mkdir(target, { recursive: true });
    for (const file of files) await cp(join(args.folder, file), join(target, file));
    const env = Object.fromEntries(flags.set);
    const release = { id, env, signature: await sign(target, flags.key) };
    await writeState(folder, { current: id, releases: [...releases, release] });
    stdout.write(`${get(stage)}: deployed release ${id}\n`);
  },
});
