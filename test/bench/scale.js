// One measurement of growth in a fresh process: node scale.js <what> <size>
import { writeSync } from 'node:fs';
import { Commander, arg, flag } from 'subcommands';
import { defineTool, listTools } from 'subcommands/tools';

const [what, size] = process.argv.slice(2);
const many = (make) => Array.from({ length: Number(size) }, (_, index) => make(index));
const command = (name, flags, rules) => ({ name, synopsis: name, flags, rules, run() {} });
const one = (...parts) => new Commander({ name: 'tool' }).register(command('go', ...parts));
const manyFlags = () => Object.fromEntries(many((index) => [`flag${index}`, flag.int()]));
const manyCommands = (define = (each) => each) =>
  many((index) => define(command(`command${index}`))).reduce(
    (tool, each) => tool.register(each),
    new Commander({ name: 'tool' }),
  );

const cases = {
  words: () => [
    one({ tag: flag.string({ multiple: true }) }),
    ['go', ...many((index) => (index % 2 ? '--tag=x' : 'operand'))],
  ],
  flags: () => [one(manyFlags()), ['go', ...many((index) => `--flag${index}=1`)]],
  'values of a greedy flag': () => [
    one({ ids: flag.int({ multiple: true, greedy: true }) }),
    ['go', '--ids', ...many(String)],
  ],
  'words that warn': () => [
    new Commander({ name: 'tool', strict: true }).register({
      ...command('go', { d: flag.string({ multiple: true }) }),
      args: { rest: arg.string({ multiple: true, optional: true, unknownFlags: true }) },
    }),
    ['go', ...many((index) => `-dname=${index}`)],
  ],
  rules: () => [
    one(
      manyFlags(),
      many((index) => ({ atMostOne: [`flag${index}`, `flag${index ^ 1}`] })),
    ),
    ['go', ...many((index) => `--flag${index & ~1}=1`)],
  ],
  commands: () => [manyCommands(), ['command7']],
  'commands, help': () => [manyCommands(), ['--help']],
  'commands, typo': () => [manyCommands(), ['cmomand7']],
  tools: () => [
    manyCommands((each) =>
      defineTool({ ...each, effect: 'reads', flags: { id: flag.int() } }),
    ).register({
      name: 'list',
      run: async ({ root }) => Number((await listTools(root)).length !== Number(size)),
    }),
    ['list'],
  ],
};

const discard = { write() {} };
const before = process.resourceUsage().maxRSS;
const start = process.hrtime.bigint();
const [tool, argv] = cases[what]();
const status = await tool.execute(argv, { stdout: discard, stderr: discard });
const ms = Number(process.hrtime.bigint() - start) / 1e6;
if (status !== 0) throw new Error(`${what} ended with status ${status}`);
writeSync(3, JSON.stringify({ ms, mib: (process.resourceUsage().maxRSS - before) / 1024 }));
