import { Commander, alias } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { configFile } from 'subcommands/config';
import { explain } from './explain.js';
import { config, debug, verbose } from './flags.js';
import { top1 } from './top1.js';
import { top2 } from './top2.js';
import { top3 } from './top3/index.js';
import { visit } from './visit.js';
import { words } from './words.js';

export const program = new Commander({
  name: 'tool',
  synopsis: 'a tour of subcommands',
  version: '1.0.0',
  strict: true,
  flags: { verbose, debug, config },
  sources: [configFile({ flag: config, paths: ['.toolrc.json'] })],
  examples: ['tool top3 sub31 -prefix today', 'tool -v words README.md'],
  before({ flags, path, stderr }) {
    if (flags.verbose) stderr.write(`running ${path.join(' ')}\n`);
  },
  after({ flags, stderr }, { status }) {
    if (flags.debug) stderr.write(`status ${status}\n`);
  },
})
  .importantFlag('v')
  .registerBuiltins('help')
  .register(completionCommand(), 'help')
  .register(top1, 'top')
  .register(alias('1', top1), 'top')
  .register(top2, 'top')
  .register(top3, 'top')
  .register(visit, 'top')
  .register(explain, 'top')
  .register(words, 'top');
