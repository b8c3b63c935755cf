import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ExitError, arg, defineCommand, flag } from 'subcommands';
import { projectName, root } from './flags.js';
import { lock } from './lock.js';

export const reset = defineCommand({
  name: 'reset',
  synopsis: 'delete a project',
  exact: true,
  args: { name: arg.custom(projectName) },
  flags: {
    force: flag.boolean({
      argvOnly: true,
      prompt: 'Delete all its files?',
      description: 'do not ask',
    }),
  },
  async run({ args: { name }, flags, get, stdout }) {
    if (!flags.force)
      throw new ExitError(1, 'nothing was deleted; to skip the question, pass --force');
    get(lock);
    await rm(join(get(root), name), { recursive: true });
    stdout.write(`deleted ${name}\n`);
  },
});
