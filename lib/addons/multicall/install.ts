import { type Command, UsageError, arg, defineCommand, flag } from 'subcommands';
import { phrase } from '../../english/multicall.js';
import { errorOf } from '../../model/diagnosis.js';
import { sayFor, speakerIn } from '../../model/speaker.js';
import { type Text, phrased } from '../../shared/phrases.js';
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
    ...phrased({ synopsis: phrase('installSynopsis'), description: phrase('installDescription') }),
    builtin: true,
    exact: true,
    flags: { dryRun: flag.boolean(phrased({ description: phrase('installDryRunFlag') })) },
    args: {
      dir: arg.string({
        optional: true,
        ...phrased({ description: phrase('installDirArgument') }),
      }),
    },
    async run(ctx) {
      const { root, flags, args, stdout } = ctx;
      if (args.dir === '')
        throw errorOf(UsageError, phrase('emptyArgument', { argument: '<dir>' }));
      const links = await missingLinks(await toolNames(root), args.dir);
      if (!flags.dryRun) await createLinks(links);
      const say = await sayFor(speakerIn(ctx));
      const print = (text: Text) => stdout.write(`${escapeControls(say(text))}\n`);
      for (const { path, target } of links)
        print(phrase(flags.dryRun ? 'wouldLink' : 'linked', { path, target }));
      if (!links.length) print(phrase('allLinked'));
    },
  });
}

/** The links to make. It throws when another file has one of the names. */
async function missingLinks(names: readonly string[], folder?: string): Promise<Link[]> {
  const started = invocation();
  const program = await locateProgram(started);
  const plan = started.isWindows ? planWrappers : planSymlinks;
  const { links, conflicts } = await plan(program, folder ?? program.folder, names);
  if (conflicts.length) throw errorOf(Error, phrase('linkConflicts', { paths: conflicts }));
  return links;
}
