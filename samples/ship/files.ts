import { arg, defineCommand } from 'subcommands';
import { filesIn, findRelease, stageFolder } from './releases.js';

export const files = defineCommand({
  name: 'files',
  synopsis: 'list the files of a release',
  examples: ['ship files 2', 'ship files -- 2026'],
  args: {
    release: arg.int({ optional: true, min: 1, defaultText: 'the current one' }),
    prefix: arg.string({
      multiple: true,
      optional: true,
      afterDashes: true,
      description: 'list only the paths that start so',
    }),
  },
  async run({ args: { release, prefix }, get, stdout }) {
    const { folder } = await findRelease(stageFolder(get), release);
    for (const file of await filesIn(folder)) {
      if (!prefix.length || prefix.some((each) => file.startsWith(each))) stdout.write(`${file}\n`);
    }
  },
});
