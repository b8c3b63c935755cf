import { type Command, UsageError, arg, defineCommand, flag } from 'subcommands';
import { escapeControls } from '../../shared/text.js';
import { type Link, createLinks, planSymlinks } from './links.js';
import { toolNames } from './multicall.js';
import { invocation } from './process.js';
import { locateProgram } from './program.js';
import { planWrappers } from './wrappers.js';

/**
 * The `install` builtin, to register: it links the program under the name of each tool. On Windows
 * the links are `.cmd` wrappers.
 */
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
      if (args.dir === '') throw new UsageError('<dir> is empty');
      const links = await missingLinks(await toolNames(root), args.dir);
      if (!flags.dryRun) await createLinks(links);
      const verb = flags.dryRun ? 'would link' : 'linked';
      for (const { path, target } of links) {
        stdout.write(`${verb} ${escapeControls(`${path} -> ${target}`)}\n`);
      }
      if (!links.length) stdout.write('every tool is linked already\n');
    },
  });
}

/** The links to make. It throws when another file has one of the names. */
async function missingLinks(names: readonly string[], folder?: string): Promise<Link[]> {
  const started = invocation();
  const program = await locateProgram(started);
  const plan = started.isWindows ? planWrappers : planSymlinks;
  const { links, conflicts } = await plan(program, folder ?? program.folder, names);
  if (conflicts.length) {
    const list = conflicts.map((path) => `\n  ${path}`).join('');
    throw new Error(`nothing was linked, because these exist and are not this program:${list}`);
  }
  return links;
}
