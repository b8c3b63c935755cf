// Prints the tables of docs/performance.md: node bench.js [rounds]
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { installLocalPackages, installedSize } from './install.js';

const ROUNDS = Number(process.argv[2] ?? 101);
const PEERS = ['cac', 'citty', 'sade', 'stricli', 'commander', 'yargs'];
const LIBRARIES = ['subcommands', ...PEERS];
const FLAGS = ['--prefix', 'today', '--count', '3', '--force'];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Medians by name. The processes take turns, so that a slow moment is shared by all. */
function measure(commandLines, rounds, verify = () => {}) {
  const samples = Object.keys(commandLines).map((name) => [name, []]);
  for (let round = 0; round < rounds; round++) {
    for (const [name, taken] of samples) {
      const { output, stderr } = spawnSync(process.execPath, commandLines[name], {
        cwd: import.meta.dirname,
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
        encoding: 'utf8',
      });
      assert.ok(output[3], `${name} gave no measurement:\n${stderr}`);
      taken.push(JSON.parse(output[3]));
      verify(taken.at(-1), name);
    }
  }
  const medians = (taken) => ({
    ms: median(taken.map(({ ms }) => ms)),
    mib: median(taken.map(({ mib }) => mib)),
  });
  return Object.fromEntries(samples.map(([name, taken]) => [name, medians(taken)]));
}

function compare(names, count, argv, verify) {
  const commandLines = names.map((name) => [name, ['sample.js', name, count, ...argv]]);
  return measure(Object.fromEntries(commandLines), ROUNDS, verify);
}

const dispatch = (count) =>
  compare([...LIBRARIES, 'floor'], count, ['command7', ...FLAGS], ({ ran }, name) =>
    assert.deepEqual(ran, ['command7', 'today', 'out', 3, true], `${name} ran wrongly`),
  );

function printTable(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

installLocalPackages();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${ROUNDS}`);

const [small, large] = [dispatch(20), dispatch(1000)];
const help = compare(LIBRARIES, 20, ['--help']);
const typo = compare(LIBRARIES, 20, ['cmomand7', ...FLAGS]);
const unknown = compare(LIBRARIES, 20, ['cmomand']);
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

const best = (results, field) => Math.min(...PEERS.map((name) => results[name][field]));
const ratio = (results) => results.subcommands.ms / best(results, 'ms');
const targets = [
  ['time at 20 commands ÷ fastest peer', ratio(small), 0.9],
  ['time at 1,000 commands ÷ fastest peer', ratio(large), 1.15],
  ['MiB at 20 commands − leanest peer', small.subcommands.mib - best(small, 'mib'), 2],
];
for (const what of ['words', 'flags', 'commands', 'commands, help', 'commands, typo']) {
  const { few, many } = measure(
    { few: ['scale.js', what, 20_000], many: ['scale.js', what, 200_000] },
    7,
  );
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
