import { dirname } from 'node:path';
import { type Command, UsageError, arg, defineCommand, flag } from 'subcommands';
import { escapeControls } from '../controls.js';
import { createLinks, planLinks } from './links.js';
import { invocation } from './process.js';
import { toolNames } from './tools.js';

/** The `install` builtin, to register: it links the program under the name of each tool. */
export function installCommand(): Command {
  return defineCommand({
    name: 'install',
    synopsis: 'link the program under the name of each tool',
    description: 'When another file has one of the names, it changes nothing and fails.',
    builtin: true,
    exact: true,
    flags: { dryRun: flag.boolean({ description: 'print the links without making them' }) },
    args: {
      dir: arg.string({
        optional: true,
        description: "the links' folder; by default, the program's",
      }),
    },
    async run({ root, flags, args, stdout }) {
      const { path } = invocation();
      if (args.dir === '') throw new UsageError('<dir> is empty');
      const links = await planLinks(path, args.dir ?? dirname(path), await toolNames(root));
      if (!flags.dryRun) await createLinks(links);
      const verb = flags.dryRun ? 'would link' : 'linked';
      for (const { path, target } of links) {
        stdout.write(`${verb} ${escapeControls(`${path} -> ${target}`)}\n`);
      }
      if (!links.length) stdout.write('every tool is linked already\n');
    },
  });
}
