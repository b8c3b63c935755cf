// Prints the tables of docs/performance.md: node bench.js [rounds]
import { cpus } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { writeLargePrograms } from './folder.js';
import { installLocalPackages, installedSize } from './install.js';
import { measure, measureRatio } from './measure.js';
import { LAST_RELEASE } from './release.js';
import { WHOLE_PEERS, measureWholeProgram } from './whole.js';

const ROUNDS = Number(process.argv[2] ?? 41);
// A ratio that has a limit needs more.
const PAIRS = 5 * ROUNDS;
// These are never the quickest, and would take most of the time.
const SLOW = ['stricli', 'commander', 'yargs'];
const PEERS = ['cac', 'citty', 'sade', ...SLOW];
const LIBRARIES = ['subcommands', ...PEERS];
const WORDS = ['in.txt', '--prefix', 'today', '--count', '3', '--force'];

const ranRightly = ({ ran }) =>
  isDeepStrictEqual(ran, ['command7', 'in.txt', 'today', 'out', 3, true]);
const RUN = { argv: ['command7', ...WORDS], verify: ranRightly, hasFloor: true };
const STARTS = [
  { title: '20 commands', ...RUN },
  { title: '1,000 commands', ...RUN, count: 1000 },
  { title: 'Help', argv: ['--help'], verify: ({ stdout }) => stdout.includes('command19') },
  { title: 'Typo', argv: ['cmomand7', ...WORDS], verify: ranRightly, isMistake: true },
  {
    title: 'Unknown name',
    argv: ['cmomand'],
    verify: ({ stderr }) => stderr.includes('Did you mean'),
    isMistake: true,
  },
];

const commandLines = (names, { count = 20, argv }) =>
  Object.fromEntries(names.map((name) => [name, ['sample.js', name, count, ...argv]]));

function compareWithPeers(start) {
  const names = start.hasFloor ? [...LIBRARIES, 'floor'] : LIBRARIES;
  // What the peers make of a mistake differs, so only our own answer is verified.
  const verify = (result, name) =>
    start.isMistake && name !== 'subcommands' ? result.ms : start.verify(result);
  return measure(commandLines(names, start), ROUNDS, verify, SLOW);
}

const compareWithRelease = (start) =>
  measureRatio(commandLines(['subcommands', 'last-release'], start), PAIRS, start.verify);

function printTable(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

installLocalPackages();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${ROUNDS} rounds`);

const whole = measureWholeProgram(ROUNDS, PAIRS);
printTable(
  ['With a config file and completion', ...whole.map(({ title }) => title)],
  [
    ...['subcommands', ...WHOLE_PEERS].map((name) => [
      name,
      ...whole.map(
        ({ times, sizes }) =>
          `${times[name].ms.toFixed(1)} ms${sizes[name] ? `, ${Math.round(sizes[name])} KiB` : ''}`,
      ),
    ]),
    ['start ÷ fastest peer', ...whole.map(({ ratio }) => ratio.toFixed(2))],
    [
      'its 95% interval',
      ...whole.map(({ low, high }) => `${low.toFixed(2)} to ${high.toFixed(2)}`),
    ],
    ...['subcommands', ...WHOLE_PEERS].map((name) => [
      `${name}, whole process`,
      ...whole.map(({ times }) => `${times[name].wholeMs.toFixed(0)} ms`),
    ]),
    ['whole process ÷ fastest peer', ...whole.map(({ wholeRatio }) => wholeRatio.toFixed(2))],
  ],
);

const starts = STARTS.map(compareWithPeers);
const [small] = starts;
const titles = STARTS.map(({ title }) => title);
const size = (name) => installedSize(name === 'stricli' ? '@stricli/core' : name) / 1024;
printTable(
  ['Bare', ...titles, 'Memory', 'Installed'],
  [...LIBRARIES, 'floor'].map((name) => [
    name,
    ...starts.map((times) => (times[name] ? `${times[name].ms.toFixed(1)} ms` : '')),
    `${small[name].mib.toFixed(1)} MiB`,
    name === 'floor' ? '' : `${Math.round(size(name))} KiB`,
  ]),
);

const best = (results, field) => Math.min(...PEERS.map((name) => results[name][field]));
const ratiosBy = (field, label) => [
  [
    `${label} ÷ fastest peer`,
    ...starts.map((times) => (times.subcommands[field] / best(times, field)).toFixed(2)),
  ],
  [
    `${label} ÷ citty`,
    ...starts.map((times) => (times.subcommands[field] / times.citty[field]).toFixed(2)),
  ],
];
printTable(
  ['Ratio', ...titles],
  [...ratiosBy('ms', 'start'), ...ratiosBy('wholeMs', 'whole process')],
);

const toRelease = STARTS.map(compareWithRelease);
printTable(
  [`Start ÷ last release (${LAST_RELEASE})`, `Median of ${PAIRS} pairs`, '95% interval'],
  toRelease.map(({ ratio, low, high }, at) => [
    titles[at],
    ratio.toFixed(2),
    `${low.toFixed(2)} to ${high.toFixed(2)}`,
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

const toEmpty = (name) => folder[name].wholeMs / folder['an empty program'].wholeMs;
const targets = [
  ...whole.map(({ title, ratio, limit }) => [`${title} ÷ fastest peer`, ratio, limit]),
  ...toRelease.map(({ ratio }, at) => [`${titles[at].toLowerCase()} ÷ last release`, ratio, 1.05]),
  ['help with an index ÷ an empty program', toEmpty('help, with an index'), 2.2],
  ['Tab with an index ÷ an empty program', toEmpty('Tab, with an index'), 2.2],
  ['MiB at 20 commands − leanest peer', small.subcommands.mib - best(small, 'mib'), 2],
];
const GROWING = [
  'words',
  'values of a greedy flag',
  'words that warn',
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
const lists = { few: ['scale.js', 'tools', 1000], many: ['scale.js', 'tools', 10_000] };
const listed = measure(lists, 3, ({ ms }) => ms);
targets.push([
  `time for listing 10 × the tools (1,000 take ${listed.few.ms.toFixed(0)} ms)`,
  listed.many.ms / listed.few.ms,
  12,
]);
const { calls } = measure({ calls: ['--expose-gc', 'calls.js', 10_000] }, 1, ({ ms }) => ms);
targets.push([`MiB kept by 10,000 calls over MCP (${calls.ms.toFixed(0)} ms)`, calls.mib, 1]);
printTable(
  ['Measure', 'Result', 'Limit'],
  targets.map(([title, result, limit]) => [
    title,
    result.toFixed(2),
    result <= limit ? limit : `${limit}: missed`,
  ]),
);
if (targets.some(([, result, limit]) => result > limit)) process.exitCode = 1;
