import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { arg, defineCommand, flag } from 'subcommands';
import { projectName, root } from './flags.js';
import { lock } from './lock.js';

export const init = defineCommand({
  name: 'init',
  synopsis: 'create a project',
  examples: 'sprout init blog --kind app',
  args: { name: arg.custom(projectName, { prompt: 'Name?' }) },
  flags: {
    kind: flag.choice(['app', 'lib'], { required: true, prompt: 'Kind?' }),
    license: flag.string({ default: 'MIT', prompt: 'License?' }),
  },
  async run({ args: { name }, flags: { kind, license }, get, stdout }) {
    get(lock);
    const folder = join(get(root), name);
    const manifest = { name, license, private: kind === 'app' };
    await mkdir(folder);
    await writeFile(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    stdout.write(`created ${name}\n`);
  },
});
