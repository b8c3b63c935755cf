import { ExitError, defineCommand } from 'subcommands';
import { key } from './flags.js';
import { findRelease, sign, stageFolder } from './releases.js';

export const verify = defineCommand({
  name: 'verify',
  synopsis: 'check the current release against its signature',
  flags: { key },
  async run({ flags, get, stdout }) {
    const { id, folder, signature } = await findRelease(stageFolder(get));
    if ((await sign(folder, flags.key)) !== signature) {
      throw new ExitError(3, `release ${id} has changed, or the key is another`);
    }
    stdout.write(`release ${id} is intact\n`);
  },
});
