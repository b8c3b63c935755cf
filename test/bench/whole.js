// The headline: a program with a config file, a path flag and completion, on each library.
import { isDeepStrictEqual } from 'node:util';
import { measure } from './measure.js';

export const WHOLE_PEERS = ['cac', 'citty', 'commander'];

/** `limits` are the most that our time may be over the quickest peer's, on Node 20 and on later ones. */
const STARTS = [
  {
    title: 'Run',
    argv: ['command7', 'in.txt', '--count', '3', '--force'],
    verify: ({ ran }) => isDeepStrictEqual(ran, ['command7', 'in.txt', 'today', 'out', 3, true]),
    limits: [0.85, 0.95],
  },
  {
    title: 'Help',
    argv: ['--help'],
    verify: ({ stdout }) => stdout.includes('command19'),
    limits: [1.05, 1.25],
  },
  {
    title: 'Tab',
    argv: ['completion', '--marked', '--tool=', '--ask=command1', 'zsh'],
    peerArgv: ['complete', '--', 'command1'],
    verify: ({ stdout }) => stdout.includes('run command19') && !stdout.includes('command7'),
    limits: [1.2, 1.4],
  },
];

/** For each kind of start: the times by library, our ratio to the quickest peer, and its limit. */
export function measureWholeProgram(rounds) {
  return STARTS.map(({ title, argv, peerArgv = argv, verify, limits }) => {
    const lineOf = (name, words) => [name, ['sample.js', `${name}-whole`, 20, ...words]];
    const lines = [
      lineOf('subcommands', argv),
      ...WHOLE_PEERS.map((name) => lineOf(name, peerArgv)),
    ];
    const times = measure(Object.fromEntries(lines), rounds, verify);
    const ratioBy = (field) =>
      times.subcommands[field] / Math.min(...WHOLE_PEERS.map((name) => times[name][field]));
    const limit = limits[process.version.startsWith('v20.') ? 0 : 1];
    return { title, times, ratio: ratioBy('ms'), wholeRatio: ratioBy('wholeMs'), limit };
  });
}
