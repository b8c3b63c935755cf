import { Commander } from 'subcommands';
import { top1 } from './top1.js';

/** A nested commander whose help comes from its own four hooks. */
export const explain = new Commander({
  name: 'explain',
  synopsis: 'show help written by overridden hooks',
  run: ({ explain }) => explain(),
  explainGroup(out, group) {
    out.write(`\n[${group.name}] ${group.commands.map(({ name }) => name).join(' | ')}\n`);
  },
  explainCommand(out, command, view) {
    out.write(`== ${view.path.join(' ')}: ${command.synopsis} ==\n`);
    view.commander.explainFlags(out, view.flags, view);
  },
  explainFlags(out, flags) {
    for (const { name, description } of flags) out.write(`  * ${name}: ${description}\n`);
  },
})
  .registerBuiltins('help')
  .register(top1, 'top');

// A hook can also wrap the one that was there.
const overview = explain.explain;
explain.explain = (out, view) => {
  out.write('== overridden help ==\n');
  overview(out, view);
};
