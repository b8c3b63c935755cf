// Prints the tables of docs/performance.md: node bench.js [rounds]
import { cpus } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { writeLargePrograms } from './folder.js';
import { installLocalPackages, installedSize } from './install.js';
import { measure } from './measure.js';

const ROUNDS = Number(process.argv[2] ?? 41);
// These are never the quickest, and would take most of the time.
const SLOW = ['stricli', 'commander', 'yargs'];
const PEERS = ['cac', 'citty', 'sade', ...SLOW];
const LIBRARIES = ['subcommands', ...PEERS];
const WORDS = ['in.txt', '--prefix', 'today', '--count', '3', '--force'];

function compare(names, count, argv, verify) {
  const commandLines = names.map((name) => [name, ['sample.js', name, count, ...argv]]);
  return measure(Object.fromEntries(commandLines), ROUNDS, verify, SLOW);
}

const ranRightly = ({ ran }) =>
  isDeepStrictEqual(ran, ['command7', 'in.txt', 'today', 'out', 3, true]);
const dispatch = (count) =>
  compare([...LIBRARIES, 'floor'], count, ['command7', ...WORDS], ranRightly);
/** What the peers make of a mistake differs, so only our own answer is verified. */
const mistake = (argv, verify) =>
  compare(LIBRARIES, 20, argv, (result, name) =>
    name === 'subcommands' ? verify(result) : result.ms,
  );

function printTable(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

installLocalPackages();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${ROUNDS} rounds`);

const [small, large] = [dispatch(20), dispatch(1000)];
const help = compare(LIBRARIES, 20, ['--help'], ({ stdout }) => stdout.includes('command19'));
const typo = mistake(['cmomand7', ...WORDS], ranRightly);
const unknown = mistake(['cmomand'], ({ stderr }) => stderr.includes('Did you mean'));
const size = (name) => installedSize(name === 'stricli' ? '@stricli/core' : name) / 1024;
printTable(
  [
    'Library',
    '20 commands',
    '1,000 commands',
    'Help',
    'Typo',
    'Unknown name',
    'Memory',
    'Installed',
  ],
  [...LIBRARIES, 'floor'].map((name) => [
    name,
    ...[small, large, help, typo, unknown].map((times) =>
      times[name] ? `${times[name].ms.toFixed(1)} ms` : '',
    ),
    `${small[name].mib.toFixed(1)} MiB`,
    name === 'floor' ? '' : `${Math.round(size(name))} KiB`,
  ]),
);

const programs = await writeLargePrograms(300);
const TAB = ['completion', '--ask=command29', 'fish'];
const folder = measure(
  {
    'an empty program': [programs.empty],
    'help, with an index': [programs.indexed, '--help'],
    'Tab, with an index': [programs.indexed, ...TAB],
    'help, with discover': [programs.discovered, '--help'],
    'Tab, with discover': [programs.discovered, ...TAB],
  },
  ROUNDS,
  ({ stdout }, name) => name === 'an empty program' || stdout.includes('run command299'),
  ['help, with discover', 'Tab, with discover'],
);
printTable(
  ['300 command files', 'Whole process'],
  Object.entries(folder).map(([name, { wholeMs }]) => [name, `${wholeMs.toFixed(0)} ms`]),
);

const best = (results, field) => Math.min(...PEERS.map((name) => results[name][field]));
const toFastest = (results) => results.subcommands.ms / best(results, 'ms');
const toCitty = (results) => results.subcommands.ms / results.citty.ms;
const toEmpty = (name) => folder[name].wholeMs / folder['an empty program'].wholeMs;
const targets = [
  ['a run at 20 commands ÷ fastest peer', toFastest(small), 1.1],
  ['a run at 1,000 commands ÷ fastest peer', toFastest(large), 1.15],
  ['help ÷ citty', toCitty(help), 1.35],
  ['a typo ÷ citty', toCitty(typo), 1.35],
  ['an unknown name ÷ citty', toCitty(unknown), 1.35],
  ['help with an index ÷ an empty program', toEmpty('help, with an index'), 2.2],
  ['Tab with an index ÷ an empty program', toEmpty('Tab, with an index'), 2.2],
  ['MiB at 20 commands − leanest peer', small.subcommands.mib - best(small, 'mib'), 2],
];
const GROWING = [
  'words',
  'values of a greedy flag',
  'flags',
  'rules',
  'commands',
  'commands, help',
  'commands, typo',
];
for (const what of GROWING) {
  const sizes = { few: ['scale.js', what, 10_000], many: ['scale.js', what, 100_000] };
  const { few, many } = measure(sizes, 3, ({ ms }) => ms);
  targets.push([`time for 10 × the ${what}`, many.ms / few.ms, 12]);
  targets.push([`memory for 10 × the ${what}`, many.mib / few.mib, 12]);
}
printTable(
  ['Measure', 'Result', 'Limit'],
  targets.map(([title, result, limit]) => [
    title,
    result.toFixed(2),
    result <= limit ? limit : `${limit}: missed`,
  ]),
);
if (targets.some(([, result, limit]) => result > limit)) process.exitCode = 1;
